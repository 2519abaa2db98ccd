// A mapped type keeps the place where a key is declared even when it gives the key another type.
import {
  type ConditionalTypeNode,
  type IndexedAccessTypeNode,
  type MappedTypeNode,
  type Node,
  SyntaxKind,
  type TypeAliasDeclaration,
  type TypeReferenceNode,
} from "typescript/ast";
import { referenceName } from "../../binder/generics.ts";
import type { Context } from "../context.ts";

/**
 * Whether a computation gives keys types of its own making: none of them, as `Partial<T>`, all of
 * them, as `{ [K in keyof T]: string }`, or perhaps some. The nodes in `schemas` are not entered.
 */
export function retypedKeys(
  context: Context,
  root: Node,
  schemas: ReadonlySet<Node | undefined>,
): "none" | "some" | "all" {
  const declarationsOf = (node: Node): readonly Node[] => {
    const name = node.kind === SyntaxKind.TypeReference ? referenceName(node) : undefined;
    const target = name && context.names.resolve(name);
    return target?.kind === "entity" ? target.entity.nodes : [];
  };
  const childrenOf = (node: Node): Node[] => {
    const children: Node[] = [];
    node.forEachChild((child) => void children.push(child));
    return children;
  };

  const entered = new Set<Node>();
  /** Whether a result of `node` may be a string, number or object that no type argument gave. */
  const invents = (node: Node | undefined): boolean => {
    if (!node || entered.has(node)) return false;
    entered.add(node);
    switch (node.kind) {
      case SyntaxKind.StringKeyword:
      case SyntaxKind.NumberKeyword:
      case SyntaxKind.TemplateLiteralType:
      case SyntaxKind.TypeLiteral:
      case SyntaxKind.InterfaceDeclaration:
        return true;
      case SyntaxKind.IndexedAccessType:
        // `Other["id"]` is a fixed type, where `T[K]` is the key's own.
        return (node as IndexedAccessTypeNode).indexType.kind === SyntaxKind.LiteralType;
      case SyntaxKind.FunctionType:
        return false;
      case SyntaxKind.ConditionalType:
        return [
          (node as ConditionalTypeNode).trueType,
          (node as ConditionalTypeNode).falseType,
        ].some(invents);
      case SyntaxKind.MappedType:
      case SyntaxKind.TypeAliasDeclaration:
        return invents((node as MappedTypeNode | TypeAliasDeclaration).type);
      case SyntaxKind.TypeReference:
        return [...((node as TypeReferenceNode).typeArguments ?? []), ...declarationsOf(node)].some(
          invents,
        );
      default:
        return childrenOf(node).some(invents);
    }
  };
  const looksUp = (node: Node): boolean =>
    node.kind === SyntaxKind.IndexedAccessType || childrenOf(node).some(looksUp);

  const top = (declarationsOf(root)[0] as TypeAliasDeclaration | undefined)?.type ?? root;
  const template = top.kind === SyntaxKind.MappedType ? (top as MappedTypeNode).type : undefined;
  if (template && !looksUp(template) && !context.dependencies.queriesBehind(template).length)
    return "all";
  const reached = new Set([root]);
  for (const node of reached) {
    if (schemas.has(node)) continue;
    if (node.kind === SyntaxKind.MappedType && invents(node)) return "some";
    for (const next of [...childrenOf(node), ...declarationsOf(node)]) reached.add(next);
  }
  return "none";
}
