// Lays out built packages so that they install with nothing of ours in a registry.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { fail, root } from "./setup.js";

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

/**
 * Lays out the command so that Node runs it with no install: its dependencies come along, and with
 * them this platform's compiler.
 * @param {string} target
 */
export function stageCommand(target) {
  const command = /** @type {Package} */ (packages.get("typeferry"));
  const { own, thirdParty } = closureOf([command]);
  stage(command, target);
  for (const each of own) stage(each, join(target, "node_modules", each.manifest.name));
  // Packages stand at the top where they can, which keeps the paths short enough for Windows.
  const top = new Map(Object.keys(thirdParty).map((name) => [name, installedAt(name, root)]));
  for (const [name, source] of top) copyPackage(source, join(target, "node_modules", name), top);
}

/**
 * Copies an installed package. What it needs joins `top`, or goes inside it if `top` has another version.
 * @param {string} source @param {string} copy @param {Map<string, string>} top
 */
function copyPackage(source, copy, top) {
  const { name, dependencies = {} } = JSON.parse(
    readFileSync(join(source, "package.json"), "utf8"),
  );
  // The compiler reads its own declaration files. Nothing reads those of the others.
  const unused = name.startsWith("@typescript/")
    ? /^node_modules/
    : /^node_modules|\.(map|[cm]?ts)$/;
  cpSync(source, copy, { recursive: true, filter: (file) => !unused.test(relative(source, file)) });
  const compiler = `@typescript/typescript-${process.platform}-${process.arch}`;
  for (const needed of name === "typescript" ? [compiler] : Object.keys(dependencies)) {
    const found = installedAt(needed, source);
    if (!top.has(needed)) top.set(needed, found);
    else if (top.get(needed) !== found) copyPackage(found, join(copy, "node_modules", needed), top);
  }
}

/**
 * The real folder of the package that an import in `folder` finds.
 * @param {string} name @param {string} folder @returns {string}
 */
function installedAt(name, folder) {
  const link = join(folder, "node_modules", name);
  if (existsSync(link)) return realpathSync(link);
  return dirname(folder) === folder
    ? fail(`${name} is not installed.`)
    : installedAt(name, dirname(folder));
}
