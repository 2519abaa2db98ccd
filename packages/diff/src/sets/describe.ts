import type { Sets } from "./sets.ts";
import type { ArrayShape, ObjectShape } from "./shapes.ts";
import { ABSENT, type Counts, isContainer, type NumberShape, type Shape } from "./shapes.ts";
import { type Part, ValueSet } from "./value-set.ts";

const MOST_LISTED = 8;
const MOST_KEYS = 4;
const DEEPEST = 2;

/** The shapes as a union, in TypeScript's notation where it has one. */
export function describe(shapes: readonly Shape[], sets: Sets, depth = 0): string {
  const held = new Set(shapes);
  const all = sets.unknown.shapes;
  const lacking = all.filter((shape) => !held.has(shape));
  if (lacking.length === 0) return "unknown";
  if (lacking.length === 1 && lacking[0] === sets.literal(null)) return "{}";
  const isObject = all.filter(isContainer).every((shape) => held.has(shape));
  const isBoolean = held.has(sets.literal(true)) && held.has(sets.literal(false));
  const texts = shapes.map((shape) => {
    if (isBoolean && shape.kind === "literal" && typeof shape.value === "boolean") return "boolean";
    if (isObject && isContainer(shape) && !shape.location) return "object";
    return describeShape(shape, sets, depth);
  });
  return shorten([...new Set(texts)], " | ", MOST_LISTED) || "never";
}

/** By its name, if it has one. */
function describePart(part: Part, sets: Sets, depth = 0): string {
  if (!(part instanceof ValueSet)) return describe([part], sets, depth);
  return part.declaration?.name ?? describe(part.shapes, sets, depth);
}

function shorten(texts: string[], separator: string, most: number): string {
  const shown =
    texts.length > most
      ? [...texts.slice(0, most - 1), `… ${texts.length - most + 1} more`]
      : texts;
  return shown.join(separator);
}

function describeShape(shape: Shape, sets: Sets, depth: number): string {
  switch (shape.kind) {
    case "literal":
      return shape.value === ABSENT ? "undefined" : JSON.stringify(shape.value);
    case "string": {
      const patterns = shape.patterns.slice(shape.template ? 1 : 0);
      const tags = [...countTags(shape, "Length"), ...patterns.map((each) => `@pattern ${each}`)];
      return tagged(shape.template ?? "string", tags);
    }
    case "number":
      return describeNumber(shape);
    case "opaque":
      return shape.name;
    case "intersection":
      return shape.parts.map((part) => describePart(part, sets, depth)).join(" & ");
    default:
      if (shape.declaration) return shape.declaration.name;
      if (shape.kind === "array")
        return depth > DEEPEST ? "[…]" : describeArray(shape, sets, depth);
      return depth > DEEPEST ? "{…}" : describeObject(shape, sets, depth);
  }
}

function tagged(text: string, tags: string[]): string {
  return tags.length > 0 ? `${text} (${tags.join(", ")})` : text;
}

function countTags({ min, max }: Counts, noun: string): string[] {
  return [min > 0 ? `@min${noun} ${min}` : [], max < Infinity ? `@max${noun} ${max}` : []].flat();
}

function describeNumber({ lower, upper, divisors }: NumberShape): string {
  const tags = divisors.filter((each) => each !== 1).map((each) => `@multipleOf ${each}`);
  if (upper.value < Infinity)
    tags.unshift(`@${upper.exclusive ? "exclusiveMaximum" : "maximum"} ${upper.value}`);
  if (lower.value > -Infinity)
    tags.unshift(`@${lower.exclusive ? "exclusiveMinimum" : "minimum"} ${lower.value}`);
  return tagged(divisors.includes(1) ? "integer" : "number", tags);
}

function describeArray(shape: ArrayShape, sets: Sets, depth: number): string {
  const item = (set: ValueSet): string => describePart(set, sets, depth + 1);
  const { head, rest, tail, min } = shape;
  const list = rest && `${item(rest).replace(/^.* [|(].*$/s, "($&)")}[]`;
  if (list && head.length + tail.length === 0)
    return tagged(list, [...countTags(shape, "Items"), ...(shape.unique ? ["@uniqueItems"] : [])]);
  const first = head.map((set, index) => item(set) + (index < min ? "" : "?"));
  const items = [...first, ...(list ? [`...${list}`] : []), ...tail.map(item)];
  return `[${shorten(items, ", ", MOST_LISTED)}]`;
}

function describeObject({ fields, indexes }: ObjectShape, sets: Sets, depth: number): string {
  const members = [...fields].map(([key, { set, optional }]) => {
    return `${quoteKey(key)}${optional ? "?" : ""}: ${describePart(set, sets, depth + 2)}`;
  });
  for (const { set } of indexes) members.push(`[key]: ${describePart(set, sets, depth + 2)}`);
  return members.length > 0 ? `{ ${shorten(members, "; ", MOST_KEYS)} }` : "an empty object";
}

export function quoteKey(key: string): string {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(key) ? key : JSON.stringify(key);
}
