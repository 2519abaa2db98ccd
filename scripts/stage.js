// Lays out built packages so that they install with nothing of ours in a registry.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./setup.js";

/**
 * @typedef {{ name: string, version: string, files: string[], dependencies?: Record<string, string>, [key: string]: unknown }} Manifest
 * @typedef {{ folder: string, manifest: Manifest }} Package
 */

/** The public packages by name. @type {Map<string, Package>} */
export const packages = new Map(
  readdirSync(join(root, "packages")).map((name) => {
    const folder = join(root, "packages", name);
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    return [manifest.name, { folder, manifest }];
  }),
);

/**
 * Our packages that `tops` need, and the third-party ranges of them all.
 * @param {Package[]} tops
 */
export function closureOf(tops) {
  const all = new Set(tops);
  /** @type {Record<string, string>} */
  const thirdParty = {};
  for (const { manifest } of all) {
    for (const [name, range] of Object.entries(manifest.dependencies ?? {})) {
      const own = packages.get(name);
      if (own) all.add(own);
      else thirdParty[name] = range;
    }
  }
  return { own: [...all].slice(tops.length), thirdParty };
}

/**
 * Copies what a package ships to `target`. Its manifest gets `fields` in place of what it needs.
 * @param {Package} from @param {string} target @param {object} [fields]
 */
export function stage({ folder, manifest }, target, fields = {}) {
  mkdirSync(target, { recursive: true });
  for (const entry of [...manifest.files.filter((file) => !file.startsWith("!")), "README.md"]) {
    cpSync(join(folder, entry), join(target, entry), {
      recursive: true,
      filter: (file) => !file.endsWith(".v8"),
    });
  }
  cpSync(join(root, "LICENSE"), join(target, "LICENSE"));
  const { scripts, dependencies, devDependencies, ...kept } = manifest;
  writeFileSync(
    join(target, "package.json"),
    `${JSON.stringify({ ...kept, ...fields }, null, 2)}\n`,
  );
}
