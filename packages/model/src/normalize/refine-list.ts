import { typeKey } from "../instances.ts";
import { constrainLike } from "../substitute.ts";
import type { Constraints, Member, Property, TupleElement, Type } from "../types.ts";

/** A key past this is no position that anyone means, and would make a tuple of that length. */
const LAST_POSITION = 255;

/**
 * An array or tuple that also has `members`, as in `interface NonEmpty<T> extends Array<T> { 0: T }`.
 * JSON keeps only the items of an array, so only `length` and the positions say anything.
 * `alternatives` looks behind a `length` that is an alias.
 */
export function refineList(
  list: Type,
  members: readonly Member[],
  alternatives: (type: Type) => Type[],
): Type {
  const properties = members.filter(
    (member): member is Property => member.kind === "property" && !member.static,
  );
  const positions = new Map(
    properties
      .filter(({ name }) => /^(?:0|[1-9]\d*)$/.test(name) && Number(name) <= LAST_POSITION)
      .map((property) => [Number(property.name), property]),
  );
  const index = members.find(
    (member) =>
      member.kind === "index" && member.key.kind === "primitive" && member.key.name === "number",
  );
  const narrowed =
    list.kind === "array" && index?.kind === "index" ? { ...list, element: index.type } : list;
  const positioned = positions.size > 0 ? withPositions(narrowed, positions) : narrowed;

  const length = properties.find(({ name }) => name === "length");
  const ranges = length && lengthRanges(alternatives(length.type), length.type.constraints);
  if (!ranges) return positioned;
  const sized = ranges.map((constraints) => limited(positioned, constraints));
  if (sized.length > 1) return { kind: "union", members: sized };
  return sized[0] ?? { kind: "primitive", name: "never" };
}

function withPositions(list: Type, positions: ReadonlyMap<number, Property>): Type {
  const required = [...positions].filter(([, property]) => !property.optional);
  const minItems = Math.max(0, ...required.map(([position]) => position + 1));
  const elements = elementsOf(list);
  if (!elements) return list;
  const restAt = elements.findIndex((element) => element.rest);
  const rest = elements[restAt];
  const fixed = rest ? elements.slice(0, restAt) : elements;
  const typeAt = (position: number): Type | undefined => (fixed[position] ?? rest)?.type;
  const saysMore = [...positions].some(([position, { type }]) => {
    const before = typeAt(position);
    return before && !isUnknown(type) && typeKey(before) !== typeKey(type);
  });
  // After a rest element, a position depends on the length.
  if (!saysMore || (rest && restAt < elements.length - 1))
    return minItems > 0 ? limited(list, { minItems }) : list;

  const count = rest ? Math.max(fixed.length, Math.max(...positions.keys()) + 1) : fixed.length;
  if (minItems > count) return { kind: "primitive", name: "never" };
  const refined = Array.from({ length: count }, (_, position): TupleElement => {
    const own = positions.get(position)?.type;
    const type = own && !isUnknown(own) ? own : (typeAt(position) as Type);
    const isOptional = position >= minItems && (!fixed[position] || fixed[position].optional);
    return isOptional ? { type, optional: true } : { type };
  });
  return constrainLike({ kind: "tuple", elements: rest ? [...refined, rest] : refined }, list);
}

function elementsOf(list: Type): TupleElement[] | undefined {
  if (list.kind === "array") return [{ type: list.element, rest: true }];
  return list.kind === "tuple" ? list.elements : undefined;
}

function isUnknown(type: Type): boolean {
  return type.kind === "primitive" && (type.name === "unknown" || type.name === "any");
}

/** The runs of lengths that `length` allows, or undefined if it allows all. */
function lengthRanges(lengths: Type[], limits: Constraints = {}): Constraints[] | undefined {
  if (!lengths.every((length) => length.kind === "literal")) {
    const { minimum, maximum } = limits;
    if (minimum === undefined && maximum === undefined) return undefined;
    const minItems = Math.max(0, Math.ceil(minimum ?? 0));
    return [{ minItems, ...(maximum !== undefined && { maxItems: Math.floor(maximum) }) }];
  }
  const ranges: { minItems: number; maxItems: number }[] = [];
  const counts = lengths.map(({ value }) => value as number);
  for (const count of new Set(counts.sort((a, b) => a - b))) {
    if (!Number.isSafeInteger(count) || count < 0) continue;
    const last = ranges.at(-1);
    if (last?.maxItems === count - 1) last.maxItems = count;
    else ranges.push({ minItems: count, maxItems: count });
  }
  return ranges;
}

function limited(list: Type, { minItems = 0, maxItems }: Constraints): Type {
  const constraints = { ...list.constraints };
  if (minItems > (constraints.minItems ?? 0)) constraints.minItems = minItems;
  if (maxItems !== undefined)
    constraints.maxItems = Math.min(maxItems, constraints.maxItems ?? maxItems);
  return { ...list, constraints };
}
