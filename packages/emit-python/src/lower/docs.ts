import type { Documentation } from "@typeferry/model";

/** The text of a docstring, if there is anything to say. */
export function docOf(source: Documentation): string | undefined {
  const { description, trailingComment, deprecated, examples } = source;
  let doc = (
    description ??
    trailingComment?.trim().replace(/^\/\/+|^\/\*+|\*\/$/g, "") ??
    ""
  ).trim();
  const add = (paragraph: string): void => {
    doc = doc ? `${doc}\n\n${paragraph}` : paragraph;
  };
  if (source.title && !doc.startsWith(source.title)) doc = `${source.title}\n\n${doc}`.trim();
  if (source.default !== undefined) add(`Default: ${JSON.stringify(source.default)}`);
  if (examples) for (const example of examples) add(`Example: ${JSON.stringify(example)}`);
  if (deprecated !== undefined) {
    add(deprecated.trim() ? `Deprecated: ${deprecated.trim()}` : "Deprecated.");
  }
  return doc || undefined;
}
