// The functions in this folder are handed to the child process as text, so none may use a value
// from outside itself.
import type { JsonSchema } from "../json-schema.ts";

// biome-ignore lint/suspicious/noExplicitAny: these are the insides of libraries that we do not depend on.
export type Foreign = any;

/** Which values of a schema a type stands for. Only TypeBox tells `decoded` from `output`. */
export type Side = "input" | "output" | "decoded";

export interface Tools {
  target: "draft-2020-12";
  /** Records a check that JSON Schema cannot say. */
  note(schema: JsonSchema, check: string): JsonSchema;
  /** Turns all that a schema asks into checks that its values may have got round. */
  bypass(schema: JsonSchema): JsonSchema;
  /** Whether it is a regular expression that means the same without its flags. */
  isPlain(pattern: unknown): pattern is RegExp;
  /** Lets a schema take a default or fallback that does not fit it. `make` gives that value. */
  admit(schema: JsonSchema, make: () => unknown, fits: (value: unknown) => boolean): void;
}

/** `load` imports a package as the user's module would. */
export type Converter = (
  schema: Foreign,
  side: Side,
  tools: Tools,
  load: (name: string) => Promise<Foreign>,
) => Promise<JsonSchema>;

export function makeTools(): Tools {
  const empty = (schema: JsonSchema): JsonSchema => {
    const before = { ...schema };
    for (const key of Object.keys(schema)) if (key !== "description") delete schema[key];
    return before;
  };
  const bypass = (schema: JsonSchema): JsonSchema => {
    const before = empty(schema);
    const type = before.type === "integer" ? "number" : before.type;
    return Object.assign(schema, { bypassed: [before], opaque: true }, type && { type });
  };
  return {
    target: "draft-2020-12",
    bypass,
    note: (schema, check) =>
      Object.assign(schema, { unchecked: [...(schema.unchecked ?? []), check] }),
    isPlain: (pattern): pattern is RegExp =>
      pattern instanceof RegExp && !/[imsvy]/.test(pattern.flags),
    admit(schema, make, fits) {
      try {
        const value = make();
        if (value === undefined || value === null || fits(value)) return;
        if (/^(?:string|number|boolean)$/.test(typeof value) && value === make()) {
          schema.anyOf = [empty(schema), { type: typeof value, const: value as string }];
          return;
        }
      } catch {
        // It is made from the value that failed, and so may be anything.
      }
      bypass(schema);
    },
  };
}
