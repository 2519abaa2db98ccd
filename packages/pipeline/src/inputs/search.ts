import { join, resolve } from "node:path";
import { readText, statOf } from "@typeferry/core";
import { splitGlob } from "../paths.ts";

/** A folder or a glob, whose files may be others tomorrow. */
export interface Search {
  folder: string;
  /** Whether it looks into the folders below. */
  deep: boolean;
  found: string[];
  repeat(): string[];
}

export const JAVASCRIPT: RegExp = /\.([cm]?js|jsx)$/i;
const TYPESCRIPT = /(\.d)?\.([cm]?ts|tsx)$/i;
const COMPONENT = /\.(vue|svelte)$/i;
const MARKDOWN = /\.(md|markdown)$/i;

/** Finds the inputs in a folder, or among the matches of a glob. */
export async function searchFor(input: string, root: string): Promise<Search> {
  const { globSync } = await import("tinyglobby");
  const path = resolve(root, input);
  const { folder, pattern } = statOf(path)?.isDirectory()
    ? { folder: path, pattern: "**/*" }
    : splitGlob(root, input);
  // A README or a build script among the sources is no input, unless the pattern names its ending.
  const namesMarkdown = /[.{,(|](md|markdown)\b[^/]*$/i.test(pattern);
  const namesJavaScript = /[.{,(|]([cm]?js|jsx)\b[^/]*$/i.test(pattern);
  const declaresTypes = jsdocTypeFinder();
  const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  // `*.ts` also finds `A.TS`.
  const anyCase = pattern.replace(/(?<=\.)[a-z]+$/i, (extension) =>
    extension.replace(/./g, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`),
  );
  const repeat = (): string[] => {
    const matches = globSync(anyCase, { cwd: folder, ignore, expandDirectories: false })
      .sort()
      .map((file) => join(folder, file));
    const typed = new Set(
      matches.flatMap((file) => (TYPESCRIPT.test(file) ? file.replace(TYPESCRIPT, "") : [])),
    );
    return matches.filter((file) => {
      if (MARKDOWN.test(file)) return namesMarkdown;
      if (!JAVASCRIPT.test(file)) return TYPESCRIPT.test(file) || COMPONENT.test(file);
      // As with tsc, `a.js` beside `a.ts` or `a.d.ts` is taken to say nothing more.
      return !typed.has(file.replace(JAVASCRIPT, "")) && (namesJavaScript || declaresTypes(file));
    });
  };
  return { folder, deep: /\/|\*\*/.test(pattern), found: repeat(), repeat };
}

/** Tells whether a file declares a type in JSDoc. It reads a file again only after an edit. */
function jsdocTypeFinder(): (file: string) => boolean {
  const known = new Map<string, { changed: number | undefined; declares: boolean }>();
  return (file) => {
    const changed = statOf(file)?.ctimeMs;
    let entry = known.get(file);
    if (!entry || entry.changed !== changed) {
      entry = { changed, declares: hasTypeTag(file) };
      known.set(file, entry);
    }
    return entry.declares;
  };
}

function hasTypeTag(file: string): boolean {
  try {
    return /\*[ \t]*@(?:typedef|callback|enum)\b/.test(readText(file));
  } catch {
    // Nothing says that it was meant as an input.
    return false;
  }
}
