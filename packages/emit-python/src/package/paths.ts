import { packageOf } from "../naming/files.ts";
import { snakeCase, toName } from "../naming/identifiers.ts";
import { KEYWORDS } from "../naming/reserved.ts";

/** Names that Windows keeps for devices, and those of the package's own files. */
const RESERVED =
  /^(?:con|prn|aux|nul|com\d|lpt\d|_helpers|_lazy|_library|_services|_index|_part\d+|_\w+_bases\d*)$/;

/** Folders that say how a package was built, and nothing of what is in them. */
const BUILD_FOLDERS = new Set("build cjs dist esm lib out src types typings".split(" "));

/** File systems take 255 bytes, of which Python's cache needs some. */
const MAX_LENGTH = 60;

/** A valid module name, in lower case so that no file system confuses two. */
export function moduleName(source: string): string {
  const words = snakeCase(source.replace(/^[^\p{L}\p{N}_]+/u, "")).replace(
    /[^\p{L}\p{M}\p{N}_]+/gu,
    "_",
  );
  const name = [...toName(words).toLowerCase()].slice(0, MAX_LENGTH).join("");
  return KEYWORDS.has(name) || RESERVED.test(name) || name === "_" ? `${name}_` : name;
}

/**
 * Gives the path of a source file's module, before collisions. As with the compiler's `rootDir`,
 * paths start at the deepest folder that holds every input. An `index` file stands for its folder.
 */
export function modulePaths(sources: readonly string[]): (file: string) => string[] {
  const [first = [], ...others] = sources.map((source) => partsOf(source).slice(0, -1));
  const base = others.reduce((shared, each) => shared.slice(0, sharedLength(shared, each)), first);
  const own = new Set(sources.map(packageOf));
  return (file) => {
    const name = packageOf(file);
    const parts = partsOf(file.replace(/(?:\.d)?\.\w+$/, ""));
    if (own.has(name)) {
      const shared = sharedLength(base, parts.slice(0, -1));
      const inside = parts.slice(shared).filter((part) => part !== "..");
      return withoutIndex(inside, /^index$/).map(moduleName);
    }
    const start = name === "" ? 0 : parts.lastIndexOf("node_modules") + 1 + name.split("/").length;
    const inside = parts
      .slice(start)
      .filter(
        (part, at, all) => part !== ".." && (at === all.length - 1 || !BUILD_FOLDERS.has(part)),
      );
    const top = name === "" ? [] : [name.replace(/^@types\//, "")];
    return [...top, ...withoutIndex(inside, /^(?:index|main)$/)].map(moduleName);
  };
}

/** Under pnpm, an input is named by its link and what it imports by the store's path. */
function partsOf(file: string): string[] {
  const parts = file.split("/");
  return parts.slice(Math.max(0, parts.lastIndexOf("node_modules")));
}

function withoutIndex(parts: string[], index: RegExp): string[] {
  return index.test(parts.at(-1) ?? "") ? parts.slice(0, -1) : parts;
}

export function sharedLength(left: readonly string[], right: readonly string[] = []): number {
  const length = left.findIndex((part, index) => part !== right[index]);
  return length < 0 ? left.length : length;
}

/** How the module at `from` names the one at `to` in an import: `.orders`, `..billing.tax`. */
export function relativeModule(from: readonly string[], to: readonly string[]): string {
  const folder = from.slice(0, -1);
  const shared = sharedLength(folder, to);
  return ".".repeat(folder.length - shared + 1) + to.slice(shared).join(".");
}
