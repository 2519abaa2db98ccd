import { type InterfaceDeclaration, type Node, SyntaxKind } from "typescript/ast";
import type { Checker } from "typescript/sync";
import type { Context } from "../context.ts";
import type { Instance } from "./instances.ts";
import { SourceOrder } from "./source-order.ts";

/** Where the source asked for a computed type, and how far into the answer we are. */
export interface Site {
  context: Context;
  checker: Checker;
  node: Node;
  order: SourceOrder;
  /** What an object found here would be called: `OrderShipping`. */
  path: string;
  /** The instance whose body is being read. */
  parent?: Instance | undefined;
  /**
   * Set where type parameters are in scope. Such types cannot become declarations of their own,
   * so they are read in place, within a budget.
   */
  open?: { enclosing: readonly number[]; budget: { left: number } } | undefined;
}

export function siteAt(context: Context, node: Node, isOpen: boolean): Site {
  const checker = context.compilation.typeChecker();
  const site: Site = {
    context,
    checker,
    node,
    order: new SourceOrder(context, node),
    path: pathTo(node),
  };
  return isOpen ? opened(site) : site;
}

export function opened(site: Site): Site {
  return site.open ? site : { ...site, open: { enclosing: [], budget: { left: 200 } } };
}

export function inside(site: Site, key: string): Site {
  return { ...site, path: site.path + pascalCase(key) };
}

export function pascalCase(text: string): string {
  if (/^[A-Za-z][A-Za-z\d]*$/.test(text)) return text.charAt(0).toUpperCase() + text.slice(1);
  return text.replace(/(?:^|[^\p{L}\p{N}]+)([\p{L}\p{N}]?)/gu, (_, letter: string) =>
    letter.toUpperCase(),
  );
}

/** Whether any declaration around `node` is generic. */
export function isInGeneric(node: Node): boolean {
  for (let outer: Node | undefined = node; outer; outer = outer.parent) {
    if ((outer as InterfaceDeclaration).typeParameters) return true;
  }
  return false;
}

const paths = new WeakMap<Node, string>();

export function pathTo(node: Node): string {
  const unknown: Node[] = [];
  let outer: Node | undefined = node;
  for (; outer && !paths.has(outer); outer = outer.parent) unknown.push(outer);
  let path = (outer && paths.get(outer)) ?? "";
  for (const each of unknown.reverse()) {
    const { kind, name } = each as Node & { name?: { text?: string } };
    if (!name?.text || kind === SyntaxKind.ModuleDeclaration) continue;
    path += pascalCase(name.text);
    paths.set(each, path);
  }
  return path || "Anonymous";
}
