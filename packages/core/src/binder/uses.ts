import {
  type ClassDeclaration,
  type HeritageClause,
  type Identifier,
  type ImportTypeNode,
  type IndexedAccessTypeNode,
  type LiteralTypeNode,
  type MappedTypeNode,
  type Node,
  type QualifiedName,
  SyntaxKind,
  type TypeReferenceNode,
} from "typescript/ast";
import { isInstalled } from "../text/paths.ts";
import type { Compilation } from "./compilation.ts";
import { scalarOf } from "./constant.ts";
import { isClassBase, referenceName } from "./generics.ts";
import { pickedMember } from "./lookup.ts";
import type { NameResolver } from "./name-resolver.ts";
import { isAlias } from "./typedefs.ts";
import { declarationsOf, resolveValues } from "./values.ts";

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
  /** It has a mapped type whose values are anything but `T[K]`. */
  retypes: boolean;
  /** The keys that it looks up, as in `User["id"]`. */
  keys: string[];
  /** Its aliases and properties that have a type annotation. */
  annotated: Node[];
  /** Its `typeof` types. */
  queries: Node[];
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

type Parts = Partial<
  Record<
    "name" | "type" | "body" | "initializer" | "propertyName" | "label" | "parameterName",
    Node
  >
>;

export function findUses(compilation: Compilation, names: NameResolver, root: Node): Uses {
  return new UseFinder(compilation, names, root).run();
}

class UseFinder {
  readonly #compilation: Compilation;
  readonly #names: NameResolver;
  readonly #root: Node;
  readonly #found: Uses = {
    uses: [],
    inspects: false,
    retypes: false,
    keys: [],
    annotated: [],
    queries: [],
  };
  readonly #pending: [Node, Position][] = [];
  /** Identifiers in expressions, which the checker resolves all at once. */
  readonly #values: [Node, Position][] = [];

  constructor(compilation: Compilation, names: NameResolver, root: Node) {
    this.#compilation = compilation;
    this.#names = names;
    this.#root = root;
  }

  run(): Uses {
    this.#push(this.#root, { under: undefined, isPlain: false });
    for (let next = this.#pending.pop(); next; next = this.#pending.pop()) this.#visit(...next);
    const values = resolveValues(
      this.#compilation,
      this.#names,
      this.#values.map(([name]) => name),
    );
    for (const [index, { name, declarations }] of values.entries()) {
      const [, at] = this.#values[index] as [Node, Position];
      this.#add(
        name,
        declarations?.filter((each) => !contains(this.#root, each)),
        at,
      );
      // An expression may take any member of a value. To extend a class or name a key takes none.
      const isClass =
        isClassBase(name.parent) &&
        declarations?.every(({ kind }) => kind !== SyntaxKind.VariableDeclaration);
      if (!isClass && name.parent.kind !== SyntaxKind.ComputedPropertyName) this.#inspect(at);
    }
    return this.#found;
  }

  #push(node: Node | undefined, at: Position): void {
    if (node && !LEAVES.has(node.kind)) this.#pending.push([node, at]);
  }

  #inspect(at: Position): void {
    this.#found.inspects ||= !at.under?.includes(SIGNATURE);
  }

  #visit(node: Node, at: Position): void {
    const { kind } = node;
    const isBase =
      kind === SyntaxKind.ExpressionWithTypeArguments &&
      node.parent.kind === SyntaxKind.HeritageClause;
    if (kind === SyntaxKind.TypeReference || (isBase && !isClassBase(node))) {
      this.#reference(referenceName(node) as Node, (node as TypeReferenceNode).typeArguments, at);
    } else if (kind === SyntaxKind.Identifier) {
      if (!BUILT_IN.has((node as Identifier).text)) this.#values.push([node, computed(at)]);
    } else if (kind === SyntaxKind.ThisKeyword) {
      this.#this(node, at);
    } else if (kind === SyntaxKind.QualifiedName) {
      this.#push((node as QualifiedName).left, at);
    } else if (kind === SyntaxKind.ImportType) {
      const { argument, qualifier, isTypeOf, typeArguments } = node as ImportTypeNode;
      if (qualifier && !isTypeOf) this.#reference(qualifier, typeArguments, at);
      else this.#values.push([qualifier ?? (argument as LiteralTypeNode).literal, computed(at)]);
    } else if (MEMBERS.has(kind) || SIGNATURES.has(kind)) {
      this.#member(node, at);
    } else if (
      kind !== SyntaxKind.HeritageClause ||
      (node as HeritageClause).token === SyntaxKind.ExtendsKeyword
    ) {
      this.#other(node, at);
    }
  }

  /** `this.price` depends on that member if the class declares it, and else on the whole class. */
  #this(node: Node, at: Position): void {
    const owner = classAround(node) as ClassDeclaration | undefined;
    if (!owner || owner === this.#root) return;
    const { kind, name } = node.parent as Node & { name?: Identifier };
    const members = [...owner.members].filter(
      (member) =>
        kind === SyntaxKind.PropertyAccessExpression &&
        (member as { name?: Identifier }).name?.text === name?.text,
    );
    this.#add(node, members.length > 0 ? members : [owner], computed(at));
    this.#inspect(at);
  }

  #reference(name: Node, typeArguments: Iterable<Node> | undefined, at: Position): void {
    if ((name as Identifier).text === "const") return;
    const target = this.#names.resolve(name);
    if (target.kind === "entity")
      this.#add(name, target.entity.nodes, typeArguments ? computed(at) : at);
    else if (target.kind === "missing") this.#add(name, undefined, at);
    else if (target.kind === "computed") {
      if (target.symbol) this.#add(name, declarationsOf(this.#names, target.symbol), at);
      else if (!REARRANGING.has(target.name)) this.#inspect(at);
    }
    for (const argument of typeArguments ?? [])
      this.#push(argument, target.kind === "library" ? at : computed(at));
  }

  #member(node: Node, at: Position): void {
    const { name, type, body, initializer } = node as Parts;
    if (name?.kind === SyntaxKind.ComputedPropertyName) this.#push(name, computed(at));
    const isData = MEMBERS.has(node.kind);
    if (isData && type) this.#found.annotated.push(node);
    const text = (name as Identifier | undefined)?.text;
    const key = isData || text === "toJSON" ? (text ?? []) : SIGNATURE;
    // A constructor's parameters may be properties, and the root is the very thing asked about.
    const isConstructor = node.kind === SyntaxKind.Constructor;
    const inner =
      isConstructor || node === this.#root
        ? at
        : { under: (at.under ?? []).concat(key), isPlain: at.isPlain || !at.under };
    const isTyped = type !== undefined || isConstructor;
    node.forEachChild((child) => {
      if (child !== name && !(isTyped && (child === body || child === initializer)))
        this.#push(child, inner);
    });
  }

  #other(node: Node, at: Position): void {
    const { kind } = node;
    if (kind === SyntaxKind.TypeQuery) this.#found.queries.push(node);
    if (kind === SyntaxKind.MappedType)
      this.#found.retypes ||= !keepsValues(node as MappedTypeNode);
    const picked = pickedMember(this.#names, node);
    if (picked && !contains(node, picked)) {
      this.#add(node, [picked], computed(at));
      return;
    }
    const isProperty =
      kind === SyntaxKind.Parameter &&
      node.parent.kind === SyntaxKind.Constructor &&
      (node as Parts).type;
    if (isAlias(node) || isProperty) this.#found.annotated.push(node);
    const keys =
      kind === SyntaxKind.IndexedAccessType
        ? keysOf(this.#names, (node as IndexedAccessTypeNode).indexType)
        : [];
    if (keys && kind !== SyntaxKind.ConditionalType) this.#found.keys.push(...keys);
    else this.#inspect(at);
    const { name, type, initializer, propertyName, label, parameterName } = node as Parts;
    const declares =
      name?.kind === SyntaxKind.Identifier && kind !== SyntaxKind.ShorthandPropertyAssignment;
    const unused = [declares && name, propertyName, label, parameterName, type && initializer];
    const inner = TRANSPARENT.has(kind) ? at : computed(at);
    node.forEachChild((child) => {
      if (!unused.includes(child)) this.#push(child, inner);
    });
  }

  #add(name: Node, declarations: readonly Node[] | undefined, at: Position): void {
    if (!declarations && isOptionalPeer(this.#compilation, this.#names, name)) return;
    for (const declaration of declarations ?? [undefined]) {
      // The checker keeps the name of an interface. An alias may melt into what holds it.
      const keepsName = at.isPlain && !isAlias(declaration);
      const under = keepsName || at.under?.includes(SIGNATURE) ? at.under : undefined;
      this.#found.uses.push({ name, declaration, under });
    }
  }
}

function computed(at: Position): Position {
  return at.isPlain ? { under: at.under, isPlain: false } : at;
}

function keepsValues({ type, typeParameter }: MappedTypeNode): boolean {
  const index =
    type?.kind === SyntaxKind.IndexedAccessType && (type as IndexedAccessTypeNode).indexType;
  return (
    index && (referenceName(index) as Identifier | undefined)?.text === typeParameter.name.text
  );
}

/** The class in which `this` is used. */
function classAround(node: Node): Node | undefined {
  let outer: Node | undefined = node;
  while (outer && outer.kind !== SyntaxKind.ClassDeclaration) outer = outer.parent;
  return outer;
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
    .map(({ imports }) => imports.get(first)?.statement)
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
  SyntaxKind.GetAccessor,
  SyntaxKind.SetAccessor,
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
