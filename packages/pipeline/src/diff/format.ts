import { resolve } from "node:path";
import { displayPath } from "@typeferry/core";
import type { Change } from "@typeferry/diff";
import { type FormatOptions, printable } from "../format-diagnostic.ts";

const MOST_ROOTS = 5;

/** Where, what, the example, and the other roots. Paths are relative to the working directory. */
export function formatChange(change: Change, { root = ".", color }: FormatOptions = {}): string {
  const { type, path, direction, breaking, message, example, location, moreRoots } = change;
  const paint = (code: number, text: string): string =>
    color ? `\x1b[${code}m${text}\x1b[0m` : text;
  const file = displayPath(".", resolve(root, location.file));
  const place = paint(1, printable(`${file}:${location.line}:${location.column}`));
  const subject = `${type}${/^[^[]/.test(path) ? "." : ""}${path}`;
  const verdict = breaking ? paint(31, "breaking") : paint(36, "note");
  const lines = [`${place} ${verdict} ${printable(`${subject}: ${message}`)}`];
  if (example !== undefined) {
    const side = direction === "backward" ? "new" : "old";
    lines.push(`  The ${side} type refuses ${printable(JSON.stringify(example))}`);
  }
  const others = change.roots.filter((name) => name !== type);
  if (others.length > 0) {
    const hidden = others.length - MOST_ROOTS;
    const more = moreRoots ? " and more" : hidden > 0 ? ` and ${hidden} more` : "";
    const reaches = others.length < change.roots.length ? "also reaches" : "reaches";
    lines.push(`  It ${reaches} ${printable(others.slice(0, MOST_ROOTS).join(", "))}${more}`);
  }
  return lines.join("\n");
}
