import type { Target } from "../options.ts";
import { components } from "../order/components.ts";
import { dependencies, dependenciesFirst } from "../order/definitions.ts";
import type { Definition, Expression, Unit } from "../syntax/tree.ts";
import { walk, walkDefinition } from "../syntax/walk.ts";
import { groupBy, type Module } from "./modules.ts";

/** In definitions and fields. pyright gives up on a file some times larger than the first. */
const MAX_WEIGHT = 8000;
const PART_WEIGHT = 4000;

/** A file that holds definitions. */
export interface File extends Unit {
  module: Module;
  definitions: Definition[];
  /** Definitions of its module that had to move out, and that it imports to offer them. */
  moved: Definition[];
}

/** Puts each definition in a file, and gives the files with each after those that it imports. */
export function planFiles(modules: readonly Module[], target: Target): File[] {
  const folders = new Set(
    modules.flatMap(({ path }) => path.map((_, at) => path.slice(0, at).join("."))),
  );
  const files = modules.flatMap((module) =>
    filesOf(module, module.path.length === 0 || folders.has(module.path.join("."))),
  );
  const needs = (definition: Definition): Definition[] => neededAtImport(definition, target);
  const importsOf = (file: File, edgesOf: typeof needs): File[] => {
    const used = [...file.moved, ...file.definitions.flatMap(edgesOf)];
    return [...new Set(used.map(({ unit }) => unit as File))].filter((each) => each !== file);
  };

  for (const cycle of components([...files], (file) => importsOf(file, needs))) {
    if (cycle.length > 1) files.push(...moveBasesOut(cycle, needs));
  }
  const uses = new Map(files.map((file) => [file, importsOf(file, dependencies)]));
  for (const cycle of components(files, (file) => uses.get(file) ?? [])) {
    const inside = new Set(cycle);
    for (const file of cycle.length > 1 ? cycle : []) {
      const needed = new Set(importsOf(file, needs));
      file.deferred = new Set(
        uses.get(file)?.filter((each) => inside.has(each) && !needed.has(each)),
      );
    }
  }
  return components(
    files,
    (file) => uses.get(file)?.filter((each) => !file.deferred.has(each)) ?? [],
  ).flat();
}

function createFile(module: Module, path: string[], definitions: Definition[]): File {
  const file: File = { module, path, definitions, moved: [], deferred: new Set() };
  for (const definition of definitions) definition.unit = file;
  return file;
}

function weightOf(definition: Definition): number {
  return (
    1 + (definition.kind === "class" ? definition.fields.length + definition.methods.length : 0)
  );
}

/** A module that is a folder keeps its own definitions in private files. */
function filesOf(module: Module, isFolder: boolean): File[] {
  const { path, definitions } = module;
  if (definitions.reduce((sum, each) => sum + weightOf(each), 0) <= MAX_WEIGHT) {
    return [createFile(module, isFolder ? [...path, "_index"] : path, [...definitions])];
  }
  let weight = 0;
  const parts = groupBy(dependenciesFirst(definitions), (definition) => {
    weight += weightOf(definition);
    return Math.floor(weight / PART_WEIGHT);
  });
  return [...parts.values()].map((part, at) =>
    createFile(module, [...path, `_part${at + 1}`], part),
  );
}

/** What a definition cannot name in quotes: its bases, and the enums whose members it has. */
function neededAtImport(definition: Definition, { dialect }: Target): Definition[] {
  const needed: Definition[] = [];
  const add = (each: Expression): void => {
    if (each.kind === "reference") needed.push(each.target);
  };
  for (const base of definition.kind === "class" ? definition.bases : []) {
    if (dialect.instantiatesGenerics) walk(base, add);
    else add(base);
  }
  walkDefinition(definition, (each) => {
    if (each.kind === "member") needed.push(each.target);
  });
  return needed;
}

/**
 * Where files need each other's classes at import, as when each has a base of the other's, those
 * classes move to private files. One at a level needs only its own file and lower levels.
 */
function moveBasesOut(cycle: File[], needs: (definition: Definition) => Definition[]): File[] {
  const inside = new Set<Unit | undefined>(cycle);
  const needsInside = (each: Definition): Definition[] =>
    needs(each).filter(({ unit }) => inside.has(unit));
  const wanted = cycle.flatMap((file) =>
    file.definitions.flatMap(needsInside).filter(({ unit }) => unit !== file),
  );
  const levels = new Map<Definition, number>();
  for (const definition of components(wanted, needsInside).flat()) {
    const below = needsInside(definition).map(
      (each) => (levels.get(each) ?? 0) + Number(each.unit !== definition.unit),
    );
    levels.set(definition, Math.max(0, ...below));
  }
  return cycle.flatMap((file) => {
    const moved = file.definitions.filter((each) => levels.has(each));
    file.definitions = file.definitions.filter((each) => !levels.has(each));
    if (file.path === file.module.path) file.moved = moved;
    const stem = `_${file.path.at(-1)?.replace(/^_+/, "")}_bases`;
    return [...groupBy(moved, (each) => levels.get(each) ?? 0)].map(([level, definitions]) =>
      createFile(
        file.module,
        [...file.path.slice(0, -1), level ? `${stem}${level + 1}` : stem],
        definitions,
      ),
    );
  });
}
