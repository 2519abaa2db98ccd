import type { Member, TupleElement, Type } from "@typeferry/model";
import { SyntaxKind } from "typescript/ast";
import {
  type Type as CheckerType,
  ElementFlags,
  type IndexInfo,
  type TupleTypeReference,
  TypeFlags,
} from "typescript/sync";
import { document } from "../comments/documentation.ts";
import { primitive } from "../written/type.ts";
import { convertConjunction, enforcedIndexes, withoutBrand } from "./conjunction.ts";
import { convert } from "./convert.ts";
import { prefetchObjects } from "./prefetch.ts";
import { convertProperties, ownNode } from "./property.ts";
import { convertSignature } from "./signature.ts";
import { inside, type Site } from "./site.ts";
import { convertKeys, convertOptional, membersOf } from "./union.ts";

/** The objects that have all of `types`, by their members. */
export function convertObject(site: Site, ...types: CheckerType[]): Type {
  const { context } = site;
  if (site.open && types.some(isGenericMapping)) return context.gap("generic", site.node);
  prefetchObjects(context, types);
  const symbols = types.flatMap((type) => type.getProperties());
  const indexes = types.flatMap(enforcedIndexes);
  const calls = types.flatMap((type) => type.getCallSignatures());
  const constructs = types.flatMap((type) => type.getConstructSignatures());
  for (const type of types) {
    const wire = mappedScalar(site, type) ?? mappedLibraryType(site, type) ?? wireOf(site, type);
    if (wire) return wire;
  }
  const [call] = calls;
  if (call && symbols.length + indexes.length + calls.length + constructs.length === 1) {
    return { kind: "function", signature: convertSignature(site, call) };
  }
  const location = context.compilation.locate(site.node);
  const parts = types.flatMap(withoutBrand);
  const members: Member[] = [
    ...convertProperties(site, symbols, parts.length > 1 ? { parts, indexes } : undefined),
    ...indexes
      .filter((index) => !isImplied(index, indexes))
      .flatMap((index) => convertIndex(site, index, indexes)),
    ...calls.map(
      (each): Member => ({ kind: "call", signature: convertSignature(site, each), location }),
    ),
    ...constructs.map(
      (each): Member => ({ kind: "construct", signature: convertSignature(site, each), location }),
    ),
  ];
  // An interface needs a JSON object even if it has no members, however it was reached.
  const isDeclared = (part: CheckerType): boolean =>
    part.isClassOrInterface() || part.isTypeReference();
  const isEmpty = members.length === 0 && symbols.length === 0 && !parts.some(isDeclared);
  const needsObject = parts.some(({ flags }) => flags & TypeFlags.NonPrimitive);
  return isEmpty ? primitive(needsObject ? "object" : "nonNull") : { kind: "object", members };
}

/** What a type's `toJSON` returns, unless that says nothing. */
export function wireOf(site: Site, type: CheckerType): Type | undefined {
  const returned = toJsonResult(site, type);
  return returned && convert(site, returned);
}

export function toJsonResult(site: Site, type: CheckerType): CheckerType | undefined {
  if (!type.getProperties().some(({ name }) => name === "toJSON")) return undefined;
  const [signature] =
    site.checker.getTypeOfPropertyOfType(type, "toJSON")?.getCallSignatures() ?? [];
  const returned = signature?.getReturnType();
  if (
    !returned ||
    returned === type ||
    returned.flags & (TypeFlags.AnyOrUnknown | TypeFlags.TypeParameter)
  )
    return undefined;
  return returned;
}

const SCALAR_METHODS = { string: "charCodeAt", number: "toPrecision" } as const;

/** `Readonly` and `DeepPartial` take a branded string for an object, and map a string's methods. */
function mappedScalar({ checker, context }: Site, type: CheckerType): Type | undefined {
  const symbols = type.isMappedType() ? type.getProperties() : [];
  for (const [scalar, name] of Object.entries(SCALAR_METHODS)) {
    const method = symbols.find((each) => each.name === name);
    const [declaration] = method?.declarations ?? [];
    const isWhole = symbols.some((each) => each.name === "valueOf");
    if (!method || !declaration || !isWhole || context.names.isOwn(declaration)) continue;
    if (checker.getTypeOfSymbol(method).getNonNullableType().isObjectType())
      return primitive(scalar as keyof typeof SCALAR_METHODS);
  }
  return undefined;
}

/** `Readonly<Date>` and `DeepPartial<Date>` map the methods of a `Date`, and still travel as one. */
function mappedLibraryType(site: Site, type: CheckerType): Type | undefined {
  const [first] = type.isMappedType() ? type.getProperties() : [];
  const { names } = site.context;
  if (
    !type.isMappedType() ||
    !first?.declarations.length ||
    first.declarations.some((each) => names.isOwn(each))
  )
    return undefined;
  const keys = type.getConstraintType();
  const keyOf = keys.isUnionType() ? keys.getOrigin() : undefined;
  const source = keyOf?.isIndexType() ? keyOf.getTarget() : undefined;
  const symbol = source?.getSymbol();
  if (!source || !symbol || names.ofSymbol(symbol).kind !== "library") return undefined;
  const method = type.getProperty(
    /^(?:Readonly)?(?:Map|Set)$/.test(symbol.name) ? "has" : "toJSON",
  );
  // `{ [K in keyof Date]: boolean }` is plain data.
  const isKept = method && site.checker.getTypeOfSymbol(method).getNonNullableType().isObjectType();
  return isKept ? convert(site, source) : undefined;
}

/** A mapping over keys that are not known yet. The checker would list no members for it. */
function isGenericMapping(type: CheckerType): boolean {
  if (type.isIntersectionType()) return type.getTypes().some(isGenericMapping);
  const unknown =
    TypeFlags.TypeVariable | TypeFlags.Index | TypeFlags.Conditional | TypeFlags.Substitution;
  const isGeneric = (key: CheckerType): boolean =>
    (key.flags & unknown) !== 0 ||
    ((key.isIntersectionType() || key.isTemplateLiteralType()) && key.getTypes().some(isGeneric));
  if (!type.isMappedType()) return false;
  return membersOf(type.getConstraintType()).some(isGeneric) || type.getNameType() !== undefined;
}

/** Mapping over `string` keys also gives a `number` signature, which says nothing more. */
function isImplied(index: IndexInfo, all: readonly IndexInfo[]): boolean {
  return all.some(
    (other) =>
      other.keyType !== index.keyType &&
      other.keyType.flags & TypeFlags.String &&
      other.valueType === index.valueType,
  );
}

export function convertIndex(site: Site, index: IndexInfo, all: readonly IndexInfo[]): Member[] {
  const alike = all.filter(({ keyType }) => keyType === index.keyType);
  if (alike[0] !== index) return [];
  const { compilation } = site.context;
  const node = ownNode(site, index.declaration);
  return (convertKeys(site, index.keyType) ?? []).map((key) => {
    const inner = inside(site, "value");
    const type =
      alike.length === 1
        ? convert(inner, index.valueType)
        : convertConjunction(
            inner,
            alike.map(({ valueType }) => valueType),
          );
    const member: Member = {
      kind: "index",
      name: "key",
      key,
      type,
      location: compilation.locate(node ?? site.node),
    };
    if (index.isReadonly) member.readonly = true;
    if (node) document(compilation, node, member);
    return member;
  });
}

export function convertTuple(site: Site, type: TupleTypeReference): Type {
  const { elementFlags, labeledElementDeclarations, readonly } = type.getTarget();
  if (elementFlags.some((flags) => flags & ElementFlags.Variadic))
    return site.context.gap("generic", site.node);
  const types = site.context.compilation.types.argumentsOf(type);
  const inner = inside(site, "item");
  const elements = elementFlags.map((flags, index): TupleElement => {
    const item = types[index] as CheckerType;
    const label = ownNode(site, labeledElementDeclarations?.[index])?.name;
    const name = label?.kind === SyntaxKind.Identifier && { name: label.text };
    if (flags & ElementFlags.Optional)
      return { type: convertOptional(inner, item), ...name, optional: true };
    return {
      type: convert(inner, item),
      ...name,
      ...((flags & ElementFlags.Rest) !== 0 && { rest: true }),
    };
  });
  return { kind: "tuple", elements, ...(readonly && { readonly }) };
}
