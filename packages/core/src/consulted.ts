import { resolve } from "node:path";
import type { StringLiteral } from "typescript/ast";
import type { Workspace } from "./compiler/workspace.ts";
import { isInstalled } from "./source/paths.ts";

/** The files that `inputs` import, however indirectly, where a workspace also serves other inputs. */
export function importedBy(
  workspace: Workspace,
  inputs: readonly string[],
  imports: Map<string, string[]>,
): string[] {
  const reached = new Set([...inputs, ...(workspace.tsconfig?.augmentations ?? [])]);
  for (const name of reached) {
    if (!imports.has(name)) {
      const specifiers = isInstalled(name) ? [] : (workspace.sourceFile(name)?.imports ?? []);
      const resolved = specifiers.map((specifier) =>
        workspace.program.getResolvedModuleFromModuleSpecifier(specifier as StringLiteral),
      );
      imports.set(
        name,
        resolved.flatMap((module) => module?.resolvedFileName ?? []),
      );
    }
    for (const imported of imports.get(name) ?? []) reached.add(imported);
  }
  return [...reached];
}

/** The places where the compiler looked in vain for one of the user's own modules. */
export function soughtBy(workspace: Workspace): string[] {
  return [...workspace.log.absent]
    .filter((name) => !/\/node_modules(?:\/|$)|\.(?:json|[cm]?jsx?)$/.test(name))
    .map((name) => resolve(name));
}
