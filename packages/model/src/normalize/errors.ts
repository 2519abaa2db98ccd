import { Graph } from "../graph.ts";
import { mapShared, Rewriter, withField } from "../rewrite.ts";
import type { Declaration, Location, Member, ObjectType, Type } from "../types.ts";

const ERROR = /^(?:Aggregate|Eval|Range|Reference|Syntax|Type|URI)?Error$/;
const STRING: Type = { kind: "primitive", name: "string" };

/** In data an `Error` is its `name`, `message` and `stack`. */
export function assignErrorForms(declarations: Declaration[]): Declaration[] {
  const rewriter: Rewriter = new Rewriter((type) =>
    type.kind === "library" && !type.wire && ERROR.test(type.name)
      ? { ...type, wire: errorObject(type.name, rewriter.location) }
      : rewriter.children(type),
  );
  return mapShared(declarations, (declaration) => rewriter.declaration(declaration));
}

/** A subtype of `Error` inherits those members. A wire form would stand for the whole subtype. */
export function expandErrorBases(declarations: Declaration[]): Declaration[] {
  const graph = new Graph({ version: 1, sources: [], roots: [], declarations });
  return mapShared(declarations, (declaration) => {
    if (declaration.kind !== "interface" || !declaration.extends) return declaration;
    const bases = mapShared(declaration.extends, (written): Type => {
      const base = graph.unalias(written);
      if (base.kind !== "library" || !ERROR.test(base.name)) return written;
      const members = errorObject(base.name, declaration.location);
      return { ...members, written: written.written ?? base.name };
    });
    return withField(declaration, "extends", bases);
  });
}

function errorObject(name: string, location: Location): ObjectType {
  const members: Member[] = [
    { kind: "property", name: "name", type: STRING, location },
    { kind: "property", name: "message", type: STRING, location },
    { kind: "property", name: "stack", type: STRING, optional: true, location },
  ];
  if (name === "AggregateError") {
    const type: Type = { kind: "array", element: { kind: "primitive", name: "any" } };
    members.push({ kind: "property", name: "errors", type, location });
  }
  return { kind: "object", members };
}
