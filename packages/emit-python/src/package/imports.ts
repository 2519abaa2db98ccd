import { printImport, sortModules, sortNames } from "../print/imports.ts";
import type { Layout } from "../print/layout.ts";
import { groupBy } from "./modules.ts";

/** `from module import name as local`, where `module` is relative. */
export interface RelativeImport {
  module: string;
  name: string;
  local?: string;
  /** Written as `name as name`, which tells checkers that it is exported. */
  isExport?: boolean;
}

/** The statements in isort's order: the farthest module first, and a line for each renaming. */
export function printRelativeImports(
  imports: readonly RelativeImport[],
  layout: Layout,
  indent = "",
): string {
  const byModule = groupBy(imports, ({ module }) => module);
  const level = (module: string): number => module.search(/[^.]|$/);
  const modules = sortModules(byModule.keys()).sort((a, b) => level(b) - level(a));
  const statements = modules.flatMap((module) => {
    const byName = groupBy(byModule.get(module) ?? [], ({ name }) => name);
    const names = sortNames([...byName.keys()], true);
    const isPlain = (name: string): boolean => {
      const { local = name, isExport } = byName.get(name)?.[0] ?? {};
      return local === name && !isExport;
    };
    const plain = names.filter(isPlain);
    return names.flatMap((name) => {
      if (!isPlain(name))
        return printImport(
          module,
          [`${name} as ${byName.get(name)?.[0]?.local ?? name}`],
          layout,
          indent,
        );
      return name === plain[0] ? printImport(module, plain, layout, indent) : [];
    });
  });
  return statements.join("\n");
}
