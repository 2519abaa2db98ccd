import type { TupleElement, Type } from "@typeferry/model";
import { type Type as CheckerType, ElementFlags, SymbolFlags } from "typescript/sync";
import { primitive } from "../written/type.ts";
import { convertConjunction, inexact, withoutImplied } from "./conjunction.ts";
import { convert } from "./convert.ts";
import { inside, type Site } from "./site.ts";
import { membersOf, unionOf } from "./union.ts";

const MOST_ITEMS = 256;

/** An array or a tuple as `[...head, ...rest[], ...tail]`. */
interface Layout {
  head: CheckerType[];
  rest: CheckerType | undefined;
  tail: CheckerType[];
  shortest: number;
}

export function isList({ checker }: Site, type: CheckerType): boolean {
  if (type.isTupleType()) return true;
  // Only an array itself, or an interface that extends one, can be like an array.
  const isDeclared = type.isTypeReference() || type.isClassOrInterface();
  return isDeclared && type.getNumberIndexType() !== undefined && checker.isArrayLikeType(type);
}

/**
 * The lists that have all of these types. Of an object only `length` and the positions count, as
 * in `T[] & { 0: T }`. Its other keys are a brand.
 */
export function convertLists(
  site: Site,
  allLists: readonly CheckerType[],
  objects: readonly CheckerType[],
): Type {
  const { checker, context } = site;
  const lists = withoutImplied(site, allLists);
  const first = lists[0] as CheckerType;
  const keys = [...objects, ...lists.filter((list) => !list.isTupleType())]
    .flatMap((object) => object.getProperties())
    .filter(({ name }) => /^(?:0|[1-9]\d*|length)$/.test(name))
    .map((symbol) => ({ symbol, at: Number(symbol.name), type: checker.getTypeOfSymbol(symbol) }));
  const positions = keys.filter(({ at }) => at >= 0);
  const everyItem = objects.flatMap((object) => object.getNumberIndexType() ?? []);
  const isOneList = lists.length === 1 && everyItem.length === 0;
  if (isOneList && keys.every(({ symbol }) => first.getProperties().includes(symbol)))
    return convert(site, first);
  const layouts = lists.map((list) => layoutOf(site, list));
  if (!layouts.every((layout) => layout !== undefined)) return context.gap("generic", site.node);

  const required = positions.filter(({ symbol }) => !(symbol.flags & SymbolFlags.Optional));
  const shortest = Math.max(
    ...layouts.map((each) => each.shortest),
    ...required.map(({ at }) => at + 1),
  );
  const longest = Math.min(...layouts.map(({ head, rest }) => (rest ? Infinity : head.length)));
  const lengths = allowedLengths(keys.flatMap(({ at, type }) => (at >= 0 ? [] : type)))?.filter(
    (length) => length >= shortest && length <= longest,
  );
  if (shortest > longest || lengths?.length === 0) return primitive("never");

  const rests = [...layouts.flatMap(({ rest }) => rest ?? []), ...everyItem];
  const key = [...lists, ...objects].map(({ id }) => id).join("&");
  const isUniform =
    lists.every((list) => !list.isTupleType()) &&
    positions.every(
      ({ type }) => !withoutImplied(site, [...rests, type]).includes(type) || rests.includes(type),
    );
  if (isUniform) {
    const array = (): Type =>
      isOneList
        ? convert(site, first)
        : context.instances.keyed(site, key, "plain", (inner) => ({
            kind: "array",
            element: convertConjunction(inner, rests),
          }));
    if (lengths)
      return unionOf(
        lengths.map((n) => ({ ...array(), constraints: { minItems: n, maxItems: n } })),
      );
    return shortest > 0 ? { ...array(), constraints: { minItems: shortest } } : array();
  }

  const head = Math.min(
    longest,
    Math.max(...layouts.map((each) => each.head.length), ...positions.map(({ at }) => at + 1)),
  );
  const tail = Math.max(...layouts.map((each) => each.tail.length));
  if (Math.max(head + tail, ...(lengths ?? [])) > MOST_ITEMS) return inexact(site, first);
  return context.instances.keyed(site, key, "plain", (outer) => {
    const inner = inside(outer, "item");
    const items = (length: number): TupleElement[] =>
      Array.from({ length }, (_, at) => ({
        type: convertConjunction(inner, [
          ...layouts.flatMap((layout) => itemOf(layout, at, length) ?? []),
          ...positions.flatMap((position) => (position.at === at ? position.type : [])),
          ...everyItem,
        ]),
      }));
    const tuple = (elements: TupleElement[]): Type => ({ kind: "tuple", elements });
    const rest = (): TupleElement[] =>
      longest === Infinity ? [{ type: convertConjunction(inner, rests), rest: true }] : [];
    if (lengths) return unionOf(lengths.map((length) => tuple(items(length))));
    if (tail === 0) {
      const fixed = items(head).map(
        (item, at): TupleElement => (at < shortest ? item : { ...item, optional: true }),
      );
      return tuple([...fixed, ...rest()]);
    }
    // In a short list the head of one type overlaps the tail of another, so each length stands alone.
    const last = longest === Infinity ? head + tail - 1 : longest;
    const short = Array.from({ length: Math.max(0, last - shortest + 1) }, (_, n) =>
      tuple(items(shortest + n)),
    );
    const long =
      longest === Infinity ? [tuple(items(head + tail).toSpliced(head, 0, ...rest()))] : [];
    return unionOf([...short, ...long]);
  });
}

function itemOf({ head, rest, tail }: Layout, at: number, length: number): CheckerType | undefined {
  return head[at] ?? tail[at - (length - tail.length)] ?? rest;
}

/** Undefined for a tuple that spreads a type parameter. */
function layoutOf({ checker }: Site, list: CheckerType): Layout | undefined {
  if (!list.isTupleType())
    return { head: [], rest: list.getNumberIndexType(), tail: [], shortest: 0 };
  const { elementFlags } = list.getTarget();
  if (elementFlags.some((flags) => flags & ElementFlags.Variadic)) return undefined;
  const items = checker.getTypeArguments(list).slice(0, elementFlags.length);
  const at = elementFlags.findIndex((flags) => flags & ElementFlags.Rest);
  const shortest = elementFlags.filter((flags) => flags & ElementFlags.Required).length;
  return at === -1
    ? { head: items, rest: undefined, tail: [], shortest }
    : { head: items.slice(0, at), rest: items[at], tail: items.slice(at + 1), shortest };
}

/** The numbers that each of these types of `length` takes, or undefined if that is any. */
function allowedLengths(types: readonly CheckerType[]): number[] | undefined {
  const sets = types
    .map((type) =>
      membersOf(type).filter(
        (member) => !member.isIntrinsicType() || member.intrinsicName !== "undefined",
      ),
    )
    .filter((members) => members.every((member) => member.isLiteralType()))
    .map((members) => members.map((member) => member.value));
  return sets[0]?.filter(
    (value): value is number => Number.isInteger(value) && sets.every((set) => set.includes(value)),
  );
}
