import { readFileSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";

const modules = new Map<string, { exports: unknown }>();
const uncached = new Map<string, Script>();

/**
 * `require` for the command's own files, with V8's compiled code kept beside them. Node has such
 * a cache only from 22.1. It holds no results, and where it cannot be written it is done without.
 */
export function loadCached(file: string): unknown {
  const known = modules.get(file);
  if (known) return known.exports;
  const module = { exports: {} };
  modules.set(file, module);
  // V8 itself checks only its version, its flags and the length of the source.
  const cache = `${file}.${Math.trunc(statSync(file).mtimeMs)}-${process.version}.v8`;
  const cachedData = attempt(() => readFileSync(cache));
  const source = `(function (exports, require, module, __filename, __dirname) {${readFileSync(file, "utf8")}\n})`;
  const script = new Script(source, { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    if (uncached.size === 0) process.once("exit", save);
    uncached.set(cache, script);
  }
  let ordinary: NodeJS.Require | undefined;
  const require = (id: string): unknown => {
    if (id.startsWith("./")) return loadCached(join(dirname(file), id));
    ordinary ??= createRequire(file);
    return ordinary(id);
  };
  script.runInThisContext()(module.exports, require, module, file, dirname(file));
  return module.exports;
}

/** By the end of a run, the functions that it needed are compiled too. */
function save(): void {
  for (const [cache, script] of uncached) {
    const draft = `${cache}.${process.pid}`;
    attempt(() => {
      writeFileSync(draft, script.createCachedData());
      renameSync(draft, cache);
    });
    attempt(() => rmSync(draft, { force: true }));
  }
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
