// A type that does not resolve can be compared only by how it is written.
import type { Type } from "@typeferry/model";

const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`[^`]*`)|\/\*.*?\*\/|\/\/[^\n]*/gs;

/** All of `Pick<Missing, "id">`, whose name is only `Missing`, on one line. */
export function textOf(type: Type): string {
  if (type.kind !== "unresolved") return "name" in type ? type.name : type.kind;
  const text = type.written?.includes(type.name) ? type.written : type.name;
  return text.replace(STRING_OR_COMMENT, "$1").replace(/\s*\n\s*/g, " ");
}

/** The same for two texts that a formatter could turn into each other. */
export function withoutLayout(text: string): string {
  return text.replace(/(["'])((?:\\.|(?!\1).)*)\1|[\s;,]+/g, (_, quote, inside) =>
    quote ? `"${inside}"` : "",
  );
}
