import type { Constraints, Type } from "@typeferry/model";

export type ValueKind = "string" | "number" | "array" | "object";

const KEYS: Record<ValueKind, (keyof Constraints)[]> = {
  string: ["minLength", "maxLength", "pattern", "format", "tags"],
  number: [
    "integer",
    "minimum",
    "maximum",
    "exclusiveMinimum",
    "exclusiveMaximum",
    "multipleOf",
    "tags",
  ],
  array: ["minItems", "maxItems", "uniqueItems", "tags"],
  object: ["minProperties", "maxProperties"],
};

/**
 * `type` under those of `marks` that apply to its kinds of value, and that neither it nor the types
 * around it have already. With nothing to add it is the same object.
 */
export function withConstraints(
  type: Type,
  kinds: readonly ValueKind[],
  marks: readonly Constraints[],
  present: readonly Constraints[],
): Type {
  let result = type;
  for (const mark of marks) {
    const isInteger = result.kind === "primitive" && result.name === "integer";
    const held: Constraints[] = [
      ...present,
      result.constraints ?? {},
      isInteger ? { integer: true } : {},
    ];
    const keys = kinds
      .flatMap((kind) => KEYS[kind])
      .filter((key) => key in mark && !held.some((each) => each[key] === mark[key]));
    const added: Constraints = Object.fromEntries(keys.map((key) => [key, mark[key]]));
    if (added.integer && result.kind === "primitive" && result.name === "number") {
      result = { ...result, name: "integer" };
      delete added.integer;
    }
    if (Object.keys(added).length === 0) continue;
    const { constraints, written, conjuncts, ...bare } = result;
    result = keys.some((key) => constraints?.[key] !== undefined)
      ? {
          kind: "union",
          members: [{ ...bare, constraints: added }],
          constraints,
          ...(written && { written }),
          ...(conjuncts && { conjuncts }),
        }
      : { ...result, constraints: { ...constraints, ...added } };
  }
  return result;
}
