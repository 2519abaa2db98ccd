import type { Converter, Foreign } from "./tools.ts";

/** A TypeBox schema is JSON Schema itself, apart from what it keeps under hidden keys. */
export const convertTypeBox: Converter = async (schema, side, { note, bypass, isPlain }) => {
  const correct = (_: string, part: Foreign): unknown => {
    if (typeof part !== "object" || !part || Array.isArray(part)) return part;
    const isSchema = part["~kind"] || "~unsafe" in part || part[Symbol.for("TypeBox.Kind")];
    if (!isSchema) return part;
    const json: Foreign = Object.fromEntries(
      Object.entries(part).filter(([key]) => !key.startsWith("~")),
    );
    if (part["~refine"]) note(json, "Refine");
    if (part.format) note(json, part.format);
    if (part.oneOf) note(json, "oneOf");
    if (part.type === "RegExp") {
      const pattern = new RegExp(part.source, part.flags);
      Object.assign(json, { type: "string", source: undefined, flags: undefined });
      if (isPlain(pattern)) json.pattern = part.source;
      else note(json, `${pattern}`);
    }
    // This is how it writes a record.
    const [only, ...more] = Object.entries(part.patternProperties ?? {});
    if (only && more.length === 0 && !part.properties) {
      const [pattern, value] = only;
      const takesAll = /^\^\(?\.\*\)?\$$/.test(pattern);
      if (takesAll || (part.additionalProperties === false && !part.propertyNames)) {
        Object.assign(json, { patternProperties: undefined, additionalProperties: value });
        if (!takesAll) json.propertyNames = { type: "string", pattern };
      }
    }
    const isDecoded = part["~codec"] || part[Symbol.for("TypeBox.Transform")];
    return side === "decoded" && isDecoded ? { ...bypass(json), type: undefined } : json;
  };
  return JSON.parse(JSON.stringify(schema, correct));
};
