import type { Member } from "@typeferry/model";
import {
  type InterfaceDeclaration,
  type Node,
  type PropertyDeclaration,
  SyntaxKind,
} from "typescript/ast";
import type { Symbol as CheckerSymbol, Type as CheckerType, NodeHandle } from "typescript/sync";
import type { Entity } from "../../binder/file-scope.ts";
import { referenceName } from "../../binder/generics.ts";
import { isAlias } from "../../binder/typedefs.ts";
import type { Context } from "../context.ts";
import { comparedAs, enforcedIndexes, isAny, withoutBrand } from "./conjunction.ts";
import { convertIndex } from "./object.ts";
import { convertProperties, ownNode } from "./property.ts";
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
  const declared = new Set(own.map((member) => "name" in member && member.name));
  const inherited = type.getProperties().filter(({ name }) => !declared.has(name));
  const inheritedTypes = isItsBase ? [] : types.ofSymbols(inherited);
  const becomesAny = ({ name }: CheckerSymbol, now: CheckerType | undefined): boolean =>
    now !== undefined &&
    isAny(now) &&
    intersections.some((each) =>
      withoutBrand(each).some((part) => {
        const before = site.checker.getTypeOfPropertyOfType(part, name);
        return before && !isAny(before);
      }),
    );
  const symbols = inherited.filter(
    (each, at) =>
      each.declarations.some((handle) => holdsThis(site, handle)) ||
      becomesAny(each, inheritedTypes[at]),
  );
  const operandIndexes = intersections
    .flatMap(withoutBrand)
    .flatMap((each) => each.getIndexInfos());
  const redeclaresIndexes =
    !isItsBase &&
    !own.some(({ kind }) => kind === "index") &&
    (operandIndexes.some(({ declaration }) => holdsThis(site, declaration)) ||
      intersections.some((each) => enforcedIndexes(each).length > each.getIndexInfos().length));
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

/** Whether the type of a property or an index signature mentions `this`, or may be inferred from it. */
function holdsThis(site: Site, handle: NodeHandle<Node> | undefined): boolean {
  const member = ownNode(site, handle) as PropertyDeclaration | undefined;
  const source = member && !isMethod(member) && (member.type ?? member.initializer);
  return source ? mentionsThis(source) : false;
}

function isMethod({ kind }: Node): boolean {
  return kind === SyntaxKind.MethodSignature || kind === SyntaxKind.MethodDeclaration;
}

function mentionsThis(node: Node): boolean {
  const isThis = node.kind === SyntaxKind.ThisType || node.kind === SyntaxKind.ThisKeyword;
  return isThis || (node.forEachChild(mentionsThis) ?? false);
}
