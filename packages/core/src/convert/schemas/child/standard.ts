import type { JsonSchema } from "../json-schema.ts";
import type { Converter, Foreign } from "./tools.ts";

/** The Standard JSON Schema of ArkType, or of a library that we do not know. */
export const convertStandard: Converter = async (schema, side, { target, note }) => {
  const { vendor, jsonSchema } = schema["~standard"];
  if (!jsonSchema) throw new Error(`this version of ${vendor} offers no Standard JSON Schema`);
  const fallback = ({ code, base }: Foreign): JsonSchema => {
    if (code === "date") return base.type ? base : { ...base, type: code };
    return /^(?:morph|proto|domain|unit|defaultValue)$/.test(code) ? base : note({ ...base }, code);
  };
  const options = { target, libraryOptions: vendor === "arktype" ? { fallback } : undefined };
  const [input, output] = [jsonSchema.input(options), jsonSchema.output(options)];

  /** Where the two sides differ the value is rewritten, and has passed the other side's checks too. */
  const compare = (own: JsonSchema, other: JsonSchema): JsonSchema => {
    const text = (each: JsonSchema): string =>
      JSON.stringify(each, (key, value) =>
        /^(?:default|required)$/.test(key) ? undefined : value,
      );
    if (text(own) === text(other)) return own;
    if (own.properties && other.properties) {
      const entries = Object.entries(own.properties).map(([key, each]) => [
        key,
        compare(each, other.properties?.[key] ?? each),
      ]);
      return { ...own, properties: Object.fromEntries(entries) };
    }
    if (own.items && other.items && !own.prefixItems)
      return { ...own, items: compare(own.items as JsonSchema, other.items as JsonSchema) };
    return { ...own, bypassed: [other] };
  };
  return side === "input" ? compare(input, output) : compare(output, input);
};
