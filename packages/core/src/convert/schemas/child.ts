import type { Jiti, createJiti as makeJiti } from "jiti";
import type { JsonSchema } from "./json-schema.ts";

export interface ModuleToLoad {
  file: string;
  /** The module's text with an export `__typeferry` added. Without it the file is loaded as it is. */
  source?: string;
  /** Each is a path of keys from the module's exports. */
  schemas: string[][];
}

export interface Job {
  jiti: string;
  tsconfig: string | undefined;
  modules: ModuleToLoad[];
}

export type Converted = { input: JsonSchema; output: JsonSchema } | { problem: string };

/** The child writes one for each module, in order, as a line of JSON. */
export type Outcome = { schemas: Converted[] } | { error: string; stack: string };

// biome-ignore lint/suspicious/noExplicitAny: these are the insides of libraries that we do not depend on.
type Foreign = any;

/**
 * The program of the child process, which runs the user's modules and converts their schemas. It is
 * handed over as text, so it must use nothing from outside itself.
 */
export async function convertSchemas(job: Job, load: (name: string) => Foreign): Promise<void> {
  const { createJiti } = load(job.jiti) as { createJiti: typeof makeJiti };
  const target = "draft-2020-12";
  const note = (schema: JsonSchema, check: string): JsonSchema => {
    schema.unchecked = [...(schema.unchecked ?? []), check];
    return schema;
  };
  const isPlain = (pattern: unknown): pattern is RegExp =>
    pattern instanceof RegExp && !/[imsv]/.test(pattern.flags);

  const annotateZod = ({ zodSchema, jsonSchema }: Foreign): void => {
    const own = zodSchema._zod.def;
    if (own.type === "catch") jsonSchema.rewrites = "normalizes";
    if (
      ["set", "map", "date", "bigint", "file", "custom"].includes(own.type) &&
      (own.checks?.length || own.check)
    )
      return void note(jsonSchema, own.check ?? own.checks[0]._zod.def.check);
    for (const check of [own, ...(own.checks ?? []).map((each: Foreign) => each._zod.def)]) {
      if (check.check === "overwrite") jsonSchema.rewrites = "normalizes";
      else if (check.check === "custom" || check.check === "property") note(jsonSchema, "refine");
      else if (check.check === "string_format" && !isPlain(check.pattern)) {
        note(jsonSchema, check.pattern ? `${check.pattern}` : check.format);
        for (const part of [jsonSchema, ...(jsonSchema.allOf ?? [])])
          if (part.pattern === check.pattern?.source) delete part.pattern;
      }
    }
  };

  const annotateValibot = ({ valibotAction: action, jsonSchema, errors }: Foreign): JsonSchema => {
    const { kind, type, requirement } = action;
    if (kind === "transformation" && !["brand", "flavor", "readonly"].includes(type)) {
      const isNormal =
        /^(?:trim|to_(?:lower|upper)_case|normalize)/.test(type) &&
        jsonSchema.rewrites !== "transforms";
      jsonSchema.rewrites = isNormal ? "normalizes" : "transforms";
    }
    if (kind !== "validation") return jsonSchema;
    const literal =
      typeof requirement === "string" && requirement.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    const patterns: Record<string, string> = literal
      ? { starts_with: `^${literal}`, ends_with: `${literal}$`, includes: literal }
      : {};
    const pattern = isPlain(requirement) ? requirement.source : patterns[type];
    const isFormat =
      jsonSchema.type === "string" &&
      (requirement instanceof RegExp || typeof requirement === "function");
    if (pattern === undefined) return errors || isFormat ? note(jsonSchema, type) : jsonSchema;
    if (pattern !== jsonSchema.pattern)
      jsonSchema.allOf = [...(jsonSchema.allOf ?? []), { pattern }];
    return jsonSchema;
  };

  const convert = async (
    schema: Foreign,
    side: "input" | "output",
    jiti: Jiti,
  ): Promise<JsonSchema> => {
    const standard = schema["~standard"];
    if (!standard) {
      // A TypeBox schema is JSON Schema itself.
      const annotate = (_: string, part: Foreign): unknown =>
        part?.["~refine"] ? note({ ...part }, "Refine") : part;
      return JSON.parse(JSON.stringify(schema, annotate));
    }
    if (standard.vendor === "valibot") {
      const { toJsonSchema } = (await jiti.import("@valibot/to-json-schema").catch(() => {
        throw new Error("Valibot needs the package @valibot/to-json-schema");
      })) as Foreign;
      return toJsonSchema(schema, {
        target,
        typeMode: side,
        errorMode: "ignore",
        overrideAction: annotateValibot,
      });
    }
    if (!standard.jsonSchema)
      throw new Error(`this version of ${standard.vendor} offers no Standard JSON Schema`);
    const options: Record<string, object> = {
      zod: { unrepresentable: "any", override: annotateZod },
      arktype: {
        fallback: ({ code, base }: Foreign) =>
          /^(?:date|morph|proto|domain|unit|defaultValue)$/.test(code)
            ? base
            : note({ ...base }, code),
      },
    };
    return standard.jsonSchema[side]({ target, libraryOptions: options[standard.vendor] });
  };

  for (const { file, source, schemas } of job.modules) {
    let outcome: Outcome;
    try {
      const jiti = createJiti(file, {
        fsCache: false,
        jsx: true,
        tsconfigPaths: job.tsconfig ?? false,
      });
      const exports: Foreign = await (source === undefined
        ? jiti.import(file)
        : jiti.evalModule(source, { filename: file, async: true, forceTranspile: true }));
      outcome = { schemas: [] };
      for (const path of schemas) {
        try {
          const schema = path.reduce((value, key) => value[key], exports);
          outcome.schemas.push({
            input: await convert(schema, "input", jiti),
            output: await convert(schema, "output", jiti),
          });
        } catch (error) {
          outcome.schemas.push({ problem: `${(error as Error).message}` });
        }
      }
    } catch (error) {
      outcome = {
        error: `${(error as Error)?.message ?? error}`,
        stack: `${(error as Error)?.stack}`,
      };
    }
    load("node:fs").appendFileSync(
      3,
      `${JSON.stringify(outcome, (_, value) => (typeof value === "bigint" ? Number(value) : value))}\n`,
    );
  }
  // A module may have started a server or a timer.
  process.exit(0);
}
