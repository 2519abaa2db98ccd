import { existsSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { readText } from "@typeferry/core";
import type { Diagnostic } from "@typeferry/model";
import { invalidConfig, missingConfig } from "../diagnostics.ts";
import { loadModule } from "../load-module.ts";
import { checkOptions } from "./check.ts";
import { hasOurTable, type Parsed, PYPROJECT, parsePyproject } from "./pyproject.ts";
import type { Options } from "./types.ts";

export interface LoadedConfig {
  /** With an absolute `root`. Absent when there are errors. */
  options?: Options;
  /** Their locations are relative to the config file's folder. */
  diagnostics: Diagnostic[];
}

const NAMES = ["ts", "mts", "cts", "js", "mjs", "cjs", "json"].map(
  (extension) => `typeferry.config.${extension}`,
);

/** The config file in `folder`, if there is one. A pyproject.toml with `[tool.typeferry]` counts. */
export function findConfig(folder: string = "."): string | undefined {
  const pyproject = resolve(folder, PYPROJECT);
  const own = NAMES.map((name) => resolve(folder, name)).find((file) => existsSync(file));
  return own ?? (hasOurTable(pyproject) ? pyproject : undefined);
}

/**
 * Reads and checks a config file. `modules` stand in for packages that it imports, and
 * `onImport` is told of the project's files that it imports or looks for.
 */
export async function loadConfig(
  path: string,
  modules?: Record<string, unknown>,
  onImport?: (file: string) => void,
): Promise<LoadedConfig> {
  const file = resolve(path);
  if (!statSync(file, { throwIfNoEntry: false })?.isFile())
    return { diagnostics: [missingConfig(path)] };
  const name = basename(file);
  const isToml = /\.toml$/i.test(file);
  let value: unknown;
  let written: Parsed["written"];
  try {
    if (isToml || /\.jsonc?$/i.test(file)) {
      const parsed = await (isToml ? parsePyproject : parseJson)(readText(file), name);
      if (parsed.error) return { diagnostics: [parsed.error] };
      ({ value, written } = parsed);
    } else {
      value = await loadModule(file, modules, onImport);
    }
  } catch (error) {
    return { diagnostics: [invalidConfig(name, reasonOf(error, dirname(file)))] };
  }
  const diagnostics = checkOptions(
    value,
    (option) => `"${written?.get(option) ?? option}" in ${name}`,
  );
  if (diagnostics.length > 0) return { diagnostics };
  const options = value as Options;
  return {
    options: { ...options, root: resolve(dirname(file), options.root ?? ".") },
    diagnostics,
  };
}

function reasonOf(error: unknown, folder: string): string {
  const message = error instanceof Error ? error.message : String(error);
  return message
    .replace(/\nRequire stack:.*/s, "")
    .replaceAll(join(folder, "/"), "")
    .replace(/\s+/g, " ");
}

async function parseJson(text: string, file: string): Promise<Parsed> {
  const { parse, printParseErrorCode } = await import("jsonc-parser");
  const errors: import("jsonc-parser").ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [first] = errors;
  if (!first) return { value: value === undefined ? {} : value };
  const lines = text.slice(0, first.offset).split("\n");
  const column = (lines.at(-1)?.length ?? 0) + 1;
  const reason = printParseErrorCode(first.error).replace(/\B(?=[A-Z])/g, " ");
  const location = { file, line: lines.length, column, length: first.length };
  return { error: { ...invalidConfig(file, `${reason.toLowerCase()}.`), location } };
}
