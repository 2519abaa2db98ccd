import { type Node, SyntaxKind } from "typescript/ast";
import type { Compilation } from "./compilation.ts";
import type { NameResolver } from "./name-resolver.ts";
import { findUses, type Use, type Uses } from "./uses.ts";

/** What there is among the things that a node depends on. */
const Has = {
  MissingName: 1,
  Constraints: 2,
  Inspection: 4,
  Lookup: 8,
  Query: 16,
  Retyping: 32,
} as const;

/**
 * What a computed type depends on, however indirectly. The checker does not tell: it takes a name
 * that it cannot find for `any`, or drops it, and it knows nothing of constraints.
 */
export class Dependencies {
  /** The aliases and properties with constraints that the computations so far may depend on. */
  readonly constrained: Set<Node> = new Set();
  readonly #uses = new Map<Node, Uses & { has: number }>();
  readonly #find: (node: Node) => Uses;
  readonly #isConstrained: (node: Node) => boolean;
  readonly #shallow = this.#closure((use) => !use.under);
  readonly #deep = this.#closure(() => true);

  constructor(
    compilation: Compilation,
    names: NameResolver,
    isConstrained: (node: Node) => boolean,
  ) {
    this.#find = (node) => findUses(compilation, names, node);
    this.#isConstrained = isConstrained;
  }

  involvesConstraints(node: Node): boolean {
    return (this.#summary(node) & Has.Constraints) !== 0;
  }

  /** Whether a mapped type on the way may give a key another type, as `{ [K in keyof T]: string }` does. */
  mayRetypeKeys(node: Node): boolean {
    return (this.#summary(node) & Has.Retyping) !== 0;
  }

  /** The `typeof` types that `node` is computed from. The values that they name are not entered. */
  queriesBehind(node: Node): Node[] {
    const reached = new Set(this.#shallow(node) & Has.Query ? [node] : []);
    for (const each of reached) {
      for (const { declaration, under } of this.#usesOf(each).uses) {
        const isType = declaration && declaration.kind !== SyntaxKind.VariableDeclaration;
        if (isType && !under && this.#shallow(declaration) & Has.Query) reached.add(declaration);
      }
    }
    return [...reached].flatMap((each) => this.#usesOf(each).queries);
  }

  /**
   * The nearest name that does not resolve, among those that the meaning of `node` depends on.
   * With `everyMember`, those in the types of its members count too.
   */
  missingName(node: Node, everyMember = false): Node | undefined {
    if (!((everyMember ? this.#deep(node) : this.#summary(node)) & Has.MissingName))
      return undefined;
    const keys = new Set<string>();
    let inspects = everyMember;
    const follows = ({ under }: Use): boolean =>
      !under || inspects || (keys.size > 0 && under.every((key) => keys.has(key)));
    // A key that one declaration looks up can make members of another count, so repeat the search
    // until it finds no new key.
    for (let before = ""; before !== `${inspects} ${keys.size}`; ) {
      before = `${inspects} ${keys.size}`;
      const reached = new Set([node]);
      for (const each of reached) {
        const found = this.#usesOf(each);
        inspects ||= found.inspects;
        for (const key of found.keys) keys.add(key);
        for (const use of found.uses.filter(follows)) {
          if (!use.declaration) return use.name;
          reached.add(use.declaration);
        }
      }
    }
    return undefined;
  }

  #summary(node: Node): number {
    const has = this.#shallow(node);
    return has & (Has.Inspection | Has.Lookup) ? this.#deep(node) : has;
  }

  #usesOf(node: Node): Uses & { has: number } {
    let known = this.#uses.get(node);
    if (!known) {
      const found = this.#find(node);
      const constrained = found.annotated.filter(this.#isConstrained);
      for (const each of constrained) this.constrained.add(each);
      const has =
        (constrained.length > 0 ? Has.Constraints : 0) |
        (found.inspects ? Has.Inspection : 0) |
        (found.retypes ? Has.Retyping : 0) |
        (found.queries.length > 0 ? Has.Query : 0) |
        (found.keys.length > 0 ? Has.Lookup : 0);
      known = { ...found, annotated: [], has };
      this.#uses.set(node, known);
    }
    return known;
  }

  /** A function that sums up all that a node reaches by `follows`. It visits each node once. */
  #closure(follows: (use: Use) => boolean): (root: Node) => number {
    const summaries = new Map<Node, number>();
    return (root) => {
      if (summaries.has(root)) return summaries.get(root) as number;
      const users = new Map<Node, Node[]>([[root, []]]);
      for (const node of users.keys()) {
        if (summaries.has(node)) continue;
        const found = this.#usesOf(node);
        let { has } = found;
        for (const use of found.uses) {
          if (!follows(use)) continue;
          if (!use.declaration) has |= Has.MissingName;
          else if (!users.get(use.declaration)?.push(node)) users.set(use.declaration, [node]);
        }
        summaries.set(node, has);
      }
      const changed = [...users.keys()];
      for (let node = changed.pop(); node; node = changed.pop()) {
        const has = summaries.get(node) as number;
        for (const user of users.get(node) ?? []) {
          const own = summaries.get(user) as number;
          if ((own | has) === own) continue;
          summaries.set(user, own | has);
          changed.push(user);
        }
      }
      return summaries.get(root) as number;
    };
  }
}
