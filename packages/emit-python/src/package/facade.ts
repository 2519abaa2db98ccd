import type { Printer } from "../print/expressions.ts";
import { sortNames } from "../print/imports.ts";
import { INDENT } from "../print/layout.ts";
import { joinBlocks, printExports, printHeader } from "../print/module.ts";
import type { Definition, Unit } from "../syntax/tree.ts";
import { printRelativeImports, type RelativeImport } from "./imports.ts";
import { groupBy } from "./modules.ts";
import { relativeModule } from "./paths.ts";

export interface Folder {
  path: readonly string[];
  sources: readonly string[];
  /** The names of its public submodules. */
  children: Set<string>;
  offered: Set<Definition>;
}

/** With more names than this, checkers are shown whole files by `import *`. */
const MAX_LISTED = 3000;

/** An `__init__.py`, which imports nothing until a name is used, and shows checkers all of them. */
export function printFacade(
  { path, sources, children, offered }: Folder,
  printer: Printer,
): string {
  const { layout } = printer;
  const from = (to: readonly string[]): string => relativeModule([...path, "__init__"], to);
  // Python sets a submodule as an attribute when it is imported, over whatever had that name.
  const definitions = [...offered].filter(({ name }) => !children.has(name));
  const byUnit = groupBy(definitions, ({ unit }) => unit as Unit);
  const isListed = definitions.length <= MAX_LISTED;

  const imports: RelativeImport[] = [...children].map((name) => ({
    module: ".",
    name,
    isExport: true,
  }));
  const tables = children.size > 0 ? [[".", ...[...children].sort()]] : [];
  for (const [unit, held] of [...byUnit].sort(([a], [b]) => (`${a.path}` < `${b.path}` ? -1 : 1))) {
    const module = from(unit.path);
    const names = sortNames(held.map(({ name }) => name));
    const isWhole = !isListed && /^\._part\d+$/.test(module);
    for (const name of isWhole ? ["*"] : names) imports.push({ module, name });
    tables.push([module, ...names]);
  }
  const hasStar = imports.some(({ name }) => name === "*");
  if (hasStar) printer.brokenRules.add("F401").add("F403");
  if (imports.length === 0) return joinBlocks([printHeader(sources, printer)], []);

  // Ruff cannot see that `offer` defines the names of `__all__`.
  if (!hasStar) printer.brokenRules.add("TC004");

  // Without `__all__`, a name counts as exported only if it is imported under its own name again.
  const shown = hasStar
    ? imports.map((each) => (each.name === "*" ? each : { ...each, isExport: true }))
    : imports;
  const rows = tables.map((words) => printTable(words, layout.width));
  const lines = [
    "if TYPE_CHECKING:",
    printRelativeImports(shown, layout, INDENT),
    "else:",
    `${INDENT}from ${from(["_lazy"])} import offer as _offer`,
    "",
    `${INDENT}_offer(`,
    `${INDENT}${INDENT}__name__,`,
    ...rows,
    `${INDENT})`,
  ];
  // With the submodules in it, `import *` would replace the user's `typing` by that of typing.ts.
  const names = definitions.map(({ name }) => name);
  const exports = hasStar || names.length === 0 ? [] : [printExports(names, printer)];
  return joinBlocks(
    [
      printHeader(sources, printer),
      "from typing import TYPE_CHECKING",
      lines.join("\n"),
      ...exports,
    ],
    [],
  );
}

/** One argument of `offer`, as a string that is wrapped to the width. */
function printTable(words: readonly string[], width: number): string {
  const indent = INDENT + INDENT;
  const line = `${indent}"${words.join(" ")}",`;
  if (line.length <= width) return line;
  const lines = [`${indent}"""${words[0]}`];
  for (const word of words.slice(1)) {
    const last = lines.at(-1) ?? "";
    if (last.length + word.length + 5 > width) lines.push(indent + word);
    else lines[lines.length - 1] = `${last} ${word}`;
  }
  return `${lines.join("\n")}""",`;
}
