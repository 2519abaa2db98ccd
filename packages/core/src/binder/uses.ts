import {
  type ExpressionWithTypeArguments,
  type FunctionDeclaration,
  type HeritageClause,
  type Identifier,
  type ImportTypeNode,
  type IndexedAccessTypeNode,
  type LiteralTypeNode,
  type Node,
  type PropertyAccessExpression,
  type QualifiedName,
  SyntaxKind,
  type TypeReferenceNode,
} from "typescript/ast";
import { type Symbol as CheckerSymbol, SymbolFlags } from "typescript/sync";
import { isInstalled } from "../text/paths.ts";
import type { Compilation } from "./compilation.ts";
import { scalarOf } from "./constant.ts";
import { isClassBase, referenceName } from "./generics.ts";
import type { NameResolver } from "./name-resolver.ts";

/** One name in a declaration. */
export interface Use {
  name: Node;
  /** What it stands for. Undefined when it does not resolve. */
  declaration: Node | undefined;
  /**
   * Set when a computation that does not look into members only passes the name on, as
   * `Partial<{ owner: User }>` does with `User`. It lists the keys that lead to it.
   */
  under: readonly string[] | undefined;
}

/** What a declaration or a written type takes from elsewhere. */
export interface Uses {
  uses: Use[];
  /** It may look into any member, as a conditional type or an expression does. */
  inspects: boolean;
  /** The keys that it looks up, as in `User["id"]`. */
  keys: string[];
  /** Its aliases and properties that have a type annotation. */
  annotated: Node[];
}

/** Stands for a method or a signature among the keys of `Use.under`. No lookup names it. */
const SIGNATURE = "\0";

/** The library's types that only rearrange the members of their arguments. */
const REARRANGING = new Set([
  "Partial",
  "Required",
  "Readonly",
  "Pick",
  "Omit",
  "Record",
  "NonNullable",
  "NoInfer",
]);

interface Position {
  under: readonly string[] | undefined;
  /** Whether the node is, or is in a union or array that is, the type of a member. */
  isPlain: boolean;
}

export function findUses(compilation: Compilation, names: NameResolver, root: Node): Uses {
  const found: Uses = { uses: [], inspects: false, keys: [], annotated: [] };
  const values: [Node, Position][] = [];
  const add = (name: Node, declarations: readonly Node[] | undefined, at: Position): void => {
    const isSignature = at.under?.includes(SIGNATURE);
    if (!declarations && !isOptionalPeer(compilation, names, name))
      found.uses.push({
        name,
        declaration: undefined,
        under: at.isPlain || isSignature ? at.under : undefined,
      });
    for (const declaration of declarations ?? []) {
      // The checker keeps the name of an interface. An alias may melt into what holds it.
      const keepsName =
        declaration.kind !== SyntaxKind.TypeAliasDeclaration &&
        !(name.parent as TypeReferenceNode).typeArguments;
      const under = (at.isPlain && keepsName) || isSignature ? at.under : undefined;
      found.uses.push({ name, declaration, under });
    }
  };
  const addType = (name: Node, at: Position): void => {
    const target = names.resolve(name);
    if (target.kind === "entity") add(name, target.entity.nodes, at);
    else if (target.kind === "missing") add(name, undefined, at);
    else if (target.kind === "computed") {
      if (target.symbol) add(name, declarationsOf(names, target.symbol), at);
      else if (!REARRANGING.has(target.name) && !at.under?.includes(SIGNATURE))
        found.inspects = true;
    }
  };

  const pending: [Node, Position][] = [[root, { under: undefined, isPlain: false }]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [node, at] = next;
    const { kind } = node;
    const visit = (child: Node | undefined, position = at): void => {
      if (child && !LEAVES.has(child.kind)) pending.push([child, position]);
    };
    const computed = at.isPlain ? { under: at.under, isPlain: false } : at;
    const inspect = (): void => {
      found.inspects ||= !at.under?.includes(SIGNATURE);
    };
    const name = isClassBase(node) ? undefined : referenceName(node);
    if (
      name &&
      (kind === SyntaxKind.TypeReference || node.parent.kind === SyntaxKind.HeritageClause)
    ) {
      if ((name as Identifier).text !== "const") addType(name, at);
      const { typeArguments } = node as ExpressionWithTypeArguments;
      const keepsArguments = typeArguments && names.resolve(name).kind === "library";
      for (const argument of typeArguments ?? []) visit(argument, keepsArguments ? at : computed);
    } else if (kind === SyntaxKind.Identifier) {
      if (!BUILT_IN.has((node as Identifier).text)) values.push([node, computed]);
      if (node.parent.kind !== SyntaxKind.ComputedPropertyName && !isClassBase(node.parent))
        inspect();
    } else if (kind === SyntaxKind.QualifiedName) {
      visit((node as QualifiedName).left);
    } else if (kind === SyntaxKind.ImportType) {
      const { argument, qualifier, isTypeOf, typeArguments } = node as ImportTypeNode;
      if (qualifier && !isTypeOf) addType(qualifier, at);
      else values.push([qualifier ?? (argument as LiteralTypeNode).literal, computed]);
      if (isTypeOf) inspect();
      for (const each of typeArguments ?? []) visit(each, computed);
    } else if (MEMBERS.has(kind) || SIGNATURES.has(kind)) {
      const {
        name: key,
        type,
        body,
        initializer,
      } = node as FunctionDeclaration & { initializer?: Node };
      if (key && (key as Node).kind === SyntaxKind.ComputedPropertyName) visit(key, computed);
      const isMember = MEMBERS.has(kind);
      if (isMember && type) found.annotated.push(node);
      const step = !isMember ? [SIGNATURE] : key && "text" in key ? [key.text] : [];
      // The root is what is asked about, so nothing in it is only passed on.
      const inner =
        node === root
          ? at
          : { under: [...(at.under ?? []), ...step], isPlain: at.isPlain || !at.under };
      node.forEachChild((child) => {
        const isIgnored = child === key || (type && (child === body || child === initializer));
        // A constructor's parameters may be properties, and its body says nothing of types.
        if (!isIgnored && !(kind === SyntaxKind.Constructor && child === body))
          visit(child, kind === SyntaxKind.Constructor ? at : inner);
      });
    } else {
      if (
        kind === SyntaxKind.HeritageClause &&
        (node as HeritageClause).token === SyntaxKind.ImplementsKeyword
      )
        continue;
      if (kind === SyntaxKind.TypeAliasDeclaration) found.annotated.push(node);
      if (kind === SyntaxKind.ConditionalType) inspect();
      if (kind === SyntaxKind.IndexedAccessType) {
        const keys = keysOf(names, (node as IndexedAccessTypeNode).indexType);
        if (keys) found.keys.push(...keys);
        else inspect();
      }
      const {
        name: own,
        type,
        initializer,
        propertyName,
        label,
        parameterName,
      } = node as unknown as Record<string, Node | undefined>;
      const isUse =
        kind === SyntaxKind.ShorthandPropertyAssignment || own?.kind !== SyntaxKind.Identifier;
      node.forEachChild((child) => {
        const isIgnored =
          (child === own && !isUse) ||
          child === propertyName ||
          child === label ||
          child === parameterName ||
          (type && child === initializer);
        if (!isIgnored) visit(child, TRANSPARENT.has(kind) ? at : computed);
      });
    }
  }

  const symbols = names.symbolsAt(values.map(([name]) => name));
  for (const [index, [start, at]] of values.entries()) {
    const [name, symbol] = memberOfNamespace(compilation, names, start, symbols[index]);
    const parts =
      symbol && symbol.flags & SymbolFlags.Module && name.parent.kind !== SyntaxKind.CallExpression
        ? [symbol, ...exportsOf(compilation, symbol)]
        : symbol && [symbol];
    const declarations = parts?.flatMap((part) => declarationsOf(names, part));
    add(
      name,
      declarations?.filter((each) => !contains(root, each)),
      at,
    );
  }
  return found;
}

/** The keys in `T["a" | "b"]`. A mapped type's `T[K]` and an array's `T[number]` look up none. */
function keysOf(names: NameResolver, index: Node): string[] | undefined {
  if (index.kind === SyntaxKind.NumberKeyword) return [];
  const value =
    index.kind === SyntaxKind.LiteralType
      ? scalarOf((index as LiteralTypeNode).literal)
      : undefined;
  if (value !== undefined) return [String(value)];
  const name = referenceName(index);
  const target = name && names.resolve(name);
  return target?.kind === "parameter" && target.declaration.parent.kind === SyntaxKind.MappedType
    ? []
    : undefined;
}

/** Follows `z.string` from the namespace `z` to its member, so that the rest of `z` is not read. */
function memberOfNamespace(
  { checker }: Compilation,
  names: NameResolver,
  start: Node,
  first: CheckerSymbol | undefined,
): [Node, CheckerSymbol | undefined] {
  let [name, symbol] = [start, first];
  if (symbol && name.parent.kind === SyntaxKind.ShorthandPropertyAssignment) {
    const value = checker.getShorthandAssignmentValueSymbol(name.parent);
    symbol = value && value.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(value) : value;
    return [name, symbol?.declarations.length ? symbol : undefined];
  }
  for (;;) {
    const { kind, left, expression } = name.parent as Node &
      Pick<QualifiedName, "left"> &
      Pick<PropertyAccessExpression, "expression">;
    const isQualifier =
      kind === SyntaxKind.QualifiedName
        ? left === name
        : kind === SyntaxKind.PropertyAccessExpression && expression === name;
    if (
      !symbol ||
      !isQualifier ||
      symbol.flags & ~(SymbolFlags.Transient | SymbolFlags.Module | SymbolFlags.Enum)
    )
      return [name, symbol];
    name = name.parent;
    symbol = names.symbolAt(name);
  }
}

function exportsOf({ checker, project }: Compilation, module: CheckerSymbol): CheckerSymbol[] {
  return project.compiler.ask(checker.getExportsOfModule(module), function* (symbol) {
    return symbol.flags & SymbolFlags.Alias ? yield* checker.getAliasedSymbol.gen(symbol) : symbol;
  });
}

function declarationsOf(names: NameResolver, symbol: CheckerSymbol): Node[] {
  return symbol.declarations.flatMap((handle) => {
    const isContainer =
      handle.kind === SyntaxKind.SourceFile || handle.kind === SyntaxKind.ModuleDeclaration;
    if (isContainer || !names.isOwn(handle) || handle.path.endsWith(".json")) return [];
    let node: Node | undefined = handle.resolve();
    while (node && PARTS.has(node.kind)) node = node.parent;
    return node ?? [];
  });
}

function contains(outer: Node, inner: Node): boolean {
  return (
    outer.getSourceFile() === inner.getSourceFile() &&
    outer.pos <= inner.pos &&
    inner.end <= outer.end
  );
}

/** Packages put `@ts-ignore` on types that may not be installed, and test for that themselves. */
function isOptionalPeer(compilation: Compilation, names: NameResolver, name: Node): boolean {
  const source = compilation.source(name);
  if (!isInstalled(source.name)) return false;
  const first = source.written(name).split(".", 1)[0] ?? "";
  const imported = names
    .scopesAt(name)
    .map(({ imports }) => imports.get(first))
    .find(Boolean);
  const start = source.start(imported ?? name);
  const lineBefore = source.text.lastIndexOf("\n", source.text.lastIndexOf("\n", start) - 1);
  return source.text.slice(lineBefore + 1, start).includes("@ts-ignore");
}

const BUILT_IN = new Set(["undefined", "globalThis", "arguments", "this"]);
const MEMBERS = new Set([
  SyntaxKind.PropertySignature,
  SyntaxKind.PropertyDeclaration,
  SyntaxKind.IndexSignature,
]);
const SIGNATURES = new Set([
  SyntaxKind.MethodSignature,
  SyntaxKind.MethodDeclaration,
  SyntaxKind.CallSignature,
  SyntaxKind.ConstructSignature,
  SyntaxKind.FunctionType,
  SyntaxKind.ConstructorType,
  SyntaxKind.Constructor,
  SyntaxKind.FunctionDeclaration,
  SyntaxKind.FunctionExpression,
  SyntaxKind.ArrowFunction,
  SyntaxKind.GetAccessor,
  SyntaxKind.SetAccessor,
]);
/** Types that hold their parts as they are. */
const TRANSPARENT = new Set([
  SyntaxKind.UnionType,
  SyntaxKind.ArrayType,
  SyntaxKind.ParenthesizedType,
  SyntaxKind.TupleType,
  SyntaxKind.NamedTupleMember,
  SyntaxKind.OptionalType,
  SyntaxKind.TypeLiteral,
]);
/** Nodes in which no name bears on a type. */
const LEAVES = new Set([
  SyntaxKind.LiteralType,
  SyntaxKind.StringKeyword,
  SyntaxKind.NumberKeyword,
  SyntaxKind.BooleanKeyword,
  SyntaxKind.QuestionToken,
  SyntaxKind.Decorator,
  SyntaxKind.ClassStaticBlockDeclaration,
  SyntaxKind.MetaProperty,
  SyntaxKind.JsxElement,
  SyntaxKind.JsxSelfClosingElement,
  SyntaxKind.JsxFragment,
]);
/** Declarations that take their type from the one around them. */
const PARTS = new Set([
  SyntaxKind.BindingElement,
  SyntaxKind.ObjectBindingPattern,
  SyntaxKind.ArrayBindingPattern,
  SyntaxKind.EnumMember,
]);
