import type { StringLiteral } from "typescript/ast";
import { isInstalled } from "../text/paths.ts";
import type { Project } from "./project.ts";

/** The inputs, and the files that they import, however indirectly. Packages are not entered. */
export function importedBy(project: Project, inputs: readonly string[]): Set<string> {
  const { program, compiler } = project;
  const reached = new Set(inputs);
  for (const name of reached) {
    const specifiers = isInstalled(name) ? [] : (project.sourceFile(name)?.imports ?? []);
    const modules = compiler.ask(specifiers, (specifier) =>
      program.getResolvedModuleFromModuleSpecifier.gen(specifier as StringLiteral),
    );
    for (const module of modules) if (module) reached.add(module.resolvedFileName);
  }
  return reached;
}
