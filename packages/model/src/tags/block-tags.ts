import { createRequire } from "node:module";
import type { JsonValue } from "../types.ts";

export interface BlockTag {
  name: string;
  /** All that follows the name, up to the next tag. */
  text: string;
}

/** Code in backticks holds no tags. */
const TAG_OR_CODE = /```[\s\S]*?```|`[^`\n]*`|(?<!\S)@([A-Za-z](?:[\w.-]*\w)?)(?!\S)/g;

/** Cuts a comment into the text before its first tag, and its tags. Together they are all of it. */
export function splitTags(comment: string): { summary: string; tags: BlockTag[] } {
  const starts = [...comment.matchAll(TAG_OR_CODE)].filter((match) => match[1]);
  const tags = starts.map((match, index) => ({
    name: match[1] as string,
    text: comment.slice(match.index + match[0].length, starts[index + 1]?.index),
  }));
  return { summary: comment.slice(0, starts[0]?.index), tags };
}

let json5: { parse(text: string, check: (key: string, value: unknown) => unknown): JsonValue };

/** A value as JavaScript writes it, such as `{ retries: 3 }`. Undefined if `text` is anything else. */
export function parseValue(text: string): JsonValue | undefined {
  const trimmed = text.trim();
  const bare = /^(?:```\w*\n([\s\S]*)```|`([^`]+)`)$/.exec(trimmed)?.slice(1).join("") ?? trimmed;
  if (!/^\s*(?:[[{"'\d.+-]|true|false|null)/.test(bare)) return undefined;
  json5 ??= createRequire(import.meta.url)("json5");
  try {
    // The parser prints a warning for these, which mean the same escaped.
    const quiet = bare.replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
    return json5.parse(quiet, (_, value) => {
      if (typeof value === "number" && !Number.isFinite(value)) throw new RangeError("Not JSON");
      return value;
    });
  } catch {
    return undefined;
  }
}
