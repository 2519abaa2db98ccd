import {
  type ConditionalTypeNode,
  type InferTypeNode,
  type InterfaceDeclaration,
  type MappedTypeNode,
  type Node,
  SyntaxKind,
  type TypeParameterDeclaration,
} from "typescript/ast";
import type { Entity } from "./file-scope.ts";

/** A type parameter, with what any of the merged declarations says of it. */
export type MergedParameter = Pick<TypeParameterDeclaration, "name" | "constraint" | "defaultType">;

export function typeParametersOf({ nodes }: Entity): MergedParameter[] {
  const merged: MergedParameter[] = [];
  for (const node of nodes) {
    for (const [index, own] of [
      ...((node as InterfaceDeclaration).typeParameters ?? []),
    ].entries()) {
      // One of another name belongs to a declaration that this one replaces.
      const earlier = merged[index]?.name.text === own.name.text ? merged[index] : undefined;
      merged[index] = {
        name: own.name,
        constraint: own.constraint ?? earlier?.constraint,
        defaultType: own.defaultType ?? earlier?.defaultType,
      };
    }
  }
  return merged;
}

/** The type parameter `name` that `node` declares for use in its child `from`. */
export function typeParameterIn(
  node: Node,
  from: Node,
  name: string,
): TypeParameterDeclaration | undefined {
  if (node.kind === SyntaxKind.MappedType) {
    const { typeParameter } = node as MappedTypeNode;
    return typeParameter.name.text === name ? typeParameter : undefined;
  }
  if (node.kind === SyntaxKind.InferType) {
    const { typeParameter } = node as InferTypeNode;
    return typeParameter.name.text === name ? typeParameter : undefined;
  }
  if (node.kind === SyntaxKind.ConditionalType) {
    // In `T extends (infer T)[] ? T : T`, only the middle `T` is the inferred one.
    const { extendsType, trueType } = node as ConditionalTypeNode;
    return from === trueType ? inferredIn(extendsType, name) : undefined;
  }
  return (node as InterfaceDeclaration).typeParameters?.find(
    (parameter) => parameter.name.text === name,
  );
}

function inferredIn(node: Node, name: string): TypeParameterDeclaration | undefined {
  const parameter =
    node.kind === SyntaxKind.InferType ? (node as InferTypeNode).typeParameter : undefined;
  if (parameter?.name.text === name) return parameter;
  // An `infer` in the `extends` clause of an inner conditional type belongs to that one.
  const inner =
    node.kind === SyntaxKind.ConditionalType && (node as ConditionalTypeNode).extendsType;
  return node.forEachChild((child) => (child === inner ? undefined : inferredIn(child, name)));
}
