import type { Location, Member, TupleElement, Type } from "@typeferry/model";
import { unionOf } from "../computed/union.ts";
import { primitive } from "../written/type.ts";
import {
  type Branch,
  type Document,
  itemOf,
  type JsonSchema,
  otherValuesOf,
  propertyOf,
  valuesOf,
} from "./json-schema.ts";

const DEEPEST = 12;

/**
 * The type of a schema's values, without its constraints. It serves TypeBox, whose schemas have no
 * type of their values until one is written.
 */
export function shapeOf(
  document: Document,
  schemas: readonly JsonSchema[],
  name: string,
  location: Location,
  outer: readonly JsonSchema[] = [],
): Type {
  const branches = document.branches(schemas);
  if (
    outer.length > DEEPEST * 4 ||
    branches.flat().some((schema) => (schema.properties || schema.items) && outer.includes(schema))
  )
    return { kind: "unresolved", reason: "endless", name, location };
  const ofBranch = (branch: Branch): Type[] => {
    const inner = (parts: JsonSchema[]): Type =>
      shapeOf(document, parts, name, location, [...outer, ...branch]);
    const values = valuesOf(branch);
    if (values)
      return values.map((value) =>
        typeof value === "object"
          ? primitive(value ? "object" : "null")
          : { kind: "literal", value },
      );
    const kinds = [branch.find(({ type }) => type)?.type ?? "unknown"].flat();
    return kinds.map((kind) => {
      if (kind === "array") return listOf(branch, inner);
      if (kind === "object") return { kind, members: membersOf(branch, inner, location) };
      const known = (["string", "number", "integer", "boolean", "null"] as const).find(
        (each) => each === kind,
      );
      return primitive(known ?? "unknown");
    });
  };
  return unionOf(branches.flatMap(ofBranch));
}

function listOf(branch: Branch, inner: (parts: JsonSchema[]) => Type): Type {
  const listed = branch
    .map(({ items, prefixItems }) => (Array.isArray(items) ? items : prefixItems))
    .find(Boolean);
  if (!listed) return { kind: "array", element: inner(itemOf(branch)) };
  const rest: TupleElement[] =
    itemOf(branch).length > 0 ? [{ type: inner(itemOf(branch)), rest: true }] : [];
  return {
    kind: "tuple",
    elements: [...listed.map((_, at) => ({ type: inner(itemOf(branch, at)) })), ...rest],
  };
}

function membersOf(
  branch: Branch,
  inner: (parts: JsonSchema[]) => Type,
  location: Location,
): Member[] {
  const required = new Set(branch.flatMap((schema) => schema.required ?? []));
  const keys = new Set(branch.flatMap((schema) => Object.keys(schema.properties ?? {})));
  const members = Array.from(
    keys,
    (name): Member => ({
      kind: "property",
      name,
      type: inner(propertyOf(branch, name)),
      location,
      ...(!required.has(name) && { optional: true }),
    }),
  );
  const others = otherValuesOf(branch);
  if (others.length > 0)
    members.push({
      kind: "index",
      name: "key",
      key: primitive("string"),
      type: inner(others),
      location,
    });
  return members;
}
