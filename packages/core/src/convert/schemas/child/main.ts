import type { createJiti as makeJiti } from "jiti";
import type { JsonSchema } from "../json-schema.ts";
import { convertStandard } from "./standard.ts";
import { type Converter, type Foreign, makeTools, type Side, type Tools } from "./tools.ts";
import { convertTypeBox } from "./typebox.ts";
import { convertValibot } from "./valibot.ts";
import { convertZod } from "./zod.ts";

export interface ModuleToLoad {
  file: string;
  /** The module's text with an export `__typeferry` added. Without it the file is loaded as it is. */
  source?: string;
  /** `path` lists the keys that lead to a schema from the module's exports. */
  schemas: { path: string[]; side: Side }[];
}

export interface Job {
  jiti: string;
  tsconfig: string | undefined;
  modules: ModuleToLoad[];
}

export type Converted = { schema: JsonSchema } | { problem: string };

/** The child writes one for each module, in order, as a line of JSON. */
export type Outcome = { schemas: Converted[] } | { error: string; stack: string };

/** The program of the child process, which reads a job from its standard input. */
export function childProgram(): string {
  const job = 'JSON.parse(require("node:fs").readFileSync(0, "utf8"))';
  const converters = `{ zod: ${convertZod}, valibot: ${convertValibot}, typebox: ${convertTypeBox}, standard: ${convertStandard} }`;
  return `(${convertSchemas})(${job}, require, (${makeTools})(), ${converters})`;
}

/** Runs the user's modules and converts their schemas. */
async function convertSchemas(
  job: Job,
  load: (name: string) => Foreign,
  tools: Tools,
  converters: Record<"zod" | "valibot" | "typebox" | "standard", Converter>,
): Promise<void> {
  const { createJiti } = load(job.jiti) as { createJiti: typeof makeJiti };
  const converterOf = (schema: Foreign): Converter => {
    if (!schema) throw new Error("it cannot be reached from the top level of its module");
    if (!schema["~standard"]) return converters.typebox;
    if (schema._zod) return converters.zod;
    return schema["~standard"].vendor === "valibot" ? converters.valibot : converters.standard;
  };

  for (const { file, source, schemas } of job.modules) {
    let outcome: Outcome;
    try {
      const jiti = createJiti(file, {
        fsCache: false,
        // It would take a zod schema's method `default` for the module's default export.
        interopDefault: false,
        jsx: true,
        tsconfigPaths: job.tsconfig ?? false,
      });
      const exports: Foreign = await (source === undefined
        ? jiti.import(file)
        : jiti.evalModule(source, { filename: file, async: true, forceTranspile: true }));
      outcome = { schemas: [] };
      for (const { path, side } of schemas) {
        try {
          const schema = path.reduce((value, key) => value?.[key], exports);
          outcome.schemas.push({
            schema: await converterOf(schema)(schema, side, tools, (name) => jiti.import(name)),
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
