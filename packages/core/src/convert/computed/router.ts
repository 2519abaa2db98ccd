import type { Member, Method, Type } from "@typeferry/model";
import { type Type as CheckerType, type IntersectionType, TypeFlags } from "typescript/sync";
import { document } from "../comments/documentation.ts";
import { convert } from "./convert.ts";
import { ownNode } from "./property.ts";
import { inside, type Site } from "./site.ts";

const PROCEDURES: readonly unknown[] = ["query", "mutation", "subscription"];

/**
 * The type of a tRPC router, as an object with a method for each procedure. The rest of that type
 * is the library's machinery. Undefined for any other type.
 */
export function convertRouter(site: Site, type: IntersectionType): Type | undefined {
  const router = type.getTypes().find((part) => part.getSymbol()?.name === "Router");
  const record = router?.getProperty("createCaller") && typeAt(site, router, "_def", "record");
  return record && convertRecord(site, record);
}

function typeAt({ checker }: Site, type: CheckerType, ...keys: string[]): CheckerType | undefined {
  let current: CheckerType | undefined = type;
  for (const key of keys) current &&= checker.getTypeOfPropertyOfType(current, key);
  return current;
}

function convertRecord(outer: Site, record: CheckerType): Type {
  return outer.context.instances.keyed(outer, `router ${record.id}`, "router", (site) => {
    const { compilation } = site.context;
    const members = record.getProperties().map((symbol): Member => {
      const node = ownNode(site, symbol.declarations[0]);
      const location = compilation.locate((node as { name?: typeof node })?.name ?? site.node);
      const type = site.checker.getTypeOfSymbol(symbol);
      const inner = inside(site, symbol.name);
      const { name } = symbol;
      const procedure = convertProcedure(inner, type);
      const member: Member = procedure
        ? { kind: "method", name, ...procedure, location }
        : { kind: "property", name, type: convertGroup(inner, type), location };
      if (node) document(compilation, node, member);
      return member;
    });
    return { kind: "object", members };
  });
}

/** A router from a module that is not found is no object, and becomes a gap as usual. */
function convertGroup(site: Site, type: CheckerType): Type {
  if (type.flags & TypeFlags.Any) return convert(site, type);
  return convertRecord(site, typeAt(site, type, "_def", "record") ?? type);
}

function convertProcedure(
  site: Site,
  type: CheckerType,
): Pick<Method, "procedure" | "signature"> | undefined {
  const kind = typeAt(site, type, "_def", "type");
  const input = typeAt(site, type, "_def", "$types", "input");
  const output = typeAt(site, type, "_def", "$types", "output");
  if (!input || !output || !kind?.isLiteralType() || !PROCEDURES.includes(kind.value))
    return undefined;
  const procedure = kind.value as NonNullable<Method["procedure"]>;
  const parameters =
    input.flags & TypeFlags.VoidLike
      ? []
      : [{ name: "input", type: convert(inside(site, "input"), input) }];
  // What a subscription returns is a type of the library's own.
  const returns: Type =
    procedure === "subscription"
      ? { kind: "primitive", name: "unknown" }
      : convert(inside(site, "output"), output);
  return { procedure, signature: { parameters, returns } };
}
