import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { Script } from "node:vm";
import { crc32 } from "node:zlib";

const modules = new Map<string, { exports: unknown }>();
const uncached = new Map<string, { script: Script; source: Buffer }>();

/**
 * `require` for the command's own files, with V8's compiled code kept beside them. Node has such
 * a cache only from 22.1. It holds no results, and where it cannot be written it is done without.
 */
export function loadCached(file: string): unknown {
  const known = modules.get(file);
  if (known) return known.exports;
  const module = { exports: {} };
  modules.set(file, module);
  const cache = `${file}.${process.version}.v8`;
  const source = readFileSync(file);
  const cachedData = attempt(() => verified(readFileSync(cache), source));
  const wrapped = `(function (exports, require, module, __filename, __dirname) {${source}\n})`;
  const script = new Script(wrapped, { filename: file, cachedData });
  if (!cachedData || script.cachedDataRejected) {
    if (uncached.size === 0) process.once("exit", save);
    uncached.set(cache, { script, source });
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

/** A cache starts with these. V8 checks only the source's length, and crashes on damaged code. */
function checksums(source: Buffer, code: Buffer): Buffer {
  return Buffer.from(Uint32Array.of(crc32(source), crc32(code)).buffer);
}

function verified(cache: Buffer, source: Buffer): Buffer | undefined {
  const code = cache.subarray(8);
  return checksums(source, code).equals(cache.subarray(0, 8)) ? code : undefined;
}

/** By the end of a run, the functions that it needed are compiled too. */
function save(): void {
  for (const [cache, { script, source }] of uncached) {
    const draft = `${cache}.${process.pid}`;
    attempt(() => {
      const code = script.createCachedData();
      writeFileSync(draft, Buffer.concat([checksums(source, code), code]));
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
