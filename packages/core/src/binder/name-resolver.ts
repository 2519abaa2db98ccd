import {
  type Identifier,
  type InterfaceDeclaration,
  ModifierFlags,
  type ModuleDeclaration,
  type Node,
  type PropertyAccessExpression,
  type QualifiedName,
  SyntaxKind,
  type TypeParameterDeclaration,
} from "typescript/ast";
import { type Symbol as CheckerSymbol, type NodeHandle, SymbolFlags } from "typescript/sync";
import { isPlatformFile } from "../text/paths.ts";
import type { Compilation } from "./compilation.ts";
import { type Entity, flagsOf, isNamedNamespace, type Scope } from "./file-scope.ts";
import type { Source } from "./source.ts";
import { typeParameterIn } from "./type-parameters.ts";
import { forwardedName } from "./typedefs.ts";
import { WELL_KNOWN } from "./well-known.ts";

/** What a name in a type stands for. */
export type Resolution =
  | { kind: "entity"; entity: Entity }
  | { kind: "parameter"; declaration: TypeParameterDeclaration }
  /** An interface or class of the platform. */
  | { kind: "library"; name: string; symbol?: CheckerSymbol }
  /** An alias of the platform (`Partial`), an enum's member, a type local to a function. */
  | { kind: "computed"; name: string; symbol?: CheckerSymbol }
  | { kind: "missing" };

const GLOBALS = Symbol("the global scope");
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

/**
 * Resolves names as the checker does. A name that an enclosing scope of its own file declares needs
 * no round trip, unless another file adds to a namespace on the way there. The checker says once
 * for each file which of its declarations other files add to.
 */
export class NameResolver {
  /** The user's declarations that the compiler merges with the platform's. */
  readonly extendsPlatform: Set<Entity> = new Set();
  readonly #compilation: Compilation;
  readonly #asked = new Map<Node | typeof GLOBALS, Map<string, Resolution>>();
  readonly #aliased = new Map<CheckerSymbol, CheckerSymbol>();
  readonly #imported = new Map<Scope, Map<string, CheckerSymbol | undefined>>();
  readonly #ofType = new Map<CheckerSymbol, Resolution>();
  readonly #merged = new Map<Entity, Resolution>();
  /** For each file, its namespaces that other files add to. */
  readonly #openNamespaces = new Map<Source, ReadonlySet<Node>>();

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
  }

  resolve(name: Node): Resolution {
    const parts = partsOf(name);
    if (!parts) return { kind: "computed", name: "" };
    const { project } = this.#compilation;
    if (name.parent.kind === SyntaxKind.ImportType || !project.compiler.shortcuts)
      return this.#ask(name, parts, name);
    const first = parts[0] as string;
    const source = this.#compilation.source(name);
    for (let from = name, node = name.parent; node; from = node, node = node.parent) {
      const scopes = source.scope.scopes.get(node);
      if (!scopes) {
        const declaration = parts.length === 1 ? typeParameterIn(node, from, first) : undefined;
        if (declaration) return { kind: "parameter", declaration };
        if (LOCAL_SCOPES.includes(node.kind)) return this.#ask(name, parts, name);
        continue;
      }
      for (const scope of scopes) {
        const found = parts.length === 1 ? scope.types.get(first) : scope.namespaces.get(first);
        const entity = found && ("meaning" in found ? found : lookUp(found, parts));
        if (entity) return this.#whole(entity);
        const imported = !found && scope.imports.has(first) && this.#throughImport(scope, parts);
        if (imported) return imported;
        if (found || scope.imports.has(first) || scope.types.has(first))
          return this.#ask(name, parts, parts.length > 1 ? node : name);
      }
      if (this.#mergesOf(source).has(node)) return this.#ask(name, parts, node);
    }
    const known = !project.hasLibrary && parts.length === 1 && WELL_KNOWN.get(first);
    return known ? { kind: known, name: first } : this.#ask(name, parts, GLOBALS);
  }

  /** The scopes around a node, innermost first. */
  scopesAt(node: Node): Scope[] {
    const { scopes } = this.#compilation.source(node).scope;
    const found: Scope[] = [];
    for (let outer: Node | undefined = node; outer; outer = outer.parent)
      found.push(...(scopes.get(outer) ?? []));
    return found;
  }

  /** Whether a declaration is the user's or a package's, rather than the platform's. */
  isOwn({ path }: NodeHandle): boolean {
    return !isPlatformFile(path) || this.#compilation.isInput(path);
  }

  ofSymbol(symbol: CheckerSymbol, meaning: Entity["meaning"] = "type"): Resolution {
    const known = meaning === "type" ? this.#ofType.get(symbol) : undefined;
    const resolution = known ?? this.#classify(symbol, meaning);
    if (meaning === "type") this.#ofType.set(symbol, resolution);
    return resolution.kind === "entity"
      ? (this.#merged.get(resolution.entity) ?? resolution)
      : resolution;
  }

  #classify(symbol: CheckerSymbol, meaning: Entity["meaning"]): Resolution {
    const { declarations, name, flags } = symbol;
    if (declarations.length === 0) return MISSING;
    const own = declarations.filter((handle) => this.isOwn(handle));
    const isObject = (flags & (SymbolFlags.Interface | SymbolFlags.Class)) !== 0;
    if (own.length === 0 || (own.length < declarations.length && onlyExtends(symbol, own))) {
      if (!isObject) return { kind: "computed", name };
      return WELL_KNOWN.has(name) ? { kind: "library", name } : { kind: "library", name, symbol };
    }
    const entities = new Set<Entity>();
    for (const handle of own) {
      const node = handle.resolve();
      if (node?.kind === SyntaxKind.TypeParameter)
        return { kind: "parameter", declaration: node as TypeParameterDeclaration };
      const forwarded = node && meaning === "type" ? forwardedName(node) : undefined;
      if (forwarded) return this.resolve(forwarded);
      const entity = node && this.#compilation.source(node).scope.byNode.get(node);
      if (entity?.meaning === meaning) entities.add(entity);
    }
    const [first, ...others] = entities;
    if (!first) return { kind: "computed", name: "", symbol };
    let resolution = this.#merged.get(first);
    if (!resolution) {
      const entity: Entity =
        others.length === 0
          ? first
          : { ...first, nodes: [...first.nodes, ...others.flatMap(({ nodes }) => nodes)] };
      if (declarations.some((each) => !this.isOwn(each) && OBJECTS.includes(each.kind)))
        this.extendsPlatform.add(entity);
      resolution = { kind: "entity", entity };
      for (const part of entities) this.#merged.set(part, resolution);
    }
    return resolution;
  }

  /** The entity with what other files add to it. */
  merged(entity: Entity): Entity {
    const whole = this.#whole(entity);
    return whole.kind === "entity" ? whole.entity : entity;
  }

  /** Makes every reference to `entity` one to `replacement`. */
  replace(entity: Entity | undefined, replacement: Entity): void {
    for (const each of entity ? [entity, replacement] : [replacement])
      this.#merged.set(each, { kind: "entity", entity: replacement });
  }

  /** The symbol that a name or a module specifier finally stands for. */
  symbolAt(name: Node): CheckerSymbol | undefined {
    return this.symbolsAt([name])[0];
  }

  symbolsAt(names: readonly Node[]): (CheckerSymbol | undefined)[] {
    if (names.length === 0) return [];
    const { checker, project } = this.#compilation;
    const named = checker.getSymbolAtLocation(names);
    const aliases = named.filter(
      (symbol): symbol is CheckerSymbol => isImport(symbol) && !this.#aliased.has(symbol),
    );
    const targets = project.compiler.ask(aliases, (alias) => checker.getAliasedSymbol.gen(alias));
    for (const [index, alias] of aliases.entries())
      this.#aliased.set(alias, targets[index] as CheckerSymbol);
    const symbols = named.map((symbol) => {
      const target = (symbol && this.#aliased.get(symbol)) ?? symbol;
      return target?.declarations.length ? target : undefined;
    });
    if (!project.hasLibrary && symbols.includes(undefined)) {
      project.addLibrary();
      return this.symbolsAt(names);
    }
    return symbols;
  }

  /** A type that a scope imports, or that a namespace which it imports declares and exports. */
  #throughImport(scope: Scope, parts: string[]): Resolution | undefined {
    let symbols = this.#imported.get(scope);
    if (!symbols) {
      const identifiers = [...scope.imports.values()].map(({ name }) => name);
      const found = this.symbolsAt(identifiers);
      symbols = new Map(identifiers.map(({ text }, index) => [text, found[index]]));
      this.#imported.set(scope, symbols);
    }
    const symbol = symbols.get(parts[0] as string);
    if (parts.length === 1)
      return symbol && symbol.flags & SymbolFlags.Type ? this.ofSymbol(symbol) : undefined;
    for (const handle of symbol?.declarations ?? []) {
      const node =
        CONTAINERS.includes(handle.kind) && this.isOwn(handle) ? handle.resolve() : undefined;
      const inner = node && this.#compilation.source(node).scope.scopes.get(node)?.at(-1);
      const entity = inner && lookUp(inner, parts);
      const isExported =
        entity &&
        (inner?.node.kind !== SyntaxKind.SourceFile ||
          (entity.exported && !(flagsOf(entity.nodes[0]) & ModifierFlags.Default)));
      if (isExported) return this.#whole(entity);
    }
    return undefined;
  }

  #whole(entity: Entity): Resolution {
    this.#mergesOf(this.#compilation.source(entity.nodes[0]));
    return this.#merged.get(entity) ?? { kind: "entity", entity };
  }

  /** Joins a file's declarations with those of other files, and gives its namespaces that have any. */
  #mergesOf(source: Source): ReadonlySet<Node> {
    const known = this.#openNamespaces.get(source);
    if (known) return known;
    const open = new Set<Node>();
    this.#openNamespaces.set(source, open);
    const { checker, project } = this.#compilation;
    if (!project.hasLibrary || this.#compilation.standsAlone(source)) return open;
    const { entities, scopes, byNode } = source.scope;
    const namespaces = [...scopes.keys()].filter((node) => node !== source.file);
    const named = namespaces.filter((node) => isNamedNamespace(node as ModuleDeclaration));
    for (const node of namespaces) open.add(node);
    const nodes = [
      ...named,
      ...entities.flatMap(({ meaning, nodes: [node] }) =>
        meaning === "type" && MERGING.includes(node.kind) ? node : [],
      ),
    ].filter((node) => (node as ModuleDeclaration).name);
    const [module, ...symbols] = checker.getSymbolAtLocation([
      source.file,
      ...nodes.map((node) => (node as ModuleDeclaration).name),
    ]);
    const ownPath = source.file.path;
    if (module && module.declarations.length > 1) open.add(source.file);
    for (const [index, node] of nodes.entries()) {
      const symbol = symbols[index];
      const entity = byNode.get(node);
      if (!entity) {
        if (symbol?.declarations.every(({ path }) => path === ownPath)) open.delete(node);
      } else if (symbol && symbol.declarations.length > entity.nodes.length) {
        const whole = this.ofSymbol(symbol);
        if (whole.kind === "library") this.#merged.set(entity, whole);
      }
    }
    return open;
  }

  /** Asks the checker, once for each name that stands directly in `container`. */
  #ask(name: Node, parts: string[], container: Node | typeof GLOBALS): Resolution {
    const answers = this.#asked.get(container) ?? new Map<string, Resolution>();
    this.#asked.set(container, answers);
    const key = parts.join(".");
    let resolution = answers.get(key);
    if (!resolution) {
      const symbol = this.symbolAt(name);
      const isGlobal = !symbol && !this.scopesAt(name).some(({ imports }) => imports.has(key));
      const known = isGlobal ? WELL_KNOWN.get(key) : undefined;
      const isType = symbol && symbol.flags & SymbolFlags.Type;
      resolution = isType ? this.ofSymbol(symbol) : MISSING;
      if (known) resolution = { kind: known, name: key } as Resolution;
      answers.set(key, resolution);
    }
    return resolution;
  }
}

const LOCAL_SCOPES = [SyntaxKind.Block, SyntaxKind.CaseBlock, SyntaxKind.ClassExpression];
const MERGING = [
  SyntaxKind.InterfaceDeclaration,
  SyntaxKind.ClassDeclaration,
  SyntaxKind.EnumDeclaration,
];
const CONTAINERS = [SyntaxKind.SourceFile, SyntaxKind.ModuleDeclaration];
const OBJECTS = [SyntaxKind.InterfaceDeclaration, SyntaxKind.ClassDeclaration];

/**
 * Whether the user's declarations only add to the platform's type: they are empty stand-ins, or are
 * like `interface Array<T> { last(): T }`. A script's `interface Map { tiles: Tile[] }` is its own.
 */
function onlyExtends({ name, declarations }: CheckerSymbol, own: readonly NodeHandle[]): boolean {
  const platform = declarations.filter(
    (each) => !own.includes(each) && OBJECTS.includes(each.kind),
  );
  if (platform.length === 0) return false;
  if (!platform.some(({ path }) => /\/lib\.es[^/]*$/.test(path)))
    return own.every(
      (handle) => (handle.resolve() as Partial<InterfaceDeclaration>).members?.length === 0,
    );
  return own.every((handle) => {
    const { members = [], typeParameters } = handle.resolve() as Partial<InterfaceDeclaration>;
    const hasData = [...members].some(({ kind }) => kind === SyntaxKind.PropertySignature);
    return (
      !hasData || typeParameters || /^(?:Date|\w*Error|Function|Object|String|Number)$/.test(name)
    );
  });
}

function isImport(symbol: CheckerSymbol | undefined): symbol is CheckerSymbol {
  return (
    symbol !== undefined &&
    (symbol.flags & SymbolFlags.Alias) !== 0 &&
    symbol.declarations.length > 0
  );
}

function lookUp(namespace: Scope, parts: string[]): Entity | undefined {
  let scope: Scope | undefined = namespace;
  for (let index = 1; index < parts.length - 1; index++)
    scope = scope?.namespaces.get(parts[index] as string);
  return scope?.types.get(parts.at(-1) as string);
}
