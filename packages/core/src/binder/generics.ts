import {
  type ExpressionWithTypeArguments,
  type IndexSignatureDeclaration,
  type InterfaceDeclaration,
  type NamedTupleMember,
  type Node,
  type PropertySignatureDeclaration,
  SyntaxKind,
  type TypeAliasDeclaration,
  type TypeOperatorNode,
  type TypeParameterDeclaration,
  type TypeReferenceNode,
  type UnionTypeNode,
} from "typescript/ast";
import type { Entity } from "./file-scope.ts";
import type { NameResolver } from "./name-resolver.ts";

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

/**
 * Finds the generics that compute on their parameters (`Partial<T>`, `T[K]`). No other language
 * can say those, so each use of one is instantiated by the checker. Only data counts: instances
 * of an API would multiply through its methods without end.
 */
export class Generics {
  readonly #names: NameResolver;
  readonly #keyed = new Map<Entity, boolean>();
  readonly #open = new Map<Entity, boolean>();

  constructor(names: NameResolver) {
    this.#names = names;
  }

  isData({ nodes }: Entity): boolean {
    return nodes.every((node) => {
      const body =
        node.kind === SyntaxKind.TypeAliasDeclaration ? (node as TypeAliasDeclaration).type : node;
      const members = (body as Partial<InterfaceDeclaration>).members;
      return !FUNCTION_LIKE.has(body.kind) && !members?.some(({ kind }) => CALLABLE.has(kind));
    });
  }

  isOpen(entity: Entity): boolean {
    return this.#holds(entity, this.#open, (node, passesTo) => this.#computes(node, passesTo));
  }

  /** Whether an argument that includes `undefined` would make one of the entity's keys optional. */
  keysDependOnArguments(entity: Entity): boolean {
    return this.#holds(entity, this.#keyed, (node, passesTo) => this.#typesKey(node, passesTo));
  }

  /** Whether `test` is true of a generic, or of any that it hands its parameters on to. */
  #holds(
    root: Entity,
    known: Map<Entity, boolean>,
    test: (node: Node, passesTo: Entity[]) => boolean,
  ): boolean {
    if (known.has(root)) return known.get(root) === true;
    const users = new Map<Entity, Entity[]>([[root, []]]);
    const found = new Set<Entity>();
    for (const entity of users.keys()) {
      const passesTo: Entity[] = [];
      if (
        known.get(entity) ??
        (this.isData(entity) && entity.nodes.some((node) => test(node, passesTo)))
      )
        found.add(entity);
      for (const generic of passesTo) {
        if (!users.has(generic)) users.set(generic, []);
        users.get(generic)?.push(entity);
      }
    }
    for (const entity of found) for (const user of users.get(entity) ?? []) found.add(user);
    for (const entity of users.keys()) known.set(entity, found.has(entity));
    return found.has(root);
  }

  /** Whether `node` uses `this`, or a type parameter that is declared outside it. */
  mentionsParameter(node: Node): boolean {
    const visit = (child: Node): boolean => {
      if (child.kind === SyntaxKind.ThisType) return true;
      const name = referenceName(child);
      const target = name?.kind === SyntaxKind.Identifier ? this.#names.resolve(name) : undefined;
      if (target?.kind === "parameter")
        return target.declaration.pos < node.pos || target.declaration.end > node.end;
      return child.forEachChild(visit) ?? false;
    };
    return visit(node);
  }

  /** Whether a type argument could make a key optional, by including `undefined`. */
  mayBeUndefined(argument: Node): boolean {
    const seen = new Set([argument]);
    for (const node of seen) {
      if (node.kind === SyntaxKind.UndefinedKeyword || node.kind === SyntaxKind.VoidKeyword)
        return true;
      if (node.kind === SyntaxKind.UnionType)
        for (const member of (node as UnionTypeNode).types) seen.add(member);
      const name = referenceName(node);
      const target = name && this.#names.resolve(name);
      const inner = target?.kind === "entity" ? target.entity.nodes[0] : node;
      if (
        inner.kind === SyntaxKind.TypeAliasDeclaration ||
        inner.kind === SyntaxKind.ParenthesizedType
      ) {
        seen.add((inner as TypeAliasDeclaration).type);
      }
    }
    return false;
  }

  #typesKey(node: Node, passesTo: Entity[]): boolean {
    if (FUNCTION_LIKE.has(node.kind)) return false;
    if (
      node.kind === SyntaxKind.PropertySignature ||
      node.kind === SyntaxKind.PropertyDeclaration
    ) {
      const { type, postfixToken } = node as PropertySignatureDeclaration;
      if (type && postfixToken?.kind !== SyntaxKind.QuestionToken && this.#mayBeParameter(type))
        return true;
    }
    const name = referenceName(node);
    const target = name && this.#names.resolve(name);
    if (target?.kind === "entity" && this.mentionsParameter(node)) passesTo.push(target.entity);
    return node.forEachChild((child) => this.#typesKey(child, passesTo)) ?? false;
  }

  #mayBeParameter(type: Node): boolean {
    if (type.kind === SyntaxKind.UnionType || type.kind === SyntaxKind.ParenthesizedType) {
      return type.forEachChild((member) => this.#mayBeParameter(member)) ?? false;
    }
    const name = referenceName(type);
    const target = name && this.#names.resolve(name);
    if (target?.kind !== "entity") return target?.kind === "parameter";
    // An alias such as `Maybe<T>` may be its argument.
    const { kind, type: body } = target.entity.nodes[0] as TypeAliasDeclaration;
    const isTransparent =
      kind === SyntaxKind.TypeAliasDeclaration &&
      (body.kind === SyntaxKind.UnionType || body.kind === SyntaxKind.TypeReference);
    return isTransparent && this.mentionsParameter(type);
  }

  /** Collects in `passesTo` the generics that get one of the parameters as an argument. */
  #computes(node: Node, passesTo: Entity[]): boolean {
    if (FUNCTION_LIKE.has(node.kind)) return false;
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
    const target = name && this.#names.resolve(name);
    if (target?.kind === "computed") {
      const [key] = (node as TypeReferenceNode).typeArguments ?? [];
      if (this.mentionsParameter(target.name === "Record" && key ? key : node)) return true;
    }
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
