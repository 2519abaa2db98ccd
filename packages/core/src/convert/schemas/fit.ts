// Whether a type of the model and a part of a JSON Schema stand for the same values.
import type { ObjectType, Property, Type } from "@typeferry/model";
import type { ValueKind } from "../constraints/apply.ts";
import { type Branch, type JsonSchema, propertyOf, takes, valuesOf } from "./json-schema.ts";

export function kindOf(type: Type): ValueKind | undefined {
  if (type.kind === "array" || type.kind === "tuple") return "array";
  if (type.kind === "object") return "object";
  if (type.kind === "template") return "string";
  if (type.kind !== "primitive") return undefined;
  return type.name === "string"
    ? "string"
    : type.name === "number" || type.name === "integer"
      ? "number"
      : undefined;
}

/** Whether an object has the keys of a branch, and the same values for those that are tags. */
export function hasSameKeys({ members }: ObjectType, branch: Branch): boolean {
  const keys = new Set(branch.flatMap(({ properties }) => Object.keys(properties ?? {})));
  const properties = members.filter((member) => member.kind === "property");
  const fits = ({ name, type }: Property): boolean => {
    const own = propertyOf(branch, name);
    const [values, kind] = [valuesOf(own), kindOf(type)];
    return (
      keys.has(name) &&
      (type.kind === "literal" ? (values?.includes(type.value) ?? true) : !kind || takes(own, kind))
    );
  };
  return properties.length === keys.size && properties.every(fits);
}

export function hasChecks(schemas: readonly JsonSchema[]): boolean {
  return /"(?:m(?:in|ax)(?:imum|Length|Items)|exclusiveM\w+|multipleOf|pattern|integer|unchecked)"/.test(
    JSON.stringify(schemas),
  );
}
