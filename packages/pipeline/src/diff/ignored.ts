// Generated types and built packages are in no commit, and yet the old side imports them.
import {
  copyFileSync,
  type Dirent,
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { displayPath, realPath, statOf } from "@typeferry/core";
import type { Diagnostic, Model } from "@typeferry/model";
import { ignoredByGit, staleBuild } from "./diagnostics.ts";
import type { Repository } from "./git.ts";

const WANTED = /\.(?:[cm]?ts|tsx)$|^(?:tsconfig.*|package)\.json$/;
const DECLARATIONS = /\.d\.([cm]?)ts$/;
const OUTPUT_FOLDER = /^(?:dist|build|lib|out|types|typings|esm?|[cm]js|commonjs)(?:[-.].*)?$/;
/** A folder with one of these is another repository, or a Python environment. */
const FOREIGN = [".git", "pyvenv.cfg"];

interface Build {
  /** The package's, in the work tree. */
  folder: string;
  time: number;
}

export interface StandIns {
  /** For each file of the checkout that git ignores, the one that it is a copy of. */
  copied: Map<string, string>;
  /** By the checkout's folder of each package that is built. */
  builds: Map<string, Build>;
}

/**
 * Gives the checkout a stand-in for each ignored source. One that was built from a file of the
 * commit leads to that file. The others are copied as they are now.
 */
export function supplyIgnored(repository: Repository, locate: (path: string) => string): StandIns {
  const files = repository.ignored().flatMap((path) => sourcesAt(join(repository.top, path)));
  // All is looked up before anything is written, so that only the commit's files are found.
  const missing = [...new Set(files)]
    .map((file) => ({ file, copy: locate(file) }))
    .filter(({ copy }) => !existsSync(copy) && !leadsThroughLink(copy))
    .map((each) => {
      const folder = packageOf(each.file, repository.top, locate);
      return { ...each, folder, source: sourceOf(relative(folder, each.file), locate(folder)) };
    });
  const { copied, builds }: StandIns = { copied: new Map(), builds: new Map() };
  for (const { file, copy, folder, source } of missing) {
    mkdirSync(dirname(copy), { recursive: true });
    if (source) {
      writeFileSync(copy, reexport(source, copy));
      const time = Math.max(builds.get(locate(folder))?.time ?? 0, statOf(file)?.mtimeMs ?? 0);
      builds.set(locate(folder), { folder, time });
    } else {
      copyFileSync(file, copy);
      copied.set(copy, file);
    }
  }
  return { copied, builds };
}

/** What the comparison may miss because `model`, read from the checkout at `root`, has used stand-ins. */
export function standInWarnings(
  model: Model,
  root: string,
  standIns: StandIns,
  ref: string,
): Diagnostic[] {
  const paths = (files: string[]): string[] =>
    [...new Set(files)].map((file) => resolve(root, file));
  const files = paths(model.declarations.map(({ location }) => location.file));
  const [ignored, ...others] = files.flatMap((file) => standIns.copied.get(file) ?? []);
  // A package that holds an input is read from its source on both sides.
  const inputs = paths(model.sources);
  const builds = [...standIns.builds].filter(
    ([home]) => !inputs.some((file) => file.startsWith(home + sep)),
  );
  const stale = files.map((file) => changedSinceBuild(file, builds)).find(Boolean);
  return [
    ...(ignored ? [ignoredByGit(displayPath(".", ignored), others.length, ref)] : []),
    ...(stale ? [staleBuild(displayPath(".", stale))] : []),
  ];
}

/** The work tree's version of `file`, of the checkout, if it has changed since its package was built. */
function changedSinceBuild(file: string, builds: [string, Build][]): string | undefined {
  const [home = "", build] = builds.find(([each]) => file.startsWith(each + sep)) ?? [];
  const current = build && join(build.folder, relative(home, file));
  if (!current || (statOf(current)?.mtimeMs ?? 0) <= build.time) return undefined;
  return readFileSync(current).equals(readFileSync(file)) ? undefined : current;
}

function sourcesAt(path: string): string[] {
  const stats =
    basename(path) === "node_modules" ? undefined : lstatSync(path, { throwIfNoEntry: false });
  if (!stats?.isDirectory()) return stats?.isFile() && WANTED.test(basename(path)) ? [path] : [];
  let entries: Dirent[];
  try {
    entries = readdirSync(path, { withFileTypes: true });
  } catch {
    return [];
  }
  if (entries.some(({ name }) => FOREIGN.includes(name))) return [];
  return entries
    .filter((entry) => entry.isDirectory() || WANTED.test(entry.name))
    .flatMap(({ name }) => sourcesAt(join(path, name)));
}

/** Nothing is written through a link of the commit, which could lead out of the checkout. */
function leadsThroughLink(path: string): boolean {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  return stats ? !stats.isDirectory() || realPath(path) !== path : leadsThroughLink(dirname(path));
}

function packageOf(file: string, top: string, locate: (path: string) => string): string {
  let folder = dirname(file);
  while (folder !== top && !existsSync(join(locate(folder), "package.json")))
    folder = dirname(folder);
  return folder;
}

/** For `dist/esm/a.d.ts` in the package at `home`, its `src/esm/a.ts` or `src/a.ts`. */
function sourceOf(built: string, home: string): string | undefined {
  if (!DECLARATIONS.test(built)) return undefined;
  const parts = built.replace(DECLARATIONS, "").split(sep);
  if (!OUTPUT_FOLDER.test(parts[0] ?? "")) return undefined;
  const stems = parts.slice(1).map((_, at) => join(...parts.slice(at + 1)));
  // Only the folders of a module format are dropped: `dist/users/index` is not `src/index`.
  const kept = stems.filter((_, at) =>
    parts.slice(1, at + 1).every((it) => OUTPUT_FOLDER.test(it)),
  );
  return kept
    .flatMap((stem) => [join(home, "src", stem), join(home, stem)])
    .flatMap((stem) => [".ts", ".tsx", ".mts", ".cts"].map((extension) => stem + extension))
    .find((each) => statOf(each)?.isFile());
}

function reexport(source: string, from: string): string {
  const path = relative(dirname(from), source).replaceAll(sep, "/");
  const specifier = JSON.stringify(`./${path.replace(/\.([cm]?)tsx?$/, ".$1js")}`);
  const hasDefault = /\bexport\s+default\b|\bas\s+default\b/.test(readFileSync(source, "utf8"));
  return `export * from ${specifier};\n${hasDefault ? `export { default } from ${specifier};\n` : ""}`;
}
