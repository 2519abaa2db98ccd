import { readdirSync, realpathSync, type Stats, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { type Diagnostic, nearest } from "@typeferry/model";
import { missingInput, noMatch, unreadableInput } from "../diagnostics.ts";
import type { Input } from "../options/types.ts";
import { displayPath, isGlob, splitGlob } from "../paths.ts";

/** A folder or a glob, whose files may be others tomorrow. */
export interface Search {
  folder: string;
  /** Whether it looks into the folders below. */
  deep: boolean;
  found: string[];
  repeat(): string[];
}

export interface Expansion {
  /** Single files, with absolute paths. */
  inputs: Input[];
  searches: Search[];
  missing: string[];
  diagnostics: Diagnostic[];
}

/** Turns folders and globs into files, in an order that is the same on every machine. */
export async function expandInputs(inputs: readonly Input[], root: string): Promise<Expansion> {
  const expansion: Expansion = { inputs: [], searches: [], missing: [], diagnostics: [] };
  const isExclusion = (input: Input): input is string =>
    typeof input === "string" && /^!(?!\()/.test(input) && !statOf(resolve(root, input));
  const elsewhere = root === process.cwd() ? undefined : displayPath(".", root);
  const excluded = new Set<string>();
  const exclusions: Search[] = [];
  for (const input of inputs.filter(isExclusion)) {
    const search = await searchFor(input.slice(1), root);
    exclusions.push(search);
    for (const file of search.found) excluded.add(file);
  }
  const files: Input[] = [];
  for (const input of inputs.filter((each) => !isExclusion(each)) as Input[]) {
    if (typeof input !== "string") {
      files.push({ file: resolve(root, input.file), text: input.text });
      continue;
    }
    const path = resolve(root, input);
    const stats = statOf(path);
    if (stats ? stats.isDirectory() : isGlob(input)) {
      const search = await searchFor(input, root);
      expansion.searches.push(search);
      const kept = search.found.filter((file) => !excluded.has(file));
      if (kept.length === 0) expansion.diagnostics.push(noMatch(input, elsewhere));
      for (const file of kept) files.push(file);
    } else if (stats) {
      files.push(path);
    } else {
      expansion.missing.push(path);
      expansion.diagnostics.push(whyAbsent(path, elsewhere));
    }
  }
  if (exclusions.length === inputs.length) expansion.diagnostics.push(noMatch(inputs.join(" ")));
  expansion.inputs = distinct(files);
  return expansion;
}

function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

async function searchFor(input: string, root: string): Promise<Search> {
  const { globSync } = await import("tinyglobby");
  const path = resolve(root, input);
  const { folder, pattern } = statOf(path)?.isDirectory()
    ? { folder: path, pattern: "**/*" }
    : splitGlob(root, input);
  // A README among the sources is no input, unless the pattern asks for Markdown.
  const wanted = /[.{,(|](md|markdown)\b[^/]*$/i.test(pattern)
    ? /\.([cm]?ts|tsx|md|markdown)$/i
    : /\.([cm]?ts|tsx)$/i;
  const ignore = pattern.includes("node_modules") ? [] : ["**/node_modules/**"];
  // `*.ts` also finds `A.TS`.
  const anyCase = pattern.replace(/(?<=\.)[a-z]+$/i, (extension) =>
    extension.replace(/./g, (letter) => `[${letter.toLowerCase()}${letter.toUpperCase()}]`),
  );
  const repeat = (): string[] =>
    globSync(anyCase, { cwd: folder, ignore, expandDirectories: false })
      .filter((file) => wanted.test(file))
      .sort()
      .map((file) => join(folder, file));
  return { folder, deep: /\/|\*\*/.test(pattern), found: repeat(), repeat };
}

/** One input for each file, however many links lead to it. A path without links is preferred. */
function distinct(inputs: Input[]): Input[] {
  if (inputs.length < 2) return inputs;
  const files = new Map<string, Input>();
  for (const input of inputs) {
    const real = typeof input === "string" ? realPath(input) : input.file;
    if (!files.has(real) || input === real) files.set(real, input);
  }
  return [...files.values()];
}

export function realPath(file: string): string {
  try {
    return realpathSync.native(file);
  } catch {
    return file;
  }
}

function whyAbsent(path: string, root: string | undefined): Diagnostic {
  const shown = displayPath(".", path);
  try {
    statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    return unreadableInput(shown, error);
  }
  const near = nearest(basename(path), namesIn(dirname(path)));
  return missingInput(shown, near && displayPath(".", join(dirname(path), near)), root);
}

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}
