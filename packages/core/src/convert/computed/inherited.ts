import type { Member } from "@typeferry/model";
import { type Node, type PropertyDeclaration, SyntaxKind } from "typescript/ast";
import type { Symbol as CheckerSymbol, Type as CheckerType } from "typescript/sync";
import { referenceName } from "../../binder/generics.ts";
import { isAlias } from "../../binder/typedefs.ts";
import type { Context } from "../context.ts";
import { comparedAs, enforcedIndexes, isAny } from "./conjunction.ts";
import { convertIndex } from "./object.ts";
import { annotationOf, convertProperties, ownNode } from "./property.ts";
import { isInGeneric, type Site, siteAt } from "./site.ts";

/**
 * The members that an interface must declare again because it extends an intersection, where they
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
  const { types } = context.compilation;
  const aliased = bases.filter((base) => {
    const target = context.names.resolve(referenceName(base) as Node);
    return (
      target.kind !== "library" && (target.kind !== "entity" || isAlias(target.entity.nodes[0]))
    );
  });
  if (aliased.length === 0) return [];
  const site = siteAt(context, node, isInGeneric(node));
  const intersections = types.atNodes(aliased).filter((type) => type.isIntersectionType());
  if (intersections.length === 0) return [];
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
