import { statSync } from "node:fs";
import { resolve } from "node:path";
import { displayPath, readText } from "@typeferry/core";
import type { Diagnostic, Location } from "@typeferry/model";
import { asText } from "./inputs/standard-input.ts";
import type { Input } from "./options/types.ts";

export interface FormatOptions {
  /** The folder that locations are relative to. The default is the working directory. */
  root?: string | undefined;
  /** Inputs that were given as text, and so are not on disk. */
  inputs?: readonly Input[] | undefined;
  color?: boolean | undefined;
}

/** The terminal's codes for red, yellow and cyan. */
const TONES = { error: 31, warning: 33, info: 36 };
const FRAME_WIDTH = 120;
const LARGEST_FRAMED_FILE = 64 * 2 ** 20;

/** Where, what, the line of code, and what to do. Paths are relative to the working directory. */
export function formatDiagnostic(diagnostic: Diagnostic, options: FormatOptions = {}): string {
  return new DiagnosticPrinter(options).format(diagnostic);
}

/** Formats many diagnostics, and reads each file once. */
export class DiagnosticPrinter {
  readonly #root: string;
  readonly #color: boolean;
  readonly #files = new Map<string, string[]>();

  constructor({ root = ".", inputs = [], color = false }: FormatOptions) {
    this.#root = root;
    this.#color = color;
    for (const input of inputs) {
      if (typeof input === "object")
        this.#files.set(resolve(root, input.file), linesOf(asText(input.text)));
    }
  }

  format({ severity, code, message, hint, location }: Diagnostic): string {
    const tone = TONES[severity];
    const heading = `${this.#paint(tone, severity)} ${code}: ${printable(message)}`;
    const lines = location
      ? [`${this.#paint(1, this.#place(location))} ${heading}`, ...this.#frame(location, tone)]
      : [heading];
    return [...lines, ...(hint?.split("\n").map((line) => `  ${printable(line)}`) ?? [])].join(
      "\n",
    );
  }

  lineAt(location: Location): string | undefined {
    const file = resolve(this.#root, location.file);
    if (!this.#files.has(file)) this.#files.set(file, readLines(file));
    return this.#files.get(file)?.[location.line - 1];
  }

  #place({ file, line, column }: Location): string {
    return printable(`${displayPath(".", resolve(this.#root, file))}:${line}:${column}`);
  }

  #frame(location: Location, tone: number): string[] {
    const source = this.lineAt(location);
    if (source === undefined) return [];
    const { text, indent, marks } = excerpt(source, location);
    const number = String(location.line);
    return [
      `  ${this.#paint(2, `${number} │`)} ${text}`.trimEnd(),
      `  ${this.#paint(2, `${" ".repeat(number.length)} │`)} ${indent}${this.#paint(tone, marks)}`,
    ];
  }

  #paint(code: number, text: string): string {
    return this.#color ? `\x1b[${code}m${text}\x1b[0m` : text;
  }
}

function linesOf(text: string): string[] {
  return text.split(/\r\n|[\r\n\u2028\u2029]/);
}

function readLines(file: string): string[] {
  try {
    const stats = statSync(file);
    return stats.isFile() && stats.size <= LARGEST_FRAMED_FILE ? linesOf(readText(file)) : [];
  } catch {
    return [];
  }
}

/** Control characters from a source file must not steer the terminal. */
export function printable(text: string): string {
  return text.replaceAll("\t", "  ").replace(/(?!\n)\p{Cc}/gu, "·");
}

/** The part of a line around a location, and the marks that go under it. */
function excerpt(
  line: string,
  location: Location,
): { text: string; indent: string; marks: string } {
  const at = location.column - 1;
  const start = line.length > FRAME_WIDTH ? Math.max(0, at - FRAME_WIDTH / 2) : 0;
  const end = start + FRAME_WIDTH;
  const lead = start > 0 ? "…" : "";
  const marked = line.slice(at, Math.min(end, at + (location.length ?? 1)));
  return {
    text: `${lead}${printable(line.slice(start, end))}${end < line.length ? "…" : ""}`,
    indent: " ".repeat(width(lead + line.slice(start, at))),
    marks: "^".repeat(Math.max(1, width(marked))),
  };
}

/** Columns on a terminal: none for a combining mark, two for East Asian letters and emoji. */
function width(text: string): number {
  const wide = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}]/gu;
  return [...printable(text).replace(/\p{M}/gu, "").replace(wide, "  ")].length;
}
