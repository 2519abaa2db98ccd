import { readFileSync, statSync } from "node:fs";
import type { Diagnostic } from "@typeferry/model";
import * as report from "../diagnostics.ts";
import { LIMITS } from "../limits.ts";
import { inCodePage, likelyCodePage } from "./code-pages.ts";
import { COMPONENT, extractScripts, scriptExtension } from "./components.ts";
import { decode, normalise, textOf } from "./decode.ts";
import { statOf } from "./file-system.ts";
import { JAVASCRIPT, withClosureForms } from "./jsdoc.ts";
import { Lines } from "./lines.ts";
import { extractFences } from "./markdown.ts";
import { tooDeepAt } from "./nesting.ts";

/** A file as the compiler should see it. A refused file is empty, and has an error. */
export interface Loaded {
  text: string;
  /** The bytes on disk are this text, so the compiler can read them itself. */
  verbatim: boolean;
  diagnostics: Diagnostic[];
}

export const ABSENT = "absent";

/** Changes whenever the file does, also when an editor renames another over it. */
export function stampOf(file: string): string {
  const stats = statOf(file);
  if (!stats) return ABSENT;
  return stats.isDirectory()
    ? "folder"
    : `${stats.ino}:${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}`;
}

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission denied",
  ELOOP: "its symbolic links form a loop",
};

export function loadFile(file: string, shown: string): Loaded {
  let bytes: Buffer;
  try {
    const { size } = statSync(file);
    if (size > LIMITS.fileBytes) return refused(report.fileTooLarge(shown, size));
    bytes = readFileSync(file);
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    return refused(report.unreadableFile(shown, CAUSES[code] ?? message));
  }
  return loadBytes(bytes, shown, true);
}

function loadBytes(bytes: Buffer, shown: string, onDisk: boolean): Loaded {
  const decoded = decode(bytes);
  if (decoded.kind === "binary") return refused(report.binaryFile(shown));
  if (decoded.kind === "text") return prepare(decoded.text, shown, onDisk && decoded.verbatim, []);
  const location = new Lines(shown, decoded.text).locate(decoded.offset, 1);
  const isWide = decoded.kind === "broken" && decoded.encoding !== "UTF-8";
  const problem =
    decoded.kind === "broken"
      ? report.brokenEncoding(location, decoded.encoding)
      : report.legacyEncoding(location);
  const diagnostic = isWide ? problem : inCodePage(problem, likelyCodePage(bytes));
  return decoded.kind === "broken"
    ? refused(diagnostic)
    : prepare(decoded.text, shown, false, [diagnostic]);
}

export function loadText(text: string | Uint8Array, shown: string): Loaded {
  if (text.length > LIMITS.fileBytes) return refused(report.fileTooLarge(shown, text.length));
  if (typeof text !== "string") return loadBytes(Buffer.from(text), shown, false);
  return prepare(normalise(text), shown, false, []);
}

function prepare(
  whole: string,
  shown: string,
  verbatim: boolean,
  diagnostics: Diagnostic[],
): Loaded {
  const text = codeIn(whole, shown);
  const offset = tooDeepAt(text);
  if (offset === undefined) return { text, verbatim: verbatim && text === whole, diagnostics };
  return refused(report.nestedTooDeeply(new Lines(shown, text).locate(offset, 1), LIMITS.brackets));
}

function codeIn(text: string, file: string): string {
  if (/\.(?:mdx?|markdown)$/i.test(file)) return extractFences(text);
  if (!COMPONENT.test(file)) return JAVASCRIPT.test(file) ? withClosureForms(text) : text;
  const code = extractScripts(text, file);
  return scriptExtension(text, file) === ".js" ? withClosureForms(code) : code;
}

/** The name under which the compiler finds a component, as it does `./Form.vue` at `Form.vue.ts`. */
export function componentName(path: string, text?: string | Uint8Array): string {
  try {
    return (
      path +
      scriptExtension(
        typeof text === "string" ? text : textOf(Buffer.from(text ?? readFileSync(path))),
        path,
      )
    );
  } catch {
    return `${path}.ts`;
  }
}

function refused(diagnostic: Diagnostic): Loaded {
  return { text: "", verbatim: false, diagnostics: [diagnostic] };
}
