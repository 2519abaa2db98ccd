import type { PrimitiveType, Type } from "@typeferry/model";
import type { Node } from "typescript/ast";
import {
  type Type as CheckerType,
  type LiteralType,
  ObjectFlags,
  SymbolFlags,
  TypeFlags,
} from "typescript/sync";
import type { Entity } from "../../binder/file-scope.ts";
import { typeParametersOf } from "../../binder/type-parameters.ts";
import { expansionTooLarge, Refusal } from "../../diagnostics.ts";
import { LIMITS } from "../../limits.ts";
import { readThis } from "../written/reference.ts";
import { primitive } from "../written/type.ts";
import { explainFailure } from "./failure.ts";
import { convertIntersection } from "./intersection.ts";
import { libraryType } from "./library.ts";
import { convertTuple } from "./object.ts";
import { convertRouter } from "./router.ts";
import type { Site } from "./site.ts";
import { convertTemplate } from "./template.ts";
import { convertUnion } from "./union.ts";

const PRIMITIVES: [TypeFlags, PrimitiveType["name"]][] = [
  [TypeFlags.String, "string"],
  [TypeFlags.Number, "number"],
  [TypeFlags.Boolean, "boolean"],
  [TypeFlags.Null, "null"],
  [TypeFlags.Undefined, "undefined"],
  [TypeFlags.Void, "void"],
  [TypeFlags.Any, "any"],
  [TypeFlags.Unknown, "unknown"],
  [TypeFlags.Never, "never"],
  [TypeFlags.ESSymbolLike, "symbol"],
  [TypeFlags.NonPrimitive, "object"],
];

/**
 * Turns a type of the checker into one of the model. Types that the user named become references,
 * except to `ownAlias`, whose body this is.
 */
export function convert(site: Site, type: CheckerType, ownAlias?: Node): Type {
  if (type.isErrorType()) return explainFailure(site);
  const plain = PRIMITIVES.find(([flag]) => type.flags & flag);
  if (type.flags & TypeFlags.BigInt) return { ...primitive("integer"), written: "bigint" };
  if (plain) return primitive(plain[1]);
  if (type.flags & TypeFlags.EnumLike) return convertEnum(site, type);
  if (type.isLiteralType()) return convertLiteral(type);
  if (type.isTypeParameter()) return convertParameter(site, type, type.isThisType === true);
  if (type.isSubstitutionType()) return convert(site, type.getBaseType());
  if (type.isTemplateLiteralType() && type.texts.length > LIMITS.holes) {
    const cause = `It is a template with more than ${LIMITS.holes} placeholders.`;
    throw new Refusal(expansionTooLarge(site.context.compilation.locate(site.node), cause));
  }
  const named =
    (type.isIntersectionType() && convertRouter(site, type)) ||
    convertAliased(site, type, ownAlias);
  if (named) return named;
  if (type.isTemplateLiteralType() || type.isStringMappingType())
    return convertTemplate([type]) ?? site.context.gap("generic", site.node);
  if (type.isUnionType()) return convertUnion(site, type);
  if (type.isIntersectionType()) return convertIntersection(site, type);
  if (!type.isObjectType()) return site.context.gap("generic", site.node);
  const { instances } = site.context;
  if (type.isTupleType()) return instances.of(site, type, (inner) => convertTuple(inner, type));
  return convertDeclared(site, type) ?? instances.object(site, type);
}

export function convertLiteral({ value }: LiteralType): Type {
  if (typeof value === "string" || typeof value === "boolean") return { kind: "literal", value };
  const isExact =
    typeof value === "bigint" ? Number.isSafeInteger(Number(value)) : Number.isFinite(value);
  if (isExact) return { kind: "literal", value: Number(value) + 0 };
  return primitive(typeof value === "bigint" ? "integer" : "never");
}

/** The enum that an enum type, or the type of one of its members, belongs to. */
export function enumOf({ context }: Site, type: CheckerType): Entity | undefined {
  const symbol = type.getSymbol();
  const owner = symbol && symbol.flags & SymbolFlags.EnumMember ? symbol.getParent() : symbol;
  const target = owner && context.names.ofSymbol(owner);
  return target?.kind === "entity" ? target.entity : undefined;
}

function convertEnum(site: Site, type: CheckerType): Type {
  const symbol = type.getSymbol();
  const entity = enumOf(site, type);
  const isMember = symbol !== undefined && (symbol.flags & SymbolFlags.EnumMember) !== 0;
  if (entity && !isMember) return { kind: "reference", id: site.context.reach(entity) };
  if (type.isUnionType())
    return { kind: "union", members: type.getTypes().map((member) => convertEnum(site, member)) };
  const value = type.isLiteralType() ? convertLiteral(type) : primitive("number");
  if (entity && symbol && value.kind === "literal")
    value.member = { enum: site.context.reach(entity), name: symbol.name };
  return value;
}

function convertParameter(site: Site, type: CheckerType, isThis: boolean): Type {
  const symbol = type.getSymbol();
  const owner = isThis ? symbol?.declarations[0]?.resolve() : undefined;
  if (owner) return readThis(site.context, owner);
  return symbol && site.open
    ? { kind: "parameter", name: symbol.name }
    : site.context.gap("generic", site.node);
}

function convertAliased(
  site: Site,
  type: CheckerType,
  ownAlias: Node | undefined,
): Type | undefined {
  const symbol = type.getAliasSymbol();
  const target = symbol && site.context.names.ofSymbol(symbol);
  if (target?.kind !== "entity" || (ownAlias && target.entity.nodes.includes(ownAlias)))
    return undefined;
  return referTo(site, target.entity, type.getAliasTypeArguments());
}

/** An instance of an interface or class, the user's or the platform's. */
function convertDeclared(site: Site, type: CheckerType): Type | undefined {
  if (
    !type.isObjectType() ||
    !(type.objectFlags & (ObjectFlags.ClassOrInterface | ObjectFlags.Reference))
  )
    return undefined;
  const symbol = type.getSymbol();
  const target = symbol && site.context.names.ofSymbol(symbol);
  if (target?.kind !== "entity" && target?.kind !== "library") return undefined;
  // The checker lists `this` as one more argument.
  const count = type.isTypeReference() ? type.getTarget().getTypeParameters().length : 0;
  const given =
    count > 0 && type.isTypeReference()
      ? site.context.compilation.types.argumentsOf(type).slice(0, count)
      : [];
  if (target.kind === "entity") return referTo(site, target.entity, given, type);
  const build = (inner: Site): Type =>
    libraryType(
      site.context,
      target,
      given.map((argument) => convert(inner, argument)),
      site.node,
    );
  return given.length === 0 ? build(site) : site.context.instances.of(site, type, build);
}

/** A reference to the entity, unless this use of it has to be instantiated. */
function referTo(
  site: Site,
  entity: Entity,
  given: readonly CheckerType[],
  instance?: CheckerType,
): Type | undefined {
  const { context } = site;
  if (typeParametersOf(entity).length !== given.length) return undefined;
  if (given.length === 0) return { kind: "reference", id: context.reach(entity) };
  if (context.generics.isOpen(entity) && !(site.open && instance)) return undefined;
  const key = `${given.map(({ id }) => id).join()} of ${context.reach(entity)}`;
  return context.instances.keyed(site, key, entity, (inner) => ({
    kind: "reference",
    id: context.reach(entity),
    arguments: given.map((argument) => convert(inner, argument)),
  }));
}
