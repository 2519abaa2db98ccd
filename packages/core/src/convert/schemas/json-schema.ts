import type { JsonValue } from "@typeferry/model";

/** The part of JSON Schema 2020-12 that the libraries write, and three notes of our own. */
export interface JsonSchema {
  $ref?: string;
  $id?: string;
  type?: string | string[];
  const?: JsonValue;
  enum?: JsonValue[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  patternProperties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  propertyNames?: JsonSchema;
  items?: JsonSchema | JsonSchema[] | boolean;
  prefixItems?: JsonSchema[];
  description?: string;
  /** The checks that JSON Schema cannot say. */
  unchecked?: string[];
  /** Schemas that the value passes at another stage, or may get round, as a fallback does. */
  bypassed?: JsonSchema[];
  /** It takes more than the library gives here, such as any result for a transform. */
  opaque?: boolean;
  [keyword: string]: unknown;
}

/** One way to fit a schema: all of these at once. None has `$ref`, `anyOf`, `oneOf` or `allOf` left to follow. */
export type Branch = JsonSchema[];

const MOST_BRANCHES = 5000;

/** A JSON Schema, with its references and combinations worked out. */
export class Document {
  readonly root: JsonSchema;
  readonly #ids = new Map<string, JsonSchema>();

  constructor(root: JsonSchema) {
    this.root = root;
    JSON.stringify(root, (_, value: JsonSchema | null) => {
      if (typeof value?.$id === "string") this.#ids.set(value.$id, value);
      return value;
    });
  }

  /** The ways to fit all of `schemas`. */
  branches(schemas: readonly JsonSchema[], depth = 0): Branch[] {
    let branches: Branch[] = [[]];
    const combine = (others: Branch[]): void => {
      branches = branches
        .flatMap((branch) => others.map((other) => [...branch, ...other]))
        .slice(0, MOST_BRANCHES);
    };
    for (const schema of depth < 50 ? schemas : []) {
      combine([[schema]]);
      const target = schema.$ref === undefined ? undefined : this.#at(schema.$ref);
      combine(this.branches([...(target ? [target] : []), ...(schema.allOf ?? [])], depth + 1));
      for (const choices of [schema.anyOf, schema.oneOf])
        if (choices) combine(choices.flatMap((choice) => this.branches([choice], depth + 1)));
    }
    // `not: {}` is how they write `never`.
    return branches.filter((branch) => !branch.some(({ not }) => JSON.stringify(not) === "{}"));
  }

  #at(reference: string): JsonSchema | undefined {
    const defined = (this.root.$defs as Record<string, JsonSchema> | undefined)?.[reference];
    if (!reference.startsWith("#")) return this.#ids.get(reference) ?? defined;
    return reference
      .split("/")
      .slice(1)
      .reduce<JsonSchema | undefined>(
        (schema, key) =>
          schema?.[key.replaceAll("~1", "/").replaceAll("~0", "~")] as JsonSchema | undefined,
        this.root,
      );
  }
}

export function takes(branch: Branch, kind: string): boolean {
  const fits = (type: string): boolean =>
    type === kind || (type === "integer" && kind === "number");
  return branch.every(({ type }) => type === undefined || [type].flat().some(fits));
}

/** The only values that a branch takes, if it lists them. */
export function valuesOf(branch: Branch): JsonValue[] | undefined {
  const [first, ...others] = branch.flatMap((schema) => [
    ...("const" in schema ? [[schema.const as JsonValue]] : []),
    ...(schema.enum ? [schema.enum] : []),
  ]);
  return first?.filter((value) => others.every((list) => list.includes(value)));
}

export function propertyOf(branch: Branch, key: string): JsonSchema[] {
  return branch.flatMap((schema): JsonSchema[] =>
    schema.properties && Object.hasOwn(schema.properties, key)
      ? [schema.properties[key] as JsonSchema]
      : otherValuesOf([schema]),
  );
}

export function otherValuesOf(branch: Branch): JsonSchema[] {
  return branch.flatMap(({ additionalProperties: others, patternProperties }) =>
    typeof others === "object" && !patternProperties ? [others] : [],
  );
}

/** The schemas of an object's keys. */
export function keysOf(branch: Branch): JsonSchema[] {
  return branch.flatMap(({ propertyNames }) => (propertyNames ? [propertyNames] : []));
}

export function isClosed(branch: Branch): boolean {
  return branch.some(
    ({ additionalProperties, unevaluatedProperties, patternProperties }) =>
      (additionalProperties === false || unevaluatedProperties === false) && !patternProperties,
  );
}

/** The schemas of the item at a position, or with none, of those after the listed ones. */
export function itemOf(branch: Branch, position: number = Infinity): JsonSchema[] {
  return branch.flatMap(({ items, prefixItems }): JsonSchema[] => {
    const listed = Array.isArray(items) ? items : prefixItems;
    const item = listed?.[position] ?? items;
    return typeof item === "object" && !Array.isArray(item) ? [item] : [];
  });
}
