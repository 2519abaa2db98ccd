import { resolve } from "node:path";
import type { StringLiteral } from "typescript/ast";
import { isInstalled } from "../text/paths.ts";
import type { Project } from "./project.ts";

/** The files that `inputs` import, however indirectly, where a workspace also serves other inputs. */
export function importedBy(
  project: Project,
  inputs: readonly string[],
  imports: Map<string, string[]>,
): string[] {
  const reached = new Set([...inputs, ...(project.tsconfig?.augmentations ?? [])]);
  for (const name of reached) {
    if (!imports.has(name)) {
      const specifiers = isInstalled(name) ? [] : (project.sourceFile(name)?.imports ?? []);
      const resolved = specifiers.map((specifier) =>
        project.program.getResolvedModuleFromModuleSpecifier(specifier as StringLiteral),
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
export function soughtBy(project: Project): string[] {
  return [...project.log.absent]
    .filter((name) => !/\/node_modules(?:\/|$)|\.(?:json|[cm]?jsx?)$/.test(name))
    .map((name) => resolve(name));
}
