import { readText } from "@typeferry/core";
import type { Diagnostic } from "@typeferry/model";
import { invalidConfig } from "../diagnostics.ts";
import { camelCase } from "./check.ts";
import { isObject } from "./rules.ts";

export const PYPROJECT = "pyproject.toml";

/** `[tool.typeferry]`, `[[tool.typeferry.outputs]]`, or a dotted key or inline table that makes it. */
const OUR_TABLE =
  /^[ \t]*(?:\[*\s*["']?tool["']?\s*\.|\[\s*tool\s*\].*\r?\n(?:(?![ \t]*\[).*\r?\n)*?)[ \t]*["']?typeferry["']?\s*[\].=]/m;

export interface Parsed {
  value?: unknown;
  /** How the file spells each option, by its path: `outputs[0].pythonVersion`. */
  written?: ReadonlyMap<string, string>;
  error?: Diagnostic;
}

/**
 * Whether the file has `[tool.typeferry]`. The text is searched, not parsed, so that a syntax error
 * in another project's file does not stop the search for a config.
 */
export function hasOurTable(file: string): boolean {
  try {
    return OUR_TABLE.test(readText(file));
  } catch {
    return false;
  }
}

/** The options under `[tool.typeferry]`. */
export async function parsePyproject(text: string, file: string): Promise<Parsed> {
  const { parse, TomlError } = await import("smol-toml");
  let tool: unknown;
  try {
    ({ tool } = parse(text));
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const reason = error.message.replace(/^Invalid TOML document: |\n.*/gs, "");
    const location = { file, line: error.line, column: error.column, length: 1 };
    return { error: { ...invalidConfig(file, `${reason}.`), location } };
  }
  const table = isObject(tool) ? tool.typeferry : undefined;
  if (!isObject(table)) return { error: invalidConfig(file, "it has no table [tool.typeferry].") };
  const written = new Map<string, string>();
  const twice: string[] = [];
  /** Python's tools write `python-version` or `python_version`. Keys further down are the user's names. */
  const inCamelCase = (object: object, path: string): Record<string, unknown> => {
    const entries = Object.entries(object).map(([key, value]) => {
      const name = camelCase(key);
      const earlier = written.get(path + name);
      if (earlier) twice.push(`"${earlier}" and "${path}${key}"`);
      written.set(path + name, path + key);
      return [name, value];
    });
    return Object.fromEntries(entries);
  };
  // The copy's tables are ordinary objects, which messages show more plainly.
  const value = inCamelCase(structuredClone(table), "");
  if (isObject(value.outputs)) {
    return {
      error: invalidConfig(
        file,
        "each output is written [[tool.typeferry.outputs]], with two brackets.",
      ),
    };
  }
  if (Array.isArray(value.outputs)) {
    value.outputs = value.outputs.map((each, index) =>
      isObject(each) ? inCamelCase(each, `outputs[${index}].`) : each,
    );
  }
  if (twice[0]) return { error: invalidConfig(file, `${twice[0]} are the same option.`) };
  return { value, written };
}
