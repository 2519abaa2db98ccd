import {
  type ConditionalTypeNode,
  type Identifier,
  type InferTypeNode,
  type InterfaceDeclaration,
  type MappedTypeNode,
  type Node,
  type PropertyAccessExpression,
  type QualifiedName,
  SyntaxKind,
  type TypeParameterDeclaration,
} from "typescript/ast";
import { type Symbol as CheckerSymbol, SymbolFlags } from "typescript/sync";
import { Breadth } from "../program/options.ts";
import { isPlatformFile } from "../text/paths.ts";
import type { Compilation } from "./compilation.ts";
import type { Entity, Scope } from "./file-scope.ts";
import { WELL_KNOWN } from "./well-known.ts";

/** What a name in a type stands for. */
export type Resolution =
  | { kind: "entity"; entity: Entity }
  | { kind: "parameter"; declaration: TypeParameterDeclaration }
  /** An interface or class of the platform. */
  | { kind: "library"; name: string; symbol?: CheckerSymbol }
  /** An alias of the platform (`Partial`), an enum's member, a type local to a function. */
  | { kind: "computed"; name: string }
  | { kind: "missing" };

const MISSING: Resolution = { kind: "missing" };

/** `A.B.C` as its parts. Undefined for any other expression. */
export function partsOf(name: Node): string[] | undefined {
  if (name.kind === SyntaxKind.Identifier) return [(name as Identifier).text];
  if (name.kind === SyntaxKind.QualifiedName) {
    return partsOf((name as QualifiedName).left)?.concat((name as QualifiedName).right.text);
  }
  if (name.kind !== SyntaxKind.PropertyAccessExpression) return undefined;
  const { expression, name: last } = name as PropertyAccessExpression;
  return partsOf(expression)?.concat(last.text);
}

/** Resolves names: inside a file by its scopes, and beyond it through the checker. */
export class NameResolver {
  readonly #compilation: Compilation;
  readonly #asked = new Map<Node, Map<string, Resolution>>();
  readonly #merged = new Map<Entity, Entity>();

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
  }

  resolve(name: Node): Resolution {
    const parts = partsOf(name);
    if (!parts) return { kind: "computed", name: "" };
    const first = parts[0] as string;
    if (name.parent.kind === SyntaxKind.ImportType) return this.#ask(name, parts, name);
    const { scope: file } = this.#compilation.source(name);
    let innermost: Node | undefined;
    for (let node: Node | undefined = name.parent; node; node = node.parent) {
      const scopes = file.scopes.get(node);
      if (!scopes) {
        const declaration = parts.length === 1 ? typeParameterIn(node, first) : undefined;
        if (declaration) return { kind: "parameter", declaration };
        if (node.kind === SyntaxKind.Block) return this.#ask(name, parts, node);
        continue;
      }
      innermost ??= node;
      for (const scope of scopes) {
        const found = parts.length === 1 ? scope.types.get(first) : scope.namespaces.get(first);
        const entity = found && ("meaning" in found ? found : lookUp(found, parts));
        if (entity) return { kind: "entity", entity: this.merged(entity) };
        if (found || scope.imports.has(first) || scope.types.has(first))
          return this.#ask(name, parts, innermost);
      }
      // Another file may have added the name to this namespace.
      if (node.kind !== SyntaxKind.SourceFile && this.#compilation.mayMerge(node))
        return this.#ask(name, parts, innermost);
    }
    const known = parts.length === 1 && this.#compilation.isAlone(name) && WELL_KNOWN.get(first);
    return known ? { kind: known, name: first } : this.#ask(name, parts, innermost ?? name);
  }

  /** The scopes around a node, innermost first. */
  scopesAt(node: Node): Scope[] {
    const { scopes } = this.#compilation.source(node).scope;
    const found: Scope[] = [];
    for (let outer: Node | undefined = node; outer; outer = outer.parent)
      found.push(...(scopes.get(outer) ?? []));
    return found;
  }

  ofSymbol(symbol: CheckerSymbol, meaning: Entity["meaning"] = "type"): Resolution {
    const { declarations, name, flags } = symbol;
    if (declarations.length === 0) return MISSING;
    const own = declarations.filter(
      ({ path }) => !isPlatformFile(path) || this.#compilation.isInput(path),
    );
    // A script's `Range` or `Notification` is the user's own type, although it merges with the DOM's.
    const language = declarations.some(
      ({ path }) => isPlatformFile(path) && /\/lib\.es[^/]*$/.test(path),
    );
    if (own.length === 0 || language) {
      return flags & (SymbolFlags.Interface | SymbolFlags.Class)
        ? { kind: "library", name, symbol }
        : { kind: "computed", name };
    }
    const entities = new Set<Entity>();
    for (const handle of own) {
      const node = handle.resolve();
      const entity = node && this.#compilation.source(node).scope.byNode.get(node);
      if (entity?.meaning === meaning) entities.add(entity);
    }
    const [first, ...others] = entities;
    if (!first) return { kind: "computed", name: "" };
    let entity = this.#merged.get(first);
    if (!entity) {
      entity =
        others.length === 0
          ? first
          : { ...first, nodes: [...first.nodes, ...others.flatMap(({ nodes }) => nodes)] };
      for (const part of entities) this.#merged.set(part, entity);
    }
    return { kind: "entity", entity };
  }

  /** The entity with what other files add to it. */
  merged(entity: Entity): Entity {
    const known = this.#merged.get(entity);
    if (known) return known;
    const [node] = entity.nodes;
    if (
      entity.meaning === "value" ||
      node.kind === SyntaxKind.TypeAliasDeclaration ||
      !this.#compilation.mayMerge(node)
    )
      return entity;
    const symbol = this.#compilation.checker.getSymbolOfNode(node);
    if (symbol) this.ofSymbol(symbol);
    if (!this.#merged.has(entity)) this.#merged.set(entity, entity);
    return this.#merged.get(entity) ?? entity;
  }

  /** Makes every reference to `entity` one to `replacement`. */
  replace(entity: Entity | undefined, replacement: Entity): void {
    if (entity) this.#merged.set(entity, replacement);
    this.#merged.set(replacement, replacement);
  }

  /** The symbol that a name finally stands for, in as wide a program as it takes to find it. */
  symbolAt(name: Node): CheckerSymbol | undefined {
    for (;;) {
      const { checker, project } = this.#compilation;
      const named = checker.getSymbolAtLocation(name);
      const symbol =
        named?.declarations.length && named.flags & SymbolFlags.Alias
          ? checker.getAliasedSymbol(named)
          : named;
      if (symbol?.declarations.length) return symbol;
      if (project.breadth === Breadth.Everything) return undefined;
      this.#compilation.require((project.breadth + 1) as Breadth);
    }
  }

  #ask(name: Node, parts: string[], container: Node): Resolution {
    const answers = this.#asked.get(container) ?? new Map<string, Resolution>();
    this.#asked.set(container, answers);
    const key = parts.join(".");
    let target = answers.get(key);
    if (!target) {
      const symbol = this.symbolAt(name);
      target = symbol && symbol.flags & SymbolFlags.Type ? this.ofSymbol(symbol) : MISSING;
      answers.set(key, target);
    }
    return target;
  }
}

function lookUp(namespace: Scope, parts: string[]): Entity | undefined {
  let scope: Scope | undefined = namespace;
  for (let index = 1; index < parts.length - 1; index++)
    scope = scope?.namespaces.get(parts[index] as string);
  return scope?.types.get(parts.at(-1) as string);
}

function typeParameterIn(node: Node, name: string): TypeParameterDeclaration | undefined {
  if (node.kind === SyntaxKind.MappedType) {
    const { typeParameter } = node as MappedTypeNode;
    return typeParameter.name.text === name ? typeParameter : undefined;
  }
  if (node.kind === SyntaxKind.ConditionalType)
    return inferredIn((node as ConditionalTypeNode).extendsType, name);
  return (node as InterfaceDeclaration).typeParameters?.find(
    (parameter) => parameter.name.text === name,
  );
}

function inferredIn(node: Node, name: string): TypeParameterDeclaration | undefined {
  const parameter =
    node.kind === SyntaxKind.InferType ? (node as InferTypeNode).typeParameter : undefined;
  return parameter?.name.text === name
    ? parameter
    : node.forEachChild((child) => inferredIn(child, name));
}
