import { type Identifier, type Node, type StringLiteral, SyntaxKind } from "typescript/ast";
import { scalarOf } from "../../binder/constant.ts";
import { referenceName } from "../../binder/generics.ts";
import { isInstalled } from "../../text/paths.ts";
import type { Context } from "../context.ts";

/** How many nodes are searched for the words of one union, at the least. */
const PATIENCE = 1000;

/**
 * The checker sorts union members and mapped keys. This recovers the author's order: that in which
 * the words first appear in the computed type, then in the declarations that it names, and so on.
 */
export class SourceOrder {
  readonly #context: Context;
  readonly #ranks = new Map<string, number>();
  readonly #words: Generator<string | undefined>;

  constructor(context: Context, node: Node) {
    this.#context = context;
    this.#words = this.#walk(node);
  }

  sort<T>(items: readonly T[], wordOf: (item: T) => string | undefined): readonly T[] {
    if (items.length < 2) return items;
    const words = items.map(wordOf);
    const wanted = new Set(
      words.filter(
        (word) => word !== undefined && !word.startsWith("__") && !this.#ranks.has(word),
      ),
    );
    for (let left = PATIENCE + 20 * items.length; wanted.size > 0 && left > 0; left--) {
      const { done, value } = this.#words.next();
      if (done) break;
      if (value !== undefined && !this.#ranks.has(value)) this.#ranks.set(value, this.#ranks.size);
      wanted.delete(value);
    }
    const ranks = words.map((word) =>
      word === undefined
        ? undefined
        : (this.#ranks.get(word) ?? this.#rankOfPart(word, items.length)),
    );
    const last = this.#ranks.size;
    return items
      .map((item, index) => ({ item, rank: ranks[index] ?? last }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);
  }

  /** A template's result, such as `margin-top`, takes the place of the longest word in it. */
  #rankOfPart(word: string, count: number): number | undefined {
    if (count * this.#ranks.size > 1e5) return undefined;
    let best = "";
    for (const part of this.#ranks.keys()) {
      if (part.length > best.length && word.toLowerCase().includes(part.toLowerCase())) best = part;
    }
    return this.#ranks.get(best);
  }

  *#walk(start: Node): Generator<string | undefined> {
    const declarations = new Set([start]);
    for (const declaration of declarations) {
      const stack = [declaration];
      for (let node = stack.pop(); node; node = stack.pop()) {
        yield wordAt(node);
        for (const next of this.#named(node, start)) declarations.add(next);
        const children: Node[] = [];
        if (node.kind !== SyntaxKind.Block) node.forEachChild((child) => void children.push(child));
        for (const child of children.reverse()) stack.push(child);
      }
    }
  }

  /** The declarations that a node names, in the same file or the user's own. */
  #named(node: Node, start: Node): readonly Node[] {
    const { names, compilation } = this.#context;
    if (node.kind !== SyntaxKind.Identifier && node.kind !== SyntaxKind.QualifiedName) return [];
    const { parent } = node;
    if (referenceName(parent) === node && (node as Identifier).text !== "const") {
      const target = names.resolve(node);
      const nodes = target.kind === "entity" ? target.entity.nodes : [];
      return nodes.filter(
        (each) =>
          each.getSourceFile() === start.getSourceFile() ||
          !isInstalled(compilation.source(each).name),
      );
    }
    if (node.kind !== SyntaxKind.Identifier || (parent as { name?: Node }).name === node) return [];
    const { text } = node as Identifier;
    const scope = names
      .scopesAt(node)
      .find((each) => each.values.has(text) || each.types.has(text) || each.imports.has(text));
    if (!scope?.imports.has(text))
      return (scope?.values.get(text) ?? scope?.types.get(text))?.nodes ?? [];
    const handle = names.symbolAt(node)?.valueDeclaration;
    const imported =
      handle &&
      [SyntaxKind.VariableDeclaration, SyntaxKind.EnumDeclaration].includes(handle.kind) &&
      !isInstalled(handle.path)
        ? handle.resolve()
        : undefined;
    return imported ? [imported] : [];
  }
}

function wordAt(node: Node): string | undefined {
  if (node.kind === SyntaxKind.Identifier) return (node as StringLiteral).text;
  if (node.kind === SyntaxKind.StringKeyword) return "string";
  return node.kind === SyntaxKind.NumberKeyword ? "number" : scalarOf(node)?.toString();
}
