import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { invalidMarker, missingMarker, unusableTarget } from "./diagnostics.ts";
import { WalkError } from "./failure.ts";

export interface Delimiters {
  start: string;
  end: string;
}

type Encoding = "utf8" | "utf16le" | "utf16be" | "latin1";

/** The new content of `file`, in the encoding and with the line ends that it has now. */
export function updatedTarget(
  file: string,
  lines: readonly string[],
  delimiters: Delimiters | undefined,
): Buffer {
  const bytes = readTarget(file, delimiters !== undefined);
  const encoding = encodingOf(bytes);
  const old =
    encoding === "utf16be" ? bytes.swap16().toString("utf16le") : bytes.toString(encoding);
  const lineEnd = /\r\n|\r|\n/.exec(old)?.[0] ?? "\n";
  const { before, indent, after } = delimiters
    ? around(file, old, delimiters)
    : { before: old.startsWith("\ufeff") ? "\ufeff" : "", indent: "", after: "" };
  const written = `\n\n${lines.map((line) => `${line}\n`).join("")}\n`;
  const text = before + written.split(/\r?\n/).join(lineEnd + indent) + after;
  if (encoding === "latin1" && /[\u0100-\uffff]/.test(text)) {
    const why = "it is not UTF-8, and its encoding cannot hold the text. Save it as UTF-8.";
    throw new WalkError([unusableTarget(file, why)]);
  }
  return encoding === "utf16be"
    ? Buffer.from(text, "utf16le").swap16()
    : Buffer.from(text, encoding);
}

function readTarget(file: string, required: boolean): Buffer {
  try {
    return readFileSync(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === "ENOENT" && !required) return Buffer.alloc(0);
    const why = code === "ENOENT" ? "it does not exist, so it has no markers." : message;
    throw new WalkError([unusableTarget(file, why)]);
  }
}

/** Latin-1 stands for every one-byte encoding: it gives back the bytes that it was given. */
function encodingOf(bytes: Buffer): Encoding {
  const mark = bytes.length % 2 === 0 ? bytes.toString("hex", 0, 2) : "";
  if (mark === "fffe") return "utf16le";
  if (mark === "feff") return "utf16be";
  return isUtf8(bytes) ? "utf8" : "latin1";
}

function around(
  file: string,
  text: string,
  delimiters: Delimiters,
): { before: string; indent: string; after: string } {
  const start = find(delimiters.start, text, 0);
  if (!start) throw new WalkError([missingMarker(file, delimiters.start, "start")]);
  const from = start.index + start[0].length;
  const end = find(delimiters.end, text, from);
  if (!end) throw new WalkError([missingMarker(file, delimiters.end, "end")]);
  let margin = start.index;
  while (text[margin - 1] === " " || text[margin - 1] === "\t") margin--;
  const indent = text.slice(margin, start.index);
  return { before: text.slice(0, from), indent, after: text.slice(end.index) };
}

function find(marker: string, text: string, from: number): RegExpExecArray | null {
  try {
    const pattern = new RegExp(marker, "gim");
    pattern.lastIndex = from;
    return pattern.exec(text);
  } catch (error) {
    throw new WalkError([invalidMarker((error as Error).message)]);
  }
}
