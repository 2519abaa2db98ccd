import type { Type } from "@typeferry/model";
import { type Type as CheckerType, type IndexInfo, IndexKind, TypeFlags } from "typescript/sync";
import { inexactIntersection } from "../../diagnostics.ts";
import { primitive } from "../written/type.ts";
import { checkDependencies } from "./evaluate.ts";
import { convertLists, isList } from "./list.ts";
import { convertObject, toJsonResult } from "./object.ts";
import type { Site } from "./site.ts";
import { convertTemplate } from "./template.ts";
import { convertOptional, membersOf, unionOf } from "./union.ts";

const MOST_COMBINATIONS = 2000;

/**
 * The JSON values that have all of `types`. The checker builds every intersection that the source
 * writes, but has no type for two that it only enforces: that of a key with an index signature
 * beside it (`{ a: A } & Record<string, B>`), and that of an item of several lists.
 */
export function convertConjunction(site: Site, types: readonly CheckerType[]): Type {
  return distribute(site, types, convertCombination);
}

/** Converts each way to take one member from every union in `types`, and unites the results. */
function distribute(
  site: Site,
  types: readonly CheckerType[],
  convertOne: (site: Site, combination: CheckerType[]) => Type,
): Type {
  const needed = withoutImplied(site, types);
  const [first = types[0] as CheckerType] = needed;
  if (needed.length <= 1) return convertOptional(site, first);
  const at = needed.findIndex((type) => type.isUnionType());
  if (at < 0) return convertOne(site, needed);
  const count = needed.reduce((product, type) => product * membersOf(type).length, 1);
  if (count > MOST_COMBINATIONS) return inexact(site, first);
  const members = membersOf(needed[at] as CheckerType).map((member) =>
    distribute(site, needed.with(at, member), convertOne),
  );
  return unionOf([...new Map(members.map((each) => [JSON.stringify(each), each])).values()]);
}

function convertScalars(site: Site, scalars: CheckerType[]): Type {
  const [one] = scalars as [CheckerType];
  const isOne = scalars.every(
    (each) => each.isLiteralType() && one.isLiteralType() && each.value === one.value,
  );
  if (isOne) return convertOptional(site, one);
  return scalars.every(({ flags }) => flags & PATTERNS)
    ? (convertTemplate(scalars) ?? site.context.gap("generic", site.node))
    : primitive("never");
}

function convertCombination(site: Site, needed: CheckerType[]): Type {
  const parts = needed.flatMap(withoutBrand);
  const isObject = ({ flags }: CheckerType): boolean => (flags & OBJECTS) !== 0;
  if (parts.some(({ flags }) => flags & TypeFlags.Instantiable & ~PATTERNS))
    return site.context.gap("generic", site.node);
  if (!parts.every(isObject)) {
    // Beside a scalar, a `Date` counts as the string that it travels as.
    const sent = parts.map((part) => (isObject(part) && toJsonResult(site, part)) || part);
    return distribute(site, sent, convertScalars);
  }
  const lists = parts.filter((part) => isList(site, part));
  const objects = parts.filter((part) => !lists.includes(part) && part.flags & TypeFlags.Object);
  const platform = objects.find((part) => isPlatform(site, part));
  if (platform) return inexact(site, platform);
  const key = parts.map(({ id }) => id).join("&");
  if (lists.length === 0)
    return site.context.instances.keyed(site, key, "plain", (inner) =>
      convertObject(inner, ...objects),
    );
  // An object is a brand only if it came with its list. To any other, a list must be assignable.
  const brands = needed.map(withoutBrand).filter((own) => own.some((each) => lists.includes(each)));
  const suitsList = (object: CheckerType): boolean =>
    brands.some((own) => own.includes(object)) ||
    (object.getStringIndexType() === undefined &&
      object.getProperties().every(({ name }) => /^(?:\d+|length)$/.test(name)));
  return objects.every(suitsList) ? convertLists(site, lists, objects) : primitive("never");
}

export const PATTERNS: TypeFlags = TypeFlags.TemplateLiteral | TypeFlags.StringMapping;
export const OBJECTS: TypeFlags = TypeFlags.Object | TypeFlags.NonPrimitive;

export const isAny = ({ flags }: CheckerType): boolean => (flags & TypeFlags.Any) !== 0;

/** A type of the platform, of which we could only list the methods. An `Error` is data. */
export function isPlatform({ context }: Site, type: CheckerType): boolean {
  const symbol = type.getSymbol();
  if (!symbol || symbol.name.endsWith("Error")) return false;
  return context.names.ofSymbol(symbol).kind === "library";
}

export function inexact(site: Site, wider: CheckerType): Type {
  const { compilation } = site.context;
  compilation.report(inexactIntersection(compilation.locate(site.node)));
  return convertOptional(site, wider);
}

/** Those of `types` that say something which no other does. Of two that say the same, the first. */
export function withoutImplied(site: Site, types: readonly CheckerType[]): CheckerType[] {
  let kept = [...new Set(types)];
  for (const type of kept.toReversed()) {
    if (kept.some((other) => other !== type && implies(site, other, type)))
      kept = kept.filter((other) => other !== type);
  }
  return kept;
}

/**
 * Whether each value of `narrow` is one of `wide`. Assignability alone does not tell: `{ a: 1 }` is
 * assignable to `{ a: 1; b?: string }`, but its value `{ a: 1, b: 2 }` is not.
 */
function implies(site: Site, narrow: CheckerType, wide: CheckerType, depth = 0): boolean {
  const { checker } = site;
  // A name that is not found takes anything, and would leave no trace once it is dropped.
  if (wide.isErrorType()) checkDependencies(site.context, site.node, { inspects: true });
  if (narrow === wide || wide.flags & TypeFlags.AnyOrUnknown || isAnyJson(site, wide)) return true;
  if (narrow.isIntersectionType() && narrow.getTypes().includes(wide)) return true;
  if (isAny(narrow) || depth > 4) return false;
  if (narrow.isUnionType()) {
    const present = narrow.getTypes().filter(({ flags }) => !(flags & TypeFlags.Undefined));
    return present.every((member) => implies(site, member, wide, depth));
  }
  if (!checker.isTypeAssignableTo(narrow, wide)) return false;
  if (!withoutBrand(narrow).some(({ flags }) => flags & OBJECTS)) return true;
  if (wide.isUnionType()) return wide.getTypes().some((each) => implies(site, narrow, each, depth));
  if (wide.isIntersectionType())
    return wide.getTypes().every((each) => implies(site, narrow, each, depth));
  const fits = (own: CheckerType | undefined, wanted: CheckerType): boolean =>
    implies(site, own ?? checker.getUnknownType(), wanted, depth + 1);
  if (isList(site, wide)) {
    const item = checker.getIndexTypeOfType(wide, IndexKind.Number) as CheckerType;
    const own = narrow.getNumberIndexType();
    if (!wide.isTupleType()) return fits(own, item);
    const isPlain = checker
      .getTypeArguments(wide)
      .flatMap(membersOf)
      .every(({ flags }) => !(flags & (OBJECTS | TypeFlags.Intersection)));
    return isPlain && own !== undefined && !isAny(own);
  }
  const wanted = wide.getProperties();
  const types = wanted.length > 0 ? checker.getTypeOfSymbol(wanted) : [];
  return (
    wanted.every(({ name }, index) =>
      fits(checker.getTypeOfPropertyOfType(narrow, name), types[index] as CheckerType),
    ) &&
    wide
      .getIndexInfos()
      .every(({ keyType, valueType }) =>
        fits(narrow.getIndexInfos().find((own) => own.keyType === keyType)?.valueType, valueType),
      )
  );
}

/** The compiler compares an interface that adds nothing to its one base as that base. */
export function comparedAs(type: CheckerType): CheckerType {
  if (!type.isClassOrInterface() || type.getSymbol()?.getMembers().size) return type;
  const [base, ...others] = type.getBaseTypes() ?? [];
  return base && others.length === 0 ? comparedAs(base) : type;
}

/** Merged with `any`, an operand's index signature is lost, although its values must still fit it. */
export function enforcedIndexes(type: CheckerType): readonly IndexInfo[] {
  const merged = type.getIndexInfos();
  if (!type.isIntersectionType() || !merged.some(({ valueType }) => isAny(valueType)))
    return merged;
  return type.getTypes().flatMap((part) => enforcedIndexes(comparedAs(part)));
}

/** `type Json = string | number | boolean | null | Json[] | { [key: string]: Json }` */
function isAnyJson(site: Site, type: CheckerType): boolean {
  const members = membersOf(type);
  const scalars = [TypeFlags.String, TypeFlags.Number, TypeFlags.BooleanLiteral, TypeFlags.Null];
  if (!scalars.every((flag) => members.some(({ flags }) => flags & flag))) return false;
  const holdsAll = (inner: CheckerType | undefined): boolean =>
    inner !== undefined && members.every((member) => membersOf(inner).includes(member));
  const objects = members.filter((member) => member.isObjectType());
  return (
    objects.some((each) => site.checker.isArrayType(each) && holdsAll(each.getNumberIndexType())) &&
    objects.some((each) => holdsAll(each.getStringIndexType()) && each.getProperties().length === 0)
  );
}

/** The parts of an intersection. Beside a string or a number, an object is only a brand. */
export function withoutBrand(type: CheckerType): readonly CheckerType[] {
  if (!type.isIntersectionType()) return [type];
  const scalars = type.getTypes().filter(({ flags }) => !(flags & OBJECTS));
  return scalars.length > 0 ? scalars : type.getTypes();
}
