// Which roots are services, and what data they hold beside their calls.
import {
  type Declaration,
  qualifiedName,
  readServices,
  type Service,
  type Type,
} from "@typeferry/model";
import type { Sets } from "./sets/sets.ts";
import type { Field } from "./sets/shapes.ts";
import type { ValueSet } from "./sets/value-set.ts";
import type { Side } from "./side.ts";

export function readService(side: Side, declaration: Declaration): ReturnType<typeof readServices> {
  const isFirst = side.types.get(qualifiedName(declaration))?.[0] === declaration;
  const model = isFirst ? side.model : { ...side.model, roots: [declaration.id] };
  return readServices(model, [qualifiedName(declaration)]);
}

/** The `roots` that are `services` without being named so, and those that are `parts` of one. */
export function detectServices(
  side: Side,
  roots: readonly Declaration[],
): { services: Declaration[]; parts: Declaration[] } {
  const rest = new Set(roots.map(({ id }) => id));
  const outermost = (): Declaration[] => {
    const { services } = readServices({ ...side.model, roots: [...rest] });
    for (const { declaration } of services) rest.delete(declaration.id);
    return services.map(({ declaration }) => side.lowering.get(declaration.id));
  };
  const services = outermost();
  const parts: Declaration[] = [];
  for (let found = services; found.length > 0; parts.push(...found)) found = outermost();
  const events = roots.filter((each) => rest.has(each.id) && isEventMap(side, each));
  return { services: [...services, ...events], parts };
}

/** Tuples may be data, but hardly under keys that are all like `Page.loaded` or `page/loaded`. */
function isEventMap({ lowering }: Side, { id, kind }: Declaration): boolean {
  const members = (kind !== "enum" && lowering.membersOf({ kind: "reference", id })) || [];
  return (
    members.length > 0 &&
    members.every(
      (member) =>
        member.kind === "property" &&
        /^[a-z$]\w*[./][a-z]/i.test(member.name) &&
        isParams(member.type),
    )
  );

  function isParams(type: Type): boolean {
    const tuple = lowering.resolve(type);
    return (
      tuple.kind === "tuple" &&
      tuple.elements.every((each) => lowering.membersOf(each.type) !== undefined)
    );
  }
}

/** `set` without the keys that stand for the calls of `service`, or for groups of nothing else. */
export function withoutCalls(set: ValueSet, service: Service | undefined, sets: Sets): ValueSet {
  const calls = new Set(service?.calls.map(({ name }) => name));
  const groups = new Set(
    [...calls].flatMap((name) => [...name.matchAll(/\./g)].map((dot) => name.slice(0, dot.index))),
  );
  const strip = (group: ValueSet, prefix: string): ValueSet | undefined => {
    const [shape, ...others] = group.shapes;
    if (shape?.kind !== "object" || others.length > 0) return group;
    const fields = new Map<string, Field>();
    for (const [key, field] of shape.fields) {
      const name = prefix + key;
      const data = groups.has(name) ? strip(field.set, `${name}.`) : field.set;
      if (data && !calls.has(name)) fields.set(key, { ...field, set: data });
    }
    if (prefix && fields.size + shape.indexes.length === 0) return undefined;
    return sets.union([{ ...shape, fields, methods: undefined }]);
  };
  return strip(set, "") ?? set;
}
