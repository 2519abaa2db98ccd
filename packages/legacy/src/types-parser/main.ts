import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";
import { compileFunction } from "node:vm";
import { readText } from "@typeferry/core";
import type { Diagnostic } from "@typeferry/model";
import { loadModule } from "@typeferry/pipeline";
import { parse, refuse, report } from "../command-line.ts";
import { invalidRules, rulesFailed, unreadable } from "../diagnostics.ts";
import { Walker } from "./walker.ts";

const HELP = `Usage: typeferry walk RULES [-v]

Runs a rules file of ts-types-parser: CommonJS, ESM or TypeScript that exports a function.

  -v, --verbose  Show the stack when the rules throw
`;

const STAND_INS = { "ts-types-parser": Walker, "@typeferry/walker": Walker };

export async function main(args: string[]): Promise<number> {
  const parsed = parse(args, { verbose: { type: "boolean", short: "v" } }, HELP);
  if (typeof parsed === "number") return parsed;
  const [file, ...others] = parsed.files;
  if (file === undefined || others.length > 0) return refuse("Expected one rules file.", HELP);
  try {
    statSync(file);
  } catch (error) {
    return report([unreadable(file, error)]);
  }
  try {
    const rules = await loadRules(resolve(file));
    if (typeof rules !== "function") return report([invalidRules(file)]);
    const walker = new Walker();
    await rules(walker);
    return report(walker.run());
  } catch (error) {
    const { diagnostics, stack } = Object(error) as { diagnostics?: Diagnostic[]; stack?: string };
    const why = parsed.flags.has("verbose") && stack ? stack : String(error);
    return report(Array.isArray(diagnostics) ? diagnostics : [rulesFailed(file, why)]);
  }
}

/** CommonJS runs as it is: `loadModule` would put it in strict mode, which old rules may break. */
async function loadRules(filename: string): Promise<unknown> {
  const script = asCommonJs(filename);
  if (!script) return loadModule(filename, STAND_INS);
  const own = createRequire(filename);
  const load = (name: string): unknown => (Object.hasOwn(STAND_INS, name) ? Walker : own(name));
  const commonJs: { exports: { default?: unknown } } = { exports: {} };
  const { exports } = commonJs;
  script.call(exports, exports, Object.assign(load, own), commonJs, filename, dirname(filename));
  return commonJs.exports?.default ?? commonJs.exports;
}

function asCommonJs(filename: string): ReturnType<typeof compileFunction> | undefined {
  const text = readText(filename).replace(/^#!.*/, "");
  if (/\.(mjs|[cm]?ts)$/i.test(filename) || /\bimport\s*\(/.test(text)) return undefined;
  try {
    const names = ["exports", "require", "module", "__filename", "__dirname"];
    return compileFunction(text, names, { filename });
  } catch {
    // It is ESM, or it has a mistake that the other loader will name.
    return undefined;
  }
}
