import { existsSync, readFileSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";
import { displayPath, type Session } from "@typeferry/pipeline";

interface Manifest {
  name: string;
  exports?: unknown;
  main?: unknown;
  module?: unknown;
  browser?: unknown;
}

const JAVASCRIPT = /\.([cm]?)js$/;

/**
 * A bundler resolves a package to its JavaScript. The types are beside that, or else wherever
 * TypeScript finds them for the same import: under `types`, or in an @types package.
 */
export function declarationsOf(file: string, session: Session): string {
  if (!JAVASCRIPT.test(file)) return file;
  const beside = file.replace(JAVASCRIPT, ".d.$1ts");
  if (existsSync(beside)) return beside;
  const { root } = session.plan;
  const owner = packageAround(dirname(file));
  // The project's own JavaScript has its types in JSDoc, and `types` is only built from those.
  if (!owner || join(root, sep).startsWith(join(owner.folder, sep))) return file;
  for (const subpath of subpathsOf(`./${displayPath(owner.folder, file)}`, owner.manifest)) {
    for (const importer of [file, join(root, "index.ts")]) {
      const found = session.resolve(owner.manifest.name + subpath.slice(1), importer);
      if (found && /\.([cm]?ts|tsx)$/.test(found)) return found;
    }
  }
  return file;
}

function packageAround(folder: string): { folder: string; manifest: Manifest } | undefined {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    // One without a name only sets the `type` of a folder such as dist/esm.
    if (typeof manifest.name === "string") return { folder, manifest };
  } catch {
    // The package's top is further up.
  }
  return dirname(folder) === folder ? undefined : packageAround(dirname(folder));
}

/** The package's subpaths that resolve to `file`. They and `file` start with a dot, as in `exports`. */
function subpathsOf(file: string, { exports, main, module, browser }: Manifest): string[] {
  if (!exports) {
    const isEntry = [main ?? "index", module, browser].flatMap(targetsIn).some((entry) => {
      const path = posix.normalize(entry);
      return [path, `${path}.js`, posix.join(path, "index.js")].includes(posix.normalize(file));
    });
    return [isEntry ? "." : file.replace(JAVASCRIPT, "")];
  }
  const subpaths = Object.entries(exports).filter(([key]) => key.startsWith("."));
  return (subpaths.length > 0 ? subpaths : [[".", exports] as const]).flatMap(([subpath, value]) =>
    targetsIn(value).flatMap((target) => {
      const [start = "", end] = target.split("*");
      if (end === undefined) return target === file ? subpath : [];
      if (!file.startsWith(start) || !file.endsWith(end)) return [];
      return subpath.split("*").join(file.slice(start.length, file.length - end.length));
    }),
  );
}

/** The paths under any conditions. */
function targetsIn(value: unknown): string[] {
  if (typeof value === "string") return [value];
  return typeof value === "object" && value ? Object.values(value).flatMap(targetsIn) : [];
}
