/*
 * A placement puts a part of a type somewhere else in the project. `put(scope, n, fill)` opens a
 * file or a block, and calls `fill(there)`, which builds the part there and gives `{ declaration }`.
 * `declaration(name)` is a statement that gives the part a name. `put` returns the name by which
 * `scope` reaches it. `fill.isValue` is set when the part is a constant.
 */
import { posix } from "node:path";
import { json, variant } from "../grammar/combinators.ts";
import { isInPackage, namespaceIn, relativePath, specifierOf } from "./layout.ts";

const DECOY = '{ decoy: "wrong file" }';

/** Declares the part in the module `there`, and gives its exported name. */
function exported(there, fill, name) {
  const { declaration } = fill(there);
  const own = name ?? there.name();
  there.declare(declaration(own));
  there.declare(`export { ${own} };`);
  return own;
}

/** One of the ways to reach an export. A script must not import, or it would be a module. */
function imported(scope, n, specifier, name, isValue) {
  const from = json(specifier);
  if (scope.file.isScript) return `import(${from}).${name}`;
  const local = scope.project.unique("I");
  const [line, text] = variant(n, [
    [`import { ${name} as ${local} } from ${from};`, local],
    [`import * as ${local} from ${from};`, `${local}.${name}`],
    ...(isValue ? [] : [[`import type { ${name} as ${local} } from ${from};`, local]]),
    ...(isValue ? [] : [["", `import(${from}).${name}`]]),
  ]);
  scope.file.imports.push(line);
  return text;
}

function sibling(scope, n) {
  const folder = posix.dirname(scope.file.path);
  const extension = isInPackage(scope) || n % 4 === 0 ? ".d.ts" : ".ts";
  return scope.project.file(`${folder}/${scope.project.unique("m")}${extension}`);
}

function newPackage({ project }, entry = "index.d.ts", manifest = { types: entry }) {
  const name = project.unique("dep");
  const folder = `node_modules/${name}`;
  project.texts[`${folder}/package.json`] = json({ name, version: "1.0.0", ...manifest });
  return { name, folder, there: project.file(`${folder}/${entry}`) };
}

/** A file that nothing imports, and that the program holds all the same. */
function unimported(scope, n, isScript) {
  const { project } = scope;
  const name = project.unique("g");
  const reference = (text) => scope.file.references.push(`/// <reference ${text} />`);
  if (n % 3 === 0) {
    if (project.configured && n % 2) project.types.push(name);
    else reference(`types="${name}"`);
    project.texts[`node_modules/@types/${name}/package.json`] = json({ types: "index.d.ts" });
    return project.file(`node_modules/@types/${name}/index.d.ts`, { isScript });
  }
  const path = `src/${name}${n % 3 === 1 && (project.hasScripts || !isScript) ? "" : ".d"}.ts`;
  if (!project.configured) reference(`path="${relativePath(scope, path)}"`);
  return project.file(path, { isScript });
}

/** Declares a global with `statement(there)`, in a script or under `declare global`. */
function declareGlobal(scope, n, statement) {
  const isScript = n % 4 > 0;
  const there = unimported(scope, n >> 2, isScript);
  const line = statement(there);
  there.declare(isScript ? line : `declare global { ${line.replace(/^declare /, "")} }`);
}

const anywhere = {
  module(scope, n, fill) {
    const there = sibling(scope, n);
    const name = exported(there, fill);
    return imported(scope, n >> 2, specifierOf(scope, there.file.path), name, fill.isValue);
  },
  barrel(scope, n, fill) {
    const [there, barrel] = [sibling(scope, n), sibling(scope, n >> 2)];
    const name = exported(there, fill);
    const [clause, offered] = variant(n >> 4, [
      ["*", name],
      [`{ ${name} as N1 }`, "N1"],
      [`{ ${name} as default }`, "default"],
    ]);
    barrel.declare(`export ${clause} from ${json(specifierOf(barrel, there.file.path))};`);
    return imported(scope, n >> 6, specifierOf(scope, barrel.file.path), offered, fill.isValue);
  },
  /** By `paths`, or by a subpath import that names the output folder, where a stale build lies. */
  mappedPath(scope, n, fill) {
    const { project } = scope;
    if (!project.configured || isInPackage(scope)) return anywhere.module(scope, n, fill);
    const stem = project.unique("m");
    const name = exported(project.file(`src/${stem}.ts`), fill);
    project.decoy(`dist/${stem}.d.ts`, `export type ${scope.applied(name)} = ${DECOY};`);
    return imported(
      scope,
      n >> 1,
      variant(n, [`#app/${stem}`, `@/${stem}.js`]),
      name,
      fill.isValue,
    );
  },
  package(scope, n, fill) {
    const { name, there } = newPackage(scope);
    return imported(scope, n, name, exported(there, fill), fill.isValue);
  },
  exportConditions(scope, n, fill) {
    const holding = scope.project.conditions(isInPackage(scope));
    const offered = [
      ...variant(n, [["source"], ["node"], ["browser", "node"], ["import", "require"]]),
      "default",
    ];
    const chosen = offered.find((each) => holding.includes(each)) ?? "default";
    const exports = Object.fromEntries(offered.map((each) => [each, { types: `./${each}.d.ts` }]));
    const { name, folder, there } = newPackage(scope, `${chosen}.d.ts`, { exports });
    const own = exported(there, fill);
    for (const each of offered.filter((other) => other !== chosen)) {
      scope.project.decoy(
        `${folder}/${each}.d.ts`,
        `export type ${scope.applied(own)} = ${DECOY};`,
      );
    }
    return imported(scope, n >> 2, name, own, fill.isValue);
  },
  ambientModule(scope, n, fill) {
    const there = unimported(scope, n - (n % 3) + 2, true);
    const [module, name] = [scope.project.unique("virtual"), scope.project.unique("E")];
    const line = fill(there)
      .declaration(name)
      .replace(/^declare /, "");
    there.declare(`declare module "${module}" { export ${line} }`);
    return imported(scope, n >> 2, module, name, fill.isValue);
  },
  global(scope, n, fill) {
    const name = scope.project.unique("G");
    declareGlobal(scope, n, (there) => fill(there).declaration(name));
    return name;
  },
  namespace(scope, _, fill) {
    const there = namespaceIn(scope);
    const { declaration } = fill(there);
    const name = there.name();
    const line = `export ${declaration(name).replace(/^declare /, "")}`;
    const space = scope.name();
    scope.declare([`namespace ${space} {`, ...there.lines, line, "}"].join("\n"));
    return `${space}.${name}`;
  },
  /** A package that is not built yet. Typeferry cannot know the type, so it must warn. */
  unbuilt(scope, n, fill) {
    if (n % 3) return anywhere.module(scope, n, fill);
    const { name, folder, there } = newPackage(scope);
    scope.project.unbuilt.push(folder);
    return imported(scope, n >> 2, name, exported(there, fill), fill.isValue);
  },
};

/** These add a member from a second file. `fill.member()` gives its text. */
const forObjects = {
  mergedGlobal(scope, n, fill) {
    const name = scope.project.unique("G");
    declareGlobal(scope, n, (there) => fill(there).declaration(name, "interface"));
    declareGlobal(scope, n >> 5, () => `interface ${scope.applied(name)} ${fill.member()}`);
    return name;
  },
  augmented(scope, n, fill) {
    const { project } = scope;
    const dependency = n % 2 ? newPackage(scope) : undefined;
    const there = dependency?.there ?? sibling(scope, n >> 1);
    const name = project.unique("E");
    there.declare(`export ${fill(there).declaration(name, "interface")}`);
    const from = (other) => dependency?.name ?? specifierOf(other, there.file.path);
    const augmentation = (other, member) =>
      `import ${json(from(other))};\ndeclare module ${json(from(other))} { interface ${scope.applied(name)} ${member} }`;
    const augmenting = unimported(scope, n >> 3, false);
    augmenting.declare(augmentation(augmenting, fill.member()));
    // Neither `include` nor `types` names these, so they add nothing.
    const path = variant(n >> 6, [
      `scripts/${name}.ts`,
      `node_modules/@types/unused-${name}/index.d.ts`,
    ]);
    project.decoy(path, augmentation({ file: { path } }, DECOY));
    return imported(scope, n >> 8, from(scope), name);
  },
};

export const placements = { ...anywhere, ...forObjects };

/** The placements that a node of each nonterminal may have. */
export const placementsFor = {
  scalar: Object.keys(anywhere),
  type: Object.keys(anywhere),
  object: Object.keys(placements),
};
