import type { JsonSchema } from "../json-schema.ts";
import type { Converter, Foreign } from "./tools.ts";

/** zod's JSON Schema, corrected where it says more or less than zod checks. */
export const convertZod: Converter = async (root, wanted, tools, load) => {
  const { target, note, bypass, isPlain, admit } = tools;
  // The schemas of zod/mini do not convert themselves.
  const core = await load("zod/v4/core").catch(() => undefined);
  // `meta` may hold any keyword, and zod enforces none of them.
  const metadata = {
    get(schema: Foreign): object | undefined {
      const description = (globalThis as Foreign).__zod_globalRegistry?.get(schema)?.description;
      return description === undefined ? undefined : { description };
    },
  };
  const open = new Set<unknown>();
  const convert = (schema: Foreign, io: "input" | "output"): JsonSchema => {
    if (open.has(schema)) return { $ref: "#" };
    open.add(schema);
    const override = ({ zodSchema, jsonSchema }: Foreign): void =>
      correct(zodSchema, jsonSchema, io);
    const libraryOptions = { unrepresentable: "any", metadata, override };
    const own = schema["~standard"].jsonSchema;
    const json = own
      ? own[io]({ target, libraryOptions })
      : core.toJSONSchema(schema, { target, io, ...libraryOptions });
    open.delete(schema);
    return { ...json };
  };

  const checksOn = (schema: Foreign): Foreign[] =>
    [schema, ...(schema._zod.def.checks ?? [])].filter(({ _zod }) =>
      /^(?!describe$|meta$)./.test(_zod.def.check ?? ""),
    );
  const isRewrite = (check: Foreign): boolean => check._zod.def.check === "overwrite";
  const keepsValue = (schema: Foreign): boolean =>
    /^(?:string|number|unknown|any)$/.test(schema._zod.def.type) &&
    !schema._zod.def.coerce &&
    !checksOn(schema).some(isRewrite);

  /** Some formats, such as `ipv6`, are checked by a function, and have a pattern only for show. */
  const isItsPattern = ({ _zod: { def, check, traits } }: Foreign): boolean =>
    isPlain(def.pattern) &&
    !def.position &&
    (/^(?:starts_with|ends_with|includes|base64|base64url)$/.test(def.format) ||
      traits.has("$ZodCustomStringFormat") ||
      `${check}`.includes(".pattern.test("));

  const correctChecks = (schema: Foreign, json: JsonSchema, io: string): void => {
    const { type } = schema._zod.def;
    const checks = checksOn(schema);
    for (const check of checks) {
      const { check: kind, format, pattern } = check._zod.def;
      if (kind === "string_format" && type === "string") {
        if (isItsPattern(check)) continue;
        note(json, format === "regex" ? `${pattern}` : format);
        if (json.pattern === pattern?.source) delete json.pattern;
        json.allOf &&= json.allOf.filter((part) => part.pattern !== pattern?.source);
      } else if (!isRewrite(check)) {
        const isSaid =
          /^(?:string|number|array)$/.test(type) &&
          /^(?:(?:less|greater)_than|multiple_of|number_format|m(?:in|ax)_length|length_equals)$/.test(
            kind,
          );
        if (!isSaid) note(json, kind === "custom" ? "refine" : kind);
      }
    }
    // `.trim().min(1)` holds for the output alone, and `.min(1).trim()` for the input alone.
    const ordered = io === "input" ? checks : [...checks].reverse();
    const rewrite = ordered.findIndex(isRewrite);
    const hasInnerChecks = io === "output" && type !== "string" && type !== "number";
    if (rewrite !== -1 && (hasInnerChecks || !ordered.slice(rewrite).every(isRewrite)))
      bypass(json);
  };

  /** zod describes one end of a pipe, but a value passes both. */
  const correctPipe = (def: Foreign, json: JsonSchema, io: "input" | "output"): void => {
    const [near, far] = io === "input" ? [def.in, def.out] : [def.out, def.in];
    if (io === "input" && near._zod.def.type === "transform") return void bypass(json);
    const other = convert(far, io);
    if (keepsValue(near) && !def.transform && !JSON.stringify(other).includes('"$ref"'))
      json.allOf = [...(json.allOf ?? []), other];
    else json.bypassed = [...(json.bypassed ?? []), other];
  };

  const correct = (schema: Foreign, json: JsonSchema, io: "input" | "output"): void => {
    const { def } = schema._zod;
    const isOutput = (value: unknown): boolean => {
      const result = def.innerType["~standard"].validate(value);
      result.catch?.(() => {});
      return !result.issues && JSON.stringify(result.value) === JSON.stringify(value);
    };
    // A function with a second parameter can report issues.
    if (def.transform?.length > 1) note(json, "transform");
    switch (def.type) {
      case "pipe":
        correctPipe(def, json, io);
        break;
      case "default":
        if (io === "output") admit(json, () => def.defaultValue, isOutput);
        break;
      case "catch":
        if (io === "input") bypass(json);
        else admit(json, () => def.catchValue(), isOutput);
        break;
      case "object":
        // Extra keys are dropped, not refused.
        if (!def.catchall) delete json.additionalProperties;
        break;
      case "union":
        if (def.inclusive === false && !def.discriminator) note(json, "xor");
        break;
      case "transform":
      case "custom":
        json.opaque = true;
        break;
      case "set":
      case "map":
        json.type = def.type;
        json.bypassed = [def.keyType, def.valueType].filter(Boolean).map((of) => convert(of, io));
        break;
      case "bigint":
        json.type = "number";
        break;
      default:
        // zod writes `{}` for these, which in a union would take every value.
        if (/^(?:date|symbol|undefined|void|nan)$/.test(def.type)) json.type = def.type;
    }
    correctChecks(schema, json, io);
  };

  return convert(root, wanted === "input" ? "input" : "output");
};
