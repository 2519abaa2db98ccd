import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";

export type Decoded =
  | { kind: "text"; text: string; verbatim: boolean }
  /** `offset` is that of the first character that is not UTF-8. */
  | { kind: "legacy"; text: string; offset: number }
  | { kind: "broken"; text: string; offset: number; encoding: string }
  | { kind: "binary" };

/** Windows-1252's characters at 0x80 to 0x9F. Some Node versions decode them as Latin-1. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** A file's text with `\n` line ends and no byte-order mark. `verbatim` says nothing changed. */
export function decode(bytes: Buffer): Decoded {
  const mark = bytes.length < 4 ? 0 : bytes.readUInt32BE(0);
  if (mark === 0xfffe0000 || mark === 0xfeff) return decodeUtf32(bytes, mark === 0xfeff);
  const wide = utf16Order(bytes);
  if (wide) return decodeUtf16(bytes, wide);
  if (looksBinary(bytes)) return { kind: "binary" };
  const raw = bytes.toString("utf8");
  const text = normalise(raw);
  if (isUtf8(bytes)) return { kind: "text", text, verbatim: text === raw };
  // With valid multi-byte characters beside the bad bytes, either reading would garble some.
  if (/[\u0080-\ufffc]/.test(raw)) {
    return { kind: "broken", text, offset: text.indexOf("\ufffd"), encoding: "UTF-8" };
  }
  const legacy = normalise(bytes.toString("latin1")).replace(/[\x80-\x9f]/g, (character) =>
    WINDOWS_1252.charAt(character.charCodeAt(0) - 0x80),
  );
  return { kind: "legacy", text: legacy, offset: legacy.search(/[\u0080-\uffff]/) };
}

/** The text of a file as the reader sees it. A binary file has none. */
export function readText(file: string): string {
  return textOf(readFileSync(file));
}

export function textOf(bytes: Buffer): string {
  const decoded = decode(bytes);
  return decoded.kind === "binary" ? "" : decoded.text;
}

export function normalise(text: string): string {
  const unmarked = text.charCodeAt(0) === 0xfeff ? text.replace(/^\ufeff+/, "") : text;
  return unmarked.includes("\r") ? unmarked.replace(/\r\r\n|\r\n?/g, "\n") : unmarked;
}

/** By its mark, or else by the zero bytes that ASCII has in UTF-16. */
function utf16Order(bytes: Buffer): "le" | "be" | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "be";
  const head = bytes.subarray(0, 256);
  if (bytes.length % 2 || !head.includes(0)) return undefined;
  const zeros = (parity: number): number =>
    head.filter((byte, index) => byte === 0 && index % 2 === parity).length / (head.length / 2);
  if (zeros(1) > 0.6 && zeros(0) < 0.1) return "le";
  return zeros(0) > 0.6 && zeros(1) < 0.1 ? "be" : undefined;
}

function decodeUtf16(bytes: Buffer, order: "le" | "be"): Decoded {
  const whole = bytes.subarray(0, bytes.length - (bytes.length % 2));
  const text = normalise(
    (order === "be" ? Buffer.from(whole).swap16() : whole).toString("utf16le"),
  );
  if (text.slice(0, 4).includes("\0")) return { kind: "binary" };
  if (whole.length === bytes.length) return { kind: "text", text, verbatim: false };
  return { kind: "broken", text, offset: text.length, encoding: "UTF-16" };
}

function decodeUtf32(bytes: Buffer, isBigEndian: boolean): Decoded {
  let raw = "";
  for (let at = 0; at + 4 <= bytes.length; at += 4) {
    const point = isBigEndian ? bytes.readUInt32BE(at) : bytes.readUInt32LE(at);
    if (point > 0x10ffff) return { kind: "binary" };
    raw += String.fromCodePoint(point);
  }
  const text = normalise(raw);
  if (text.slice(0, 4).includes("\0")) return { kind: "binary" };
  if (bytes.length % 4 === 0) return { kind: "text", text, verbatim: false };
  return { kind: "broken", text, offset: text.length, encoding: "UTF-32" };
}

/** Source text may hold a stray NUL in a comment or a literal, but not many control bytes. */
function looksBinary(bytes: Buffer): boolean {
  const head = bytes.subarray(0, 4096);
  if (!head.includes(0) && isUtf8(bytes)) return false;
  const controls = head.filter((byte) => byte < 9 || (byte > 13 && byte < 32)).length;
  return controls > head.length / 10 || (controls > 1 && !isUtf8(bytes));
}
