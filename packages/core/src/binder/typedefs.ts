import {
  type Identifier,
  type ImportTypeNode,
  type Node,
  type QualifiedName,
  SyntaxKind,
  type TypeAliasDeclaration,
} from "typescript/ast";
import { FROM_ENUM } from "../text/jsdoc.ts";

/** `type X = …`, or the `@typedef` or `@callback` that the compiler parses into the same form. */
export function isAlias(node: Node | undefined): node is TypeAliasDeclaration {
  return (
    node?.kind === SyntaxKind.TypeAliasDeclaration ||
    node?.kind === SyntaxKind.JSTypeAliasDeclaration
  );
}

/** For a typedef that only gives an imported type its own name, as JSDoc imports do, the name in it. */
export function forwardedName(node: Node): Node | undefined {
  if (node.kind !== SyntaxKind.JSTypeAliasDeclaration) return undefined;
  const { name, type, typeParameters } = node as Node as TypeAliasDeclaration;
  const { kind, qualifier, isTypeOf, typeArguments } = type as ImportTypeNode;
  if (kind !== SyntaxKind.ImportType || isTypeOf || typeArguments || typeParameters)
    return undefined;
  const last =
    (qualifier as QualifiedName | undefined)?.right ?? (qualifier as Identifier | undefined);
  return last?.text === name.text ? qualifier : undefined;
}

export function standsForEnum(node: Node): boolean {
  return (
    node.kind === SyntaxKind.JSTypeAliasDeclaration &&
    node.getSourceFile().text.startsWith(FROM_ENUM, (node as Node as TypeAliasDeclaration).name.end)
  );
}
