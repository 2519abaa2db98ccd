import {
  type IndexedAccessTypeNode,
  type InterfaceDeclaration,
  type LiteralTypeNode,
  type MethodSignatureDeclaration,
  type Node,
  type PropertySignatureDeclaration,
  SyntaxKind,
  type TypeReferenceNode,
} from "typescript/ast";
import { scalarOf } from "./constant.ts";
import type { NameResolver } from "./name-resolver.ts";
import { isAlias } from "./typedefs.ts";

type Member = PropertySignatureDeclaration | MethodSignatureDeclaration;

const membersByKey = new WeakMap<Node, Map<string, Node[]>>();

/**
 * The member that `User["id"]` picks, where the source shows it: the key is a literal, and the
 * object is written out, has no type parameters, and declares that key once.
 */
export function pickedMember(names: NameResolver, node: Node, depth = 0): Member | undefined {
  if (node.kind !== SyntaxKind.IndexedAccessType || depth > 20) return undefined;
  const { objectType, indexType } = node as IndexedAccessTypeNode;
  const key =
    indexType.kind === SyntaxKind.LiteralType && scalarOf((indexType as LiteralTypeNode).literal);
  if (typeof key !== "string") return undefined;
  const [member, other] = bodiesOf(names, objectType, depth).flatMap((body) =>
    declaring(body, key),
  );
  const isPlain =
    member?.kind === SyntaxKind.PropertySignature || member?.kind === SyntaxKind.MethodSignature;
  return isPlain && !other && (member as Member).type ? (member as Member) : undefined;
}

/** The interface declarations or the object literal that a type plainly is. */
function bodiesOf(names: NameResolver, type: Node, depth: number): readonly Node[] {
  if (type.kind === SyntaxKind.TypeLiteral) return [type];
  const picked = pickedMember(names, type, depth + 1);
  if (picked?.kind === SyntaxKind.PropertySignature && !picked.postfixToken)
    return bodiesOf(names, picked.type as Node, depth + 1);
  const target =
    type.kind === SyntaxKind.TypeReference
      ? names.resolve((type as TypeReferenceNode).typeName)
      : undefined;
  if (target?.kind !== "entity" || depth > 20) return [];
  const { nodes } = target.entity;
  if (nodes.some((each) => (each as InterfaceDeclaration).typeParameters)) return [];
  if (nodes.every(({ kind }) => kind === SyntaxKind.InterfaceDeclaration)) return nodes;
  return nodes.length === 1 && isAlias(nodes[0]) ? bodiesOf(names, nodes[0].type, depth + 1) : [];
}

function declaring(body: Node, key: string): Node[] {
  let byKey = membersByKey.get(body);
  if (!byKey) {
    byKey = new Map();
    for (const member of (body as InterfaceDeclaration).members) {
      const text = (member as { name?: { text?: string } }).name?.text;
      if (text !== undefined && !byKey.get(text)?.push(member)) byKey.set(text, [member]);
    }
    membersByKey.set(body, byKey);
  }
  return byKey.get(key) ?? [];
}

/** `{ bivarianceHack(event: E): void }["bivarianceHack"]` is only a way to write a function type. */
export function methodWrittenInPlace(
  names: NameResolver,
  node: Node,
): MethodSignatureDeclaration | undefined {
  if ((node as IndexedAccessTypeNode).objectType?.kind !== SyntaxKind.TypeLiteral) return undefined;
  const member = pickedMember(names, node);
  return member?.kind === SyntaxKind.MethodSignature && !member.postfixToken ? member : undefined;
}
