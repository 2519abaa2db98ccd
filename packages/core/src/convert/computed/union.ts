import type { Type } from "@typeferry/model";
import { type Type as CheckerType, SymbolFlags, TypeFlags, type UnionType } from "typescript/sync";
import { primitive } from "../written/type.ts";
import { OBJECTS, PATTERNS } from "./conjunction.ts";
import { convert, convertLiteral, enumOf } from "./convert.ts";
import { isList } from "./list.ts";
import type { Site } from "./site.ts";
import { convertTemplate } from "./template.ts";

const LARGEST_FAMILY = 500;

/** The members of a union, or the type itself. */
export function membersOf(type: CheckerType): readonly CheckerType[] {
  return type.isUnionType() ? type.getTypes() : [type];
}

/** `dropUndefined` is for what is optional, where the checker adds it. */
export function convertUnion(site: Site, type: UnionType, dropUndefined = false): Type {
  // The origin still has the named unions that the checker has flattened.
  const origin = type.getOrigin();
  const all = origin?.isUnionType() ? origin.getTypes() : type.getTypes();
  const present = all.filter(
    (member) => !(member.flags & TypeFlags.Nullable) && !isRuledOut(site, member, all),
  );
  const members: Type[] = [];
  if (present.length === 1) members.push(convert(site, present[0] as CheckerType));
  // Keyed without null and undefined, so that `Role | undefined` finds the union that is `Role`.
  if (present.length > 1) {
    members.push(
      site.context.instances.keyed(site, present.map(({ id }) => id).join("|"), "plain", (inner) =>
        joinMembers(inner, present),
      ),
    );
  }
  if (all.some(({ flags }) => flags & TypeFlags.Null)) members.push(primitive("null"));
  if (!dropUndefined && all.some(({ flags }) => flags & TypeFlags.Undefined))
    members.push(primitive("undefined"));
  return unionOf(members);
}

/**
 * `Json & { id: string }` has the members `string & { id: string }` and `Json[] & { id: string }`.
 * They look branded, but where the same keys are asked of an object beside them, they are empty.
 */
function isRuledOut(site: Site, member: CheckerType, union: readonly CheckerType[]): boolean {
  if (!member.isIntersectionType()) return false;
  const isPlainObject = (part: CheckerType): boolean => part.isObjectType() && !isList(site, part);
  const base = member.getTypes().find((part) => !(part.flags & OBJECTS) || isList(site, part));
  if (!base || base.flags & TypeFlags.Instantiable & ~PATTERNS) return false;
  const isAskedOfAnObject = (part: CheckerType): boolean =>
    union.some((other) => {
      const parts = other.isIntersectionType() ? other.getTypes() : [other];
      return parts.includes(part) && parts.every(isPlainObject);
    });
  const refusesBase = (part: CheckerType): boolean =>
    (part.getStringIndexType() !== undefined ||
      part
        .getProperties()
        .some(({ name, flags }) => !name.startsWith("__@") && !(flags & SymbolFlags.Optional))) &&
    !site.checker.isTypeAssignableTo(base, part);
  return member
    .getTypes()
    .some((part) => isPlainObject(part) && isAskedOfAnObject(part) && refusesBase(part));
}

/** The type of an optional property or parameter, without the `undefined` that `?` implies. */
export function convertOptional(site: Site, type: CheckerType): Type {
  if (type.flags & TypeFlags.Undefined) return primitive("never");
  return type.isUnionType() && !type.getAliasSymbol()
    ? convertUnion(site, type, true)
    : convert(site, type);
}

export function unionOf(all: Type[]): Type {
  // The checker leaves in a union the intersections that it only later finds to be empty.
  const members = all.filter((member) => member.kind !== "primitive" || member.name !== "never");
  return members.length > 1 ? { kind: "union", members } : (members[0] ?? primitive("never"));
}

function joinMembers(site: Site, types: readonly CheckerType[]): Type {
  const ids = new Set(types.map(({ id }) => id));
  const bothBooleans = types.filter(({ flags }) => flags & TypeFlags.BooleanLiteral).length > 1;
  const wholeEnums = new Map<unknown, boolean>();
  const done = new Set<unknown>();
  const members: Type[] = [];
  const addOnce = (key: unknown, member: () => Type): void => {
    if (!done.has(key)) members.push(member());
    done.add(key);
  };
  // Members that one mapped type made (`{ [K in Keys]: { type: K } }[Keys]`) differ only by their tags.
  const isFamily =
    types.length <= LARGEST_FAMILY &&
    types.every((type) => type.isObjectType() && type.getSymbol() === types[0]?.getSymbol());
  for (const type of site.order.sort(types, isFamily ? (member) => tagOf(site, member) : wordOf)) {
    const owner =
      type.flags & TypeFlags.EnumLiteral && type.isLiteralType() ? enumOf(site, type) : undefined;
    if (owner && !wholeEnums.has(owner)) {
      wholeEnums.set(
        owner,
        membersOf(site.checker.getBaseTypeOfLiteralType(type)).every(({ id }) => ids.has(id)),
      );
    }
    if (owner && wholeEnums.get(owner))
      addOnce(owner, () => ({ kind: "reference", id: site.context.reach(owner) }));
    else if (bothBooleans && type.flags & TypeFlags.BooleanLiteral)
      addOnce("boolean", () => primitive("boolean"));
    else members.push(convert(site, type));
  }
  return unionOf(members);
}

function tagOf({ context }: Site, type: CheckerType): string | undefined {
  const symbols = type.getSymbol()?.name.startsWith("__") ? type.getProperties().slice(0, 4) : [];
  const tag = context.compilation.types.ofSymbols(symbols).find((each) => each.isLiteralType());
  return tag && wordOf(tag);
}

/** The word by which the source would mention a member. */
function wordOf(type: CheckerType): string | undefined {
  if (type.isLiteralType()) return String(type.value);
  if (type.isIntrinsicType()) return type.intrinsicName;
  const part = type.isIntersectionType() && !type.getAliasSymbol() ? type.getTypes().at(-1) : type;
  return (part?.getAliasSymbol() ?? part?.getSymbol())?.name;
}

/** Undefined when the type is no set of keys. Symbols are left out, since JSON has none. */
export function convertKeys(site: Site, type: CheckerType): Type[] | undefined {
  const keys: Type[] = [];
  for (const member of site.order.sort(membersOf(type), wordOf)) {
    const parts = member.isIntersectionType()
      ? member.getTypes().filter(({ flags }) => !(flags & TypeFlags.Object))
      : [member];
    const [key] = parts;
    if (!key || key.isErrorType()) return undefined;
    if (key.flags & TypeFlags.ESSymbolLike) continue;
    const converted = convertKey(key, parts);
    if (!converted) return undefined;
    const isRepeat =
      converted.kind === "primitive" &&
      keys.some((other) => other.kind === "primitive" && other.name === converted.name);
    if (!isRepeat) keys.push(converted);
  }
  // `1` and `"1"` are one key, and so are two enum members with one value.
  return [
    ...new Map(keys.map((key) => [key.kind === "literal" ? String(key.value) : key, key])).values(),
  ];
}

function convertKey(key: CheckerType, parts: readonly CheckerType[]): Type | undefined {
  if (key.isStringLiteralType() || key.isNumberLiteralType()) return convertLiteral(key);
  if (key.flags & (TypeFlags.String | TypeFlags.Any)) return primitive("string");
  return key.flags & (TypeFlags.Number | TypeFlags.Enum)
    ? primitive("number")
    : convertTemplate(parts);
}
