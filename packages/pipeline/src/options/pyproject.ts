import { readText } from "@typeferry/core";
import type { Diagnostic } from "@typeferry/model";
import { invalidConfig } from "../diagnostics.ts";
import { isObject } from "./rules.ts";

export const PYPROJECT = "pyproject.toml";

/** `[tool.typeferry]`, `[[tool.typeferry.outputs]]`, or a dotted key or inline table that makes it. */
const OUR_TABLE =
  /^\s*(?:\[*\s*tool\s*\.\s*["']?typeferry["']?\s*[\].=]|\[tool\][^[]*^\s*typeferry\s*[.=])/m;

/** It goes by the text, so that a fault in another project's file stops no search for a config. */
export function hasOurTable(file: string): boolean {
  try {
    return OUR_TABLE.test(readText(file));
  } catch {
    return false;
  }
}

/** The options under `[tool.typeferry]`. */
export async function parsePyproject(
  text: string,
  file: string,
): Promise<{ value?: unknown; error?: Diagnostic }> {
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
  const options = withCamelCaseKeys(table);
  if (!Array.isArray(options.outputs)) return { value: options };
  const outputs = options.outputs.map((each) => (isObject(each) ? withCamelCaseKeys(each) : each));
  return { value: { ...options, outputs } };
}

/** Python's tools write `python-version` or `python_version`. Keys further down are the user's names. */
function withCamelCaseKeys(table: object): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(table).map(([key, value]) => [
      key.replace(/[-_]([a-z])/g, (_, letter: string) => letter.toUpperCase()),
      value,
    ]),
  );
}
