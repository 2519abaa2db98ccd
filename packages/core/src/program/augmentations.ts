import { SyntaxKind } from "typescript/ast";
import type { Project } from "./project.ts";

/**
 * Whether any file of the program augments a module. At the top of a script, `declare module "x"`
 * makes a module instead, so the many such files of `@types/node` need not be fetched.
 */
export function augmentsAModule(project: Project): boolean {
  const { checker, compiler, log } = project;
  const files = [...log.records].filter(([, { moduleBlock }]) => moduleBlock);
  const modules = compiler.ask(files, ([name]) => checker.getSymbolOfSourceFile.gen(name));
  return files.some(
    ([name, { moduleBlock }], index) =>
      (moduleBlock === "nested" || modules[index]) &&
      project
        .sourceFile(name)
        ?.moduleAugmentations.some(({ kind }) => kind === SyntaxKind.StringLiteral),
  );
}
