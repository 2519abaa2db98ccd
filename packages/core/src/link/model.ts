import type { Declaration, Model } from "@typeferry/model";
import type { Converted } from "../convert/worklist.ts";
import type { Sources } from "../program/inputs.ts";
import { separateConflicts } from "./conflicts.ts";

/** Joins what was read under each tsconfig, in an order that depends on the sources alone. */
export function assemble(parts: Converted[], { names, files, narrowed }: Sources): Model {
  const byId = new Map<string, Declaration>();
  const direct = new Set<string>();
  const roots = parts.flatMap((part, index) => {
    const separated = index === 0 ? part : separateConflicts(part, byId, `:project${index}`);
    for (const declaration of separated.declarations)
      if (!byId.has(declaration.id)) byId.set(declaration.id, declaration);
    const qualified = new Set(separated.qualified);
    for (const id of separated.roots) if (!qualified.has(id)) direct.add(id);
    return separated.roots;
  });
  const qualified = [...new Set(roots)].filter((id) => !direct.has(id));
  const ranks = new Map(files.map((file, index) => [file, index]));
  const declarations = [...byId.values()].sort(({ location: a }, { location: b }) => {
    if (a.file === b.file) return a.line - b.line || a.column - b.column;
    return (
      (ranks.get(a.file) ?? files.length) - (ranks.get(b.file) ?? files.length) ||
      (a.file < b.file ? -1 : 1)
    );
  });
  return {
    version: 1,
    // Where a package manager stores a package is no part of its name.
    sources: names.map((source) => source.replace(/^.*node_modules\//, "node_modules/")),
    roots: [...new Set(roots)],
    ...(qualified.length > 0 && { qualified }),
    ...(narrowed && { narrowed }),
    declarations,
  };
}
