import type { Member, Property, Type } from "@typeferry/model";
import { ModifierFlags, type Node, type PropertyDeclaration, SyntaxKind } from "typescript/ast";
import {
  type Symbol as CheckerSymbol,
  type Type as CheckerType,
  CheckFlags,
  type IndexInfo,
  type IntersectionType,
  type NodeHandle,
  type Signature,
  SymbolFlags,
  TypeFlags,
} from "typescript/sync";
import { flagsOf } from "../../binder/file-scope.ts";
import { constraintLost } from "../../diagnostics.ts";
import { constrain, document } from "../comments/documentation.ts";
import { readType } from "../written/type.ts";
import {
  comparedAs,
  convertConjunction,
  isAny,
  isPlatform,
  withoutBrand,
  withoutImplied,
} from "./conjunction.ts";
import { convert } from "./convert.ts";
import { isList } from "./list.ts";
import { convertSignature } from "./signature.ts";
import { inside, type Site } from "./site.ts";
import { convertOptional, membersOf, unionOf } from "./union.ts";

/** The node behind a handle, unless it is the platform's, whose files are too large to fetch. */
export function ownNode<T extends Node>(
  { context }: Site,
  handle: NodeHandle<T> | undefined,
): T | undefined {
  return handle && context.names.isOwn(handle) ? handle.resolve() : undefined;
}

/** The operands of an intersection, and their index signatures, which each property must fit too. */
interface Operands {
  parts: readonly CheckerType[];
  indexes: readonly IndexInfo[];
}

/** Symbols of one name are one property. */
export function convertProperties(
  site: Site,
  all: readonly CheckerSymbol[],
  { parts, indexes }: Operands = { parts: [], indexes: [] },
): Member[] {
  const cache = site.context.compilation.types;
  const byName = new Map<string, CheckerSymbol[]>();
  for (const symbol of all) {
    if (/^__[@#]/.test(symbol.escapedName) || symbol.flags & SymbolFlags.Prototype) continue;
    byName.set(symbol.name, [...(byName.get(symbol.name) ?? []), symbol]);
  }
  const keyed = Array.from(
    byName.values(),
    (alike) =>
      alike.find(({ flags }) => !(flags & SymbolFlags.Optional)) ?? (alike[0] as CheckerSymbol),
  );
  const symbols = keyed.some(({ declarations }) => declarations.length > 0)
    ? keyed
    : site.order.sort(keyed, ({ name }) => name);
  if (symbols.length === 0) return [];
  const nodes = symbols.map(
    ({ declarations }) =>
      declarations.flatMap((handle) => ownNode(site, handle) ?? []) as PropertyDeclaration[],
  );
  const annotations = nodes.flat().flatMap((node) => annotationOf(node) ?? []);
  const types = cache.ofSymbols(symbols);
  const annotated = cache.atNodes(annotations);
  const written = new Map(
    annotations.map((node, index) => [node, annotated[index] as CheckerType]),
  );
  return symbols.flatMap((symbol, index) => {
    const declared = nodes[index] ?? [];
    if (declared.some((node) => flagsOf(node) & ModifierFlags.NonPublicAccessibilityModifier))
      return [];
    return convertProperty(inside(site, symbol.name), {
      symbol,
      declared,
      type: types[index] as CheckerType,
      clashing: mayClash(site, types[index] as CheckerType, parts)
        ? parts
            .flatMap((part) => withoutBrand(comparedAs(part)))
            .flatMap((part) => site.checker.getTypeOfPropertyOfType(part, symbol.name) ?? [])
        : [],
      written,
      limits: [
        ...(byName.get(symbol.name) ?? []).flatMap((other) =>
          other === symbol ? [] : cache.ofSymbols([other]),
        ),
        ...indexes
          .filter((info) => covers(site, info, symbol.name))
          .map(({ valueType }) => valueType),
      ],
    });
  });
}

interface Found {
  symbol: CheckerSymbol;
  declared: PropertyDeclaration[];
  type: CheckerType;
  written: ReadonlyMap<Node, CheckerType>;
  /** Its type in each operand, where their intersection may hide one. */
  clashing: readonly CheckerType[];
  /** Other types that its value must have. */
  limits: readonly CheckerType[];
}

function convertProperty(site: Site, found: Found): Member[] {
  const { compilation } = site.context;
  const { symbol, declared, type } = found;
  const [node] = declared;
  const location = compilation.locate(node?.name ?? node ?? site.node);
  const optional = (symbol.flags & SymbolFlags.Optional) !== 0 && { optional: true as const };
  const signatures =
    symbol.flags & SymbolFlags.Method
      ? (type.isUnionType() ? type.getNonNullableType() : type).getCallSignatures()
      : mappedToJson(site, found);
  if (signatures.length > 0) {
    return signatures.map((signature) => {
      const method: Member = {
        kind: "method",
        name: symbol.name,
        signature: convertSignature(site, signature),
        location,
        ...optional,
      };
      if (node) document(compilation, node, method);
      return method;
    });
  }
  // `string` may be the key's own constrained string or a new one, which only the marks can tell.
  const { dependencies } = site.context;
  const mayBeRetyped =
    (symbol.checkFlags & CheckFlags.Mapped) !== 0 &&
    !site.open &&
    dependencies.mayRetypeKeys(site.node);
  const source = declared.find(
    (each) =>
      isAsWritten(site, found, each) && !(mayBeRetyped && dependencies.involvesConstraints(each)),
  );
  const annotation = source && annotationOf(source);
  const resolved = (): Type => (optional ? convertOptional(site, type) : convert(site, type));
  const own =
    narrowed(site, found) ??
    (annotation ? readType(site.context, annotation) : (unmerged(site, found) ?? resolved()));
  const property: Property = {
    kind: "property",
    name: symbol.name,
    type: own,
    location,
    ...optional,
  };
  const isComputed = symbol.checkFlags & (CheckFlags.Mapped | CheckFlags.Synthetic);
  if (
    symbol.checkFlags & CheckFlags.Readonly ||
    (!isComputed && node && flagsOf(node) & ModifierFlags.Readonly)
  )
    property.readonly = true;
  for (const each of declared) {
    const asked = document(compilation, each, property);
    // A mapped type may have given the key another type, which its tags were not written for.
    if (mayBeRetyped && !source) {
      if (asked && !annotationOf(each))
        compilation.report(constraintLost(compilation.locate(site.node)));
    } else if (
      !(symbol.checkFlags & CheckFlags.Mapped) ||
      source ||
      !annotationOf(each) ||
      site.context.generics.mentionsParameter(each)
    ) {
      property.type = constrain(compilation, property.type, asked);
    }
  }
  return [property];
}

export function annotationOf(node: PropertyDeclaration): Node | undefined {
  const isProperty = [
    SyntaxKind.PropertySignature,
    SyntaxKind.PropertyDeclaration,
    SyntaxKind.Parameter,
  ].includes(node.kind);
  return isProperty ? node.type : undefined;
}

/** Whether the property still has the type that `node` gave it. Read from there, it keeps names and order. */
function isAsWritten(
  site: Site,
  { symbol, type, written }: Found,
  node: PropertyDeclaration,
): boolean {
  const annotation = annotationOf(node);
  const declared = annotation && written.get(annotation);
  if (!declared) return false;
  const key = (each: CheckerType): string =>
    membersOf(each)
      .flatMap(({ flags, id }) => (flags & TypeFlags.Undefined ? [] : id))
      .join();
  const isSame =
    declared === type ||
    ((symbol.flags & SymbolFlags.Optional) !== 0 && key(declared) === key(type));
  return isSame && !site.context.generics.mentionsParameter(annotation);
}

/**
 * Whether the checker's type for a key of an intersection may hide what an operand demands. In
 * `{ a: string } & { a: any }` it is `any`, and with `{ a: { b: 1 } }` it looks like a brand.
 */
function mayClash(site: Site, type: CheckerType, parts: readonly CheckerType[]): boolean {
  return parts.length > 1 && (isAny(type) || membersOf(type).some((each) => isBranded(site, each)));
}

/** Whether an intersection has an object beside a scalar, a list or a type of the platform. */
function isBranded(site: Site, type: CheckerType): boolean {
  return (
    type.isIntersectionType() &&
    (withoutBrand(type).length < type.getTypes().length ||
      new Set(type.getTypes().map((part) => isList(site, part))).size > 1 ||
      type.getTypes().some((part) => !isList(site, part) && isPlatform(site, part)))
  );
}

function covers({ checker }: Site, { keyType }: IndexInfo, name: string): boolean {
  if (keyType.flags & TypeFlags.String) return true;
  return keyType.flags & TypeFlags.Number
    ? String(Number(name)) === name
    : checker.isTypeAssignableTo(checker.getStringLiteralType(name), keyType);
}

/** In `{ a: A } & Record<string, B>` the value of `a` must be a B too. Undefined when every A is. */
function narrowed(site: Site, { type, clashing, limits }: Found): Type | undefined {
  if (new Set(clashing).size > 1) return convertConjunction(site, [...clashing, ...limits]);
  if (limits.length === 0) return undefined;
  const needed = withoutImplied(site, [type, ...limits]);
  return needed.length === 1 && needed[0] === type ? undefined : convertConjunction(site, needed);
}

/**
 * A mapping of `{ a: string } & { a: { b: 1 } }` has no operands left, and its key looks like a branded
 * string. It is no brand if one of the key's declarations asks for that object alone.
 */
function unmerged(site: Site, { symbol, declared, type, written }: Found): Type | undefined {
  if (declared.length < 2) return undefined;
  const asked = declared.flatMap((node) => written.get(annotationOf(node) as Node) ?? []);
  const alone = new Set(asked.flatMap(membersOf));
  const isMerged = (member: CheckerType): boolean =>
    member.isIntersectionType() &&
    isBranded(site, member) &&
    member.getTypes().some((part) => part.isObjectType() && !isList(site, part) && alone.has(part));
  if (!membersOf(type).some(isMerged)) return undefined;
  // An operand that was written as an intersection stays whole, so that its brand is still one.
  const operandsOf = (merged: IntersectionType): CheckerType[] => {
    const parts = merged.getTypes();
    const whole = [...alone]
      .filter((each) => each.isIntersectionType())
      .filter((each) => each.getTypes().every((part) => parts.includes(part)));
    const covered = new Set(whole.flatMap((each) => each.getTypes()));
    return [...whole, ...parts.filter((part) => alone.has(part) || !covered.has(part))];
  };
  const isOptional = (symbol.flags & SymbolFlags.Optional) !== 0;
  return unionOf(
    membersOf(type).map((member) => {
      if (isMerged(member)) return convertConjunction(site, operandsOf(member as IntersectionType));
      return isOptional ? convertOptional(site, member) : convert(site, member);
    }),
  );
}

/** `DeepPartial` turns the method `toJSON` into `{}`, but the value still has the declared one. */
function mappedToJson(
  { checker }: Site,
  { symbol, declared: [node], type }: Found,
): readonly Signature[] {
  if (symbol.name !== "toJSON" || !(symbol.checkFlags & CheckFlags.Mapped) || !node) return [];
  const present = type.getNonNullableType();
  if (!present.isMappedType() || present.getProperties().length > 0) return [];
  return checker.getTypeAtLocation(node).getNonNullableType().getCallSignatures();
}
