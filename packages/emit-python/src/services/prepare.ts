import {
  type AliasDeclaration,
  type Call,
  type Declaration,
  type Diagnostic,
  forEachChild,
  forEachType,
  type Model,
  readServices,
  referencedId,
  type Service,
  type Type,
} from "@typeferry/model";
import { pascalCase } from "../naming/identifiers.ts";

export interface Services {
  services: Service[];
  /** The types that they carry, and the other roots. */
  model: Model;
}

/**
 * A service's own type gives way to its clients and its handler, and an inline object in a call
 * gets a name, such as `GetOrderResult`.
 */
export function prepareServices(
  source: Model,
  names: readonly string[],
  diagnostics: Diagnostic[],
): Services {
  const found = readServices(source, names);
  for (const diagnostic of found.diagnostics) diagnostics.push(diagnostic);

  const aliases: AliasDeclaration[] = [];
  const carried = (type: Type, call: Call, role: string): Type => {
    const parts = type.kind === "union" ? type.members : [type];
    const [inline, ...others] = parts.filter((part) => someType(part, needsClass));
    if (!inline) return type;
    // Of `{ id: number } | null`, it is the object that needs the name.
    if (type.kind === "union" && others.length === 0) {
      const members = parts.map((part) => (part === inline ? carried(part, call, role) : part));
      return { ...type, members };
    }
    const id = `\0call ${aliases.length}`;
    const name = pascalCase(call.name) + pascalCase(role);
    aliases.push({ kind: "alias", id, name, type, location: call.location, synthetic: true });
    return { kind: "reference", id };
  };
  const services = found.services.map((service) => ({
    ...service,
    calls: service.calls.map((call) => ({
      ...call,
      parameters: call.parameters.map(({ type, ...parameter }) => ({
        ...parameter,
        type:
          parameter.rest && type.kind === "array"
            ? { ...type, element: carried(type.element, call, parameter.name) }
            : carried(type, call, parameter.name),
      })),
      ...(call.result && { result: carried(call.result, call, "result") }),
    })),
  }));

  const used: string[] = [];
  const note = (type: Type): void => {
    const id = referencedId(type);
    if (id !== undefined) used.push(id);
    forEachChild(type, note);
  };
  for (const { parameters, result } of found.services.flatMap(({ calls }) => calls)) {
    for (const { type } of parameters) note(type);
    if (result) note(result);
  }
  const replaced = new Set(services.map(({ declaration }) => declaration.id));
  const roots = [...new Set([...source.roots.filter((id) => !replaced.has(id)), ...used])];
  const declarations = [...reachedFrom(roots, source.declarations), ...aliases];
  return { model: { ...source, roots, narrowed: true, declarations }, services };
}

/** An object of index signatures alone is a `dict`. */
const needsClass = (type: Type): boolean =>
  type.kind === "object" && (type.members.length !== 1 || type.members[0]?.kind !== "index");

export function someType(type: Type, test: (type: Type) => boolean): boolean {
  let found = test(type);
  forEachChild(type, (child) => {
    found ||= someType(child, test);
  });
  return found;
}

function reachedFrom(roots: string[], declarations: Declaration[]): Declaration[] {
  const byId = new Map(declarations.map((each) => [each.id, each]));
  const reached = new Set(roots);
  for (const id of reached) {
    forEachType(byId.get(id) as Declaration, (type) => {
      const next = referencedId(type);
      if (next !== undefined) reached.add(next);
    });
  }
  return declarations.filter(({ id }) => reached.has(id));
}
