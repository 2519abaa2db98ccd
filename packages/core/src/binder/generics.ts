import {
  type ExpressionWithTypeArguments,
  type IndexSignatureDeclaration,
  type InterfaceDeclaration,
  type NamedTupleMember,
  type Node,
  SyntaxKind,
  type TypeOperatorNode,
  type TypeParameterDeclaration,
  type TypeReferenceNode,
} from "typescript/ast";
import { SymbolFlags } from "typescript/sync";
import type { Entity } from "./file-scope.ts";
import { methodWrittenInPlace } from "./lookup.ts";
import { type NameResolver, partsOf, type Resolution } from "./name-resolver.ts";
import { isAlias } from "./typedefs.ts";

const CALLABLE = new Set([
  SyntaxKind.MethodSignature,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.CallSignature,
  SyntaxKind.ConstructSignature,
]);
const FUNCTION_LIKE = new Set([
  ...CALLABLE,
  SyntaxKind.FunctionType,
  SyntaxKind.ConstructorType,
  SyntaxKind.Constructor,
  SyntaxKind.Block,
]);
const COMPUTED = new Set([
  SyntaxKind.ConditionalType,
  SyntaxKind.MappedType,
  SyntaxKind.IndexedAccessType,
  SyntaxKind.IntersectionType,
  SyntaxKind.TemplateLiteralType,
  SyntaxKind.TypeQuery,
  SyntaxKind.ImportType,
]);

/** The name in a reference or a heritage clause. */
export function referenceName(node: Node): Node | undefined {
  if (node.kind === SyntaxKind.TypeReference) return (node as TypeReferenceNode).typeName;
  return node.kind === SyntaxKind.ExpressionWithTypeArguments
    ? (node as ExpressionWithTypeArguments).expression
    : undefined;
}

/** What a class extends is a value: a class, or any expression such as a mixin's result. */
export function isClassBase(node: Node): boolean {
  if (
    node.kind !== SyntaxKind.ExpressionWithTypeArguments ||
    node.parent.kind !== SyntaxKind.HeritageClause
  )
    return false;
  return node.parent.parent.kind !== SyntaxKind.InterfaceDeclaration;
}

/** Only a class has instances of the type with its name. Any other value is computed. */
export function resolveClass(names: NameResolver, expression: Node): Resolution {
  const computed: Resolution = { kind: "computed", name: "" };
  if (!partsOf(expression)) return computed;
  const symbol = names.symbolAt(expression);
  if (!symbol) return expression.kind === SyntaxKind.Identifier ? { kind: "missing" } : computed;
  const target = names.ofSymbol(symbol);
  return target.kind === "library" || symbol.flags & SymbolFlags.Class ? target : computed;
}

/**
 * Finds the generics that compute on their parameters (`Partial<T>`, `T[K]`). No other language
 * can say those, so each use of one is instantiated by the checker. Only data counts: instances
 * of an API would multiply through its methods without end.
 */
export class Generics {
  readonly #names: NameResolver;
  readonly #mentions = new Map<Node, boolean>();
  readonly #open = new Map<Entity, boolean>();

  constructor(names: NameResolver) {
    this.#names = names;
  }

  isData({ nodes }: Entity): boolean {
    return nodes.every((node) => {
      const body = isAlias(node) ? node.type : node;
      const members = (body as Partial<InterfaceDeclaration>).members;
      return !FUNCTION_LIKE.has(body.kind) && !members?.some(({ kind }) => CALLABLE.has(kind));
    });
  }

  /** Whether a generic computes on a parameter, or hands one on to a generic that does. */
  isOpen(root: Entity): boolean {
    const known = this.#open;
    if (known.has(root)) return known.get(root) === true;
    const users = new Map<Entity, Entity[]>([[root, []]]);
    const found = new Set<Entity>();
    for (const entity of users.keys()) {
      const passesTo: Entity[] = [];
      const computes = (node: Node): boolean => this.#computes(node, passesTo);
      if (known.get(entity) ?? (this.isData(entity) && entity.nodes.some(computes)))
        found.add(entity);
      for (const generic of passesTo)
        if (!users.get(generic)?.push(entity)) users.set(generic, [entity]);
    }
    for (const entity of found) for (const user of users.get(entity) ?? []) found.add(user);
    for (const entity of users.keys()) known.set(entity, found.has(entity));
    return found.has(root);
  }

  /** Whether `node` uses `this`, or a type parameter that is declared outside it. */
  mentionsParameter(node: Node): boolean {
    const known = this.#mentions.get(node);
    if (known !== undefined) return known;
    const visit = (child: Node): boolean => {
      if (child.kind === SyntaxKind.ThisType) return true;
      const name = isClassBase(child) ? undefined : referenceName(child);
      const target = name?.kind === SyntaxKind.Identifier ? this.#names.resolve(name) : undefined;
      if (target?.kind === "parameter")
        return target.declaration.pos < node.pos || target.declaration.end > node.end;
      return child.forEachChild(visit) ?? false;
    };
    const mentions = visit(node);
    this.#mentions.set(node, mentions);
    return mentions;
  }

  /** An alias of a function type, whose arguments are no more data than its parameters are. */
  #isCallback({ nodes: [node] }: Entity): boolean {
    if (!isAlias(node)) return false;
    const { type } = node;
    return (
      type.kind === SyntaxKind.FunctionType || methodWrittenInPlace(this.#names, type) !== undefined
    );
  }

  /** Collects in `passesTo` the generics that get one of the parameters as an argument. */
  #computes(node: Node, passesTo: Entity[]): boolean {
    if (FUNCTION_LIKE.has(node.kind) || methodWrittenInPlace(this.#names, node)) return false;
    if (node.kind === SyntaxKind.TypeParameter) {
      const { defaultType } = node as TypeParameterDeclaration;
      return defaultType !== undefined && this.#computes(defaultType, passesTo);
    }
    if (isComputed(node)) return this.mentionsParameter(node);
    if (node.kind === SyntaxKind.IndexSignature) {
      if ((node as IndexSignatureDeclaration).parameters.some((key) => this.mentionsParameter(key)))
        return true;
    }
    const name = referenceName(node);
    if (isClassBase(node) && !this.mentionsParameter(node)) return false;
    const target =
      name && (isClassBase(node) ? resolveClass(this.#names, name) : this.#names.resolve(name));
    if (target?.kind === "computed") {
      const [key] = (node as TypeReferenceNode).typeArguments ?? [];
      if (this.mentionsParameter(target.name === "Record" && key ? key : node)) return true;
    }
    if (target?.kind === "entity" && this.#isCallback(target.entity)) return false;
    if (target?.kind === "entity" && this.mentionsParameter(node)) passesTo.push(target.entity);
    return node.forEachChild((child) => this.#computes(child, passesTo)) ?? false;
  }
}

function isComputed(node: Node): boolean {
  if (node.kind === SyntaxKind.TypeOperator)
    return (node as TypeOperatorNode).operator === SyntaxKind.KeyOfKeyword;
  const spread =
    node.kind === SyntaxKind.RestType ||
    (node.kind === SyntaxKind.NamedTupleMember && (node as NamedTupleMember).dotDotDotToken);
  return spread
    ? (node as NamedTupleMember).type.kind !== SyntaxKind.ArrayType
    : COMPUTED.has(node.kind);
}
