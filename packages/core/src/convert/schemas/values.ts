// Which values are schemas, and where a module keeps them.
import { type Identifier, type Node, SyntaxKind } from "typescript/ast";
import type { Type as CheckerType } from "typescript/sync";
import type { Compilation } from "../../binder/compilation.ts";

const MOST_KEYS = 100;

export function isSchema(type: CheckerType): boolean {
  const has = (key: string): boolean => type.getProperty(key) !== undefined;
  return (
    isObject(type) &&
    (has("~standard") || has("~kind") || has("~unsafe") || (has("static") && has("params")))
  );
}

const isObject = (type: CheckerType): boolean => type.isObjectType() || type.isIntersectionType();

/** Whether a value is a schema, returns one, or has one among its members or theirs. */
export function holdsSchema(compilation: Compilation, type: CheckerType, depth = 2): boolean {
  if (!isObject(type)) return false;
  if (isSchema(type)) return true;
  if (depth === 0) return false;
  const checker = compilation.typeChecker();
  const inner = [
    ...type.getCallSignatures().map((signature) => checker.getReturnTypeOfSignature(signature)),
    ...compilation.types.ofSymbols(type.getProperties().slice(0, MOST_KEYS)),
  ];
  return inner.some((each) => each && holdsSchema(compilation, each, depth - 1));
}

const HOLDERS = new Set([
  SyntaxKind.VariableDeclaration,
  SyntaxKind.BindingElement,
  SyntaxKind.ClassDeclaration,
]);
const TRANSPARENT = new Set([
  SyntaxKind.VariableDeclaration,
  SyntaxKind.VariableDeclarationList,
  SyntaxKind.VariableStatement,
  SyntaxKind.BindingElement,
  SyntaxKind.ObjectBindingPattern,
  SyntaxKind.ArrayBindingPattern,
  SyntaxKind.ModuleBlock,
]);

/** The names that lead to a declared value from the top level of its module. One in a function has none. */
export function pathTo(declaration: Node): string[] | undefined {
  if (declaration.kind === SyntaxKind.ExportAssignment) return ["default"];
  if (!HOLDERS.has(declaration.kind)) return undefined;
  const nameOf = (node: Node): string => (node as { name?: Identifier }).name?.text ?? "default";
  const path = [nameOf(declaration)];
  for (let outer = declaration.parent; outer.kind !== SyntaxKind.SourceFile; outer = outer.parent) {
    if (outer.kind === SyntaxKind.ModuleDeclaration) path.unshift(nameOf(outer));
    else if (!TRANSPARENT.has(outer.kind)) return undefined;
  }
  return path.every((name) => /^[\p{ID_Continue}$]+$/u.test(name)) ? path : undefined;
}
