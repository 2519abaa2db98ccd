import type { Format } from "@typeferry/pipeline";
import { isExportName } from "../module-code.ts";

/** The declarations of a virtual module's exports. With several texts, they admit each. */
export function moduleTypes(format: Format, texts: readonly string[], ambient: boolean): string {
  const declare = ambient ? "const" : "declare const";
  const asDefault = (type: string): string[] => [
    `${declare} _default: ${type};`,
    "export default _default;",
  ];
  if (format === "python" || format === "pydantic") return asDefault("string").join("\n");
  const values: unknown[] = texts.map((text) => JSON.parse(text));
  if (format !== "json") return asDefault(typeOf(values)).join("\n");
  const entries = [...byKey(values as object[])];
  const lines = entries.flatMap(([name, candidates], index) => {
    const constant = `${declare} _${index}: ${typeOf(candidates)};`;
    return isExportName(name) ? [constant, `export { _${index} as ${name} };`] : constant;
  });
  const members = entries.map(([name], index) => `${quoted(name)}: typeof _${index}`);
  return [...lines, ...asDefault(`{ ${members.join("; ")} }`)].join("\n");
}

/** The literal type of a JSON value. Several objects give one, with the keys of them all. */
function typeOf(values: readonly unknown[]): string {
  const isObject = (value: unknown): value is object =>
    typeof value === "object" && value !== null && !Array.isArray(value);
  if (values.every(isObject)) {
    const members = Array.from(byKey(values), ([key, each]) => `${quoted(key)}: ${typeOf(each)}`);
    return members.length > 0 ? `{ ${members.join("; ")} }` : "{}";
  }
  const types = values.map((value) => {
    if (Array.isArray(value)) return `[${value.map((item) => typeOf([item])).join(", ")}]`;
    return isObject(value) ? typeOf([value]) : quoted(value);
  });
  return [...new Set(types)].join(" | ");
}

function byKey(objects: readonly object[]): Map<string, unknown[]> {
  const values = new Map<string, unknown[]>();
  for (const [key, value] of objects.flatMap((object) => Object.entries(object))) {
    values.set(key, [...(values.get(key) ?? []), value]);
  }
  return values;
}

/** Older compilers end a line at U+2028. */
export function quoted(value: unknown): string {
  return JSON.stringify(value).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}
