import type { Member } from "@typeferry/model";
import {
  type InterfaceDeclaration,
  type Node,
  type PropertyDeclaration,
  SyntaxKind,
} from "typescript/ast";
import type { Symbol as CheckerSymbol, Type as CheckerType } from "typescript/sync";
import type { Entity } from "../../binder/file-scope.ts";
import { referenceName } from "../../binder/generics.ts";
import { isAlias } from "../../binder/typedefs.ts";
import type { Context } from "../context.ts";
import { comparedAs, enforcedIndexes, isAny } from "./conjunction.ts";
import { convertIndex } from "./object.ts";
import { annotationOf, convertProperties, ownNode } from "./property.ts";
import { isInGeneric, type Site, siteAt } from "./site.ts";

/**
 * The members that an interface must declare again because it descends from an intersection, where they
 * have been written out with another meaning:
 *
 * - There `next?: this` is the intersection, and here it is the interface.
 * - There `{ a: string } & { a: any }` needs a string, and here `a` is `any`.
 */
export function redeclaredFromIntersection(
  context: Context,
  node: Node,
  bases: readonly Node[],
  own: readonly Member[],
): Member[] {
  const intersections = intersectionsAbove(context, bases);
  if (intersections.length === 0) return [];
  const { types } = context.compilation;
  const site = siteAt(context, node, isInGeneric(node));
  const [type] = types.atNodes([node]) as [CheckerType];
  const isItsBase = comparedAs(type) !== type;
  const becomesAny = (symbol: CheckerSymbol): boolean =>
    !isItsBase && symbol.declarations.length > 1 && types.ofSymbols([symbol]).every(isAny);

  const declared = new Set(own.map((member) => "name" in member && member.name));
  const symbols = type
    .getProperties()
    .filter((each) => !declared.has(each.name) && (holdsThis(site, each) || becomesAny(each)));
  const redeclaresIndexes =
    !isItsBase &&
    !own.some(({ kind }) => kind === "index") &&
    intersections.some((each) => enforcedIndexes(each).length > each.getIndexInfos().length);
  const indexes = redeclaresIndexes ? type.getIndexInfos() : [];
  return [
    ...convertProperties(site, symbols),
    ...indexes.flatMap((index) => convertIndex(site, index, indexes)),
  ];
}

/** The intersections among `bases` and their ancestors. The checker is asked only about aliases. */
function intersectionsAbove(context: Context, bases: readonly Node[]): CheckerType[] {
  const aliased: Node[] = [];
  const ancestors = new Set<Entity>();
  const pending = [...bases];
  for (const base of pending) {
    const target = context.names.resolve(referenceName(base) as Node);
    if (target.kind === "library") continue;
    if (target.kind !== "entity" || isAlias(target.entity.nodes[0])) aliased.push(base);
    else if (!context.plainAncestors.has(target.entity) && !ancestors.has(target.entity)) {
      ancestors.add(target.entity);
      pending.push(...basesOf(target.entity));
    }
  }
  const types = new Set(aliased.length > 0 ? context.compilation.types.atNodes(aliased) : []);
  for (const type of types) {
    const declared = type.isTypeReference() ? type.getTarget() : type;
    if (declared.isClassOrInterface())
      for (const base of declared.getBaseTypes() ?? []) types.add(base);
  }
  const found = [...types].filter((type) => type.isIntersectionType());
  if (found.length === 0) for (const each of ancestors) context.plainAncestors.add(each);
  return found;
}

/** What the declarations of an interface or a class name after `extends`. */
export function basesOf({ nodes }: Entity): Node[] {
  return (nodes as Node[] as InterfaceDeclaration[])
    .flatMap(({ heritageClauses }) => (heritageClauses ? [...heritageClauses] : []))
    .flatMap(({ token, types }) => (token === SyntaxKind.ExtendsKeyword ? [...types] : []));
}

function holdsThis(site: Site, { declarations }: CheckerSymbol): boolean {
  return declarations.some((handle) => {
    const property = ownNode(site, handle) as PropertyDeclaration | undefined;
    const annotation = property && annotationOf(property);
    return annotation && mentionsThis(annotation);
  });
}

function mentionsThis(node: Node): boolean {
  return node.kind === SyntaxKind.ThisType || (node.forEachChild(mentionsThis) ?? false);
}
