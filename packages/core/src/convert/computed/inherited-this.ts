import type { Member } from "@typeferry/model";
import { type Node, type PropertyDeclaration, SyntaxKind } from "typescript/ast";
import type { Type as CheckerType } from "typescript/sync";
import { referenceName } from "../../binder/generics.ts";
import { isAlias } from "../../binder/typedefs.ts";
import type { Context } from "../context.ts";
import { annotationOf, convertProperties, ownNode } from "./property.ts";
import { isInGeneric, siteAt } from "./site.ts";

/**
 * The properties that an interface must declare again because it extends an intersection. There
 * `next?: this` has been written out as the intersection, and here it means the interface.
 */
export function inheritedThis(
  context: Context,
  node: Node,
  bases: readonly Node[],
  own: readonly Member[],
): Member[] {
  const aliased = bases.filter((base) => {
    const target = context.names.resolve(referenceName(base) as Node);
    return (
      target.kind !== "library" && (target.kind !== "entity" || isAlias(target.entity.nodes[0]))
    );
  });
  if (aliased.length === 0) return [];
  const site = siteAt(context, node, isInGeneric(node));
  if (!context.compilation.types.atNodes(aliased).some((type) => type.isIntersectionType()))
    return [];
  const declared = new Set(own.map((member) => "name" in member && member.name));
  const [type] = context.compilation.types.atNodes([node]) as [CheckerType];
  const symbols = type.getProperties().filter(
    ({ name, declarations }) =>
      !declared.has(name) &&
      declarations.some((handle) => {
        const property = ownNode(site, handle) as PropertyDeclaration | undefined;
        const annotation = property && annotationOf(property);
        return annotation && mentionsThis(annotation);
      }),
  );
  return convertProperties(site, symbols);
}

function mentionsThis(node: Node): boolean {
  return node.kind === SyntaxKind.ThisType || (node.forEachChild(mentionsThis) ?? false);
}
