import nodePath, { type PlatformPath, posix } from "node:path";

/** Folders of other people's code, which no search enters unasked. */
export const FOREIGN_FOLDERS: readonly string[] = ["node_modules", "site-packages"];

/** An asset's name as bundlers want it, or undefined if it would leave their output folder. */
export function assetName(asset: string): string | undefined {
  const name = posix.normalize(asset.replaceAll("\\", "/"));
  return /^(\/|[a-z]:|\.\.?(\/|$))|\/$/i.test(name) ? undefined : name;
}

/** `protocol` for `src/protocol.d.ts`. */
export function stem(file: string, path: PlatformPath = nodePath): string {
  return path.basename(file).replace(/(?<=.)(\.d)?\.[^.]+$/i, "");
}

/** Equal for two paths that the system takes for one. Windows and macOS ignore case by default. */
export function pathKey(
  file: string,
  path: PlatformPath = nodePath,
  platform: string = process.platform,
): string {
  const key = path.normalize(file);
  if (path.sep === "\\") return key.toLowerCase();
  return platform === "darwin" ? key.normalize().toLowerCase() : key;
}

/** Whether `name` is a plain path below a folder, with `/` between its parts, on every system. */
export function isFolderEntry(name: string): boolean {
  return name.split("/").every((part) => !/^\.{0,2}$|[\\:\p{Cc}\u2028\u2029]/u.test(part));
}

export function isGlob(input: string): boolean {
  return /[*?[{]|[!+@]\(/.test(input);
}

/** Splits a glob into the folder that it starts in, and the pattern below that. */
export function splitGlob(
  root: string,
  glob: string,
  path: PlatformPath = nodePath,
): { folder: string; pattern: string } {
  // The root's own name may hold brackets, which are no part of the pattern.
  const within = path.join(root, path.sep);
  const own = glob.startsWith(within) ? glob.slice(within.length) : glob;
  const parts = own.split(path.sep === "\\" ? /[\\/]/ : "/");
  const first = parts.findIndex(isGlob);
  const plain = first < 0 ? parts.length - 1 : first;
  const start = parts.slice(0, plain).map((part) => `${part}/`);
  return { folder: path.resolve(root, start.join("")), pattern: parts.slice(plain).join("/") };
}
