import { exactLimit, translatePattern } from "@typeferry/model";
import { unportablePattern } from "./diagnostics.ts";
import type { Context } from "./schema.ts";

/** `source`, spelt so that Python's `re` matches the same strings as JavaScript. */
export function portable(source: string, context: Context): string {
  const translated = translatePattern(source, "portable");
  if ("pattern" in translated) return translated.pattern;
  context.warn(unportablePattern(translated.unsupported, context.location));
  return source;
}

const LARGE_LIMIT =
  /(?<=^ +"(m(?:in|ax)imum|exclusiveM(?:in|ax)imum)": )-?(?:\d{16,}|[\d.]+e\+\d+)(?=,?$)/gm;

/** The document as text. `JSON.stringify` cannot write the digits that a limit past 2^53 needs. */
export function printDocument(document: object): string {
  const text = JSON.stringify(document, null, 2);
  if (!/imum": -?(?:\d{16}|[\d.]+e)/.test(text)) return `${text}\n`;
  return `${text.replace(LARGE_LIMIT, (digits, name: string) => exactLimit(name, Number(digits)) ?? digits)}\n`;
}
