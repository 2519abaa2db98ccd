// Whether a type of the model and a part of a JSON Schema stand for the same values.
import type { ObjectType, Type } from "@typeferry/model";
import type { ValueKind } from "../constraints/apply.ts";
import {
  type Branch,
  type Document,
  itemOf,
  type JsonSchema,
  otherValuesOf,
  propertyOf,
  takes,
  valuesOf,
} from "./json-schema.ts";

const DEEPEST = 6;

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

/** Tells the branches of a union apart, by keys and by tags at any depth. */
export class Fit {
  readonly #document: Document;
  readonly #resolve: (reference: Type) => Type | undefined;

  constructor(document: Document, resolve: (reference: Type) => Type | undefined) {
    this.#document = document;
    this.#resolve = resolve;
  }

  /** Whether `type`, which is no union, has the shape of `branch` or a narrower one. */
  has(type: Type, branch: Branch, depth = 0): boolean {
    const fits = (part: Type, schemas: JsonSchema[]): boolean =>
      this.#hasAny(part, schemas, depth + 1);
    const values = valuesOf(branch);
    if (type.kind === "literal")
      return takes(branch, typeof type.value) && (values?.includes(type.value) ?? true);
    const name = type.kind === "primitive" ? type.name : undefined;
    const kind = name === "boolean" || name === "null" ? name : kindOf(type);
    if (!kind) return true;
    if (!takes(branch, kind)) return false;
    if (values) return values.some((value) => (value === null ? "null" : typeof value) === kind);
    if (!branch.some((schema) => schema.type) || branch.some(({ opaque }) => opaque)) return true;
    const listed = branch
      .map(({ prefixItems, items }) => (Array.isArray(items) ? items : prefixItems))
      .find(Boolean);
    if (type.kind === "array") return !listed?.length && fits(type.element, itemOf(branch));
    if (type.kind === "object") return hasKeys(type, branch, fits);
    if (type.kind !== "tuple") return true;
    const fixed = type.elements.filter(({ rest }) => !rest);
    return (
      (!listed || listed.length === fixed.length) &&
      type.elements.every((item, at) => fits(item.type, itemOf(branch, item.rest ? undefined : at)))
    );
  }

  #hasAny(type: Type, schemas: JsonSchema[], depth: number): boolean {
    if (depth > DEEPEST) return true;
    if (type.kind === "union")
      return type.members.every((member) => this.#hasAny(member, schemas, depth));
    const resolved = this.#resolve(type);
    if (resolved) return this.#hasAny(resolved, schemas, depth + 0.5);
    const branches = this.#document.branches(schemas);
    return branches.length === 0 || branches.some((branch) => this.has(type, branch, depth));
  }
}

function hasKeys(
  { members }: ObjectType,
  branch: Branch,
  fits: (type: Type, schemas: JsonSchema[]) => boolean,
): boolean {
  const keys = new Set(branch.flatMap(({ properties }) => Object.keys(properties ?? {})));
  const others = otherValuesOf(branch);
  const names = new Set(
    members.flatMap((member) => (member.kind === "property" ? member.name : [])),
  );
  return (
    [...keys].every((key) => names.has(key)) &&
    members.every((member) => {
      if (member.kind === "index") return fits(member.type, others);
      if (member.kind !== "property") return true;
      const isKnown = keys.has(member.name) || others.length > 0;
      return isKnown && fits(member.type, propertyOf(branch, member.name));
    })
  );
}
