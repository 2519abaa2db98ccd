import type { LibraryType, ObjectType } from "@typeferry/model";
import { notJson, opaqueType } from "../diagnostics.ts";
import { ELLIPSIS, NEVER, OBJECT, reference, STR, subscript, symbol } from "../syntax/build.ts";
import type { Expression } from "../syntax/tree.ts";
import { defineAlias, defineClass, nest, siteOf, type UseSite } from "./context.ts";
import { withoutBases } from "./inheritance.ts";
import { fillClass } from "./objects.ts";
import { lowerType } from "./types.ts";

const table = (groups: Record<string, string>): Map<string, string> =>
  new Map(
    Object.entries(groups).flatMap(([python, names]) =>
      names.split(" ").map((name) => [name, python] as const),
    ),
  );

/** Counterparts that take the first type argument. */
const GENERIC = table({
  Awaitable: "Promise PromiseLike",
  Iterable: "Iterable",
  Iterator:
    "Iterator IterableIterator IteratorObject Generator ArrayIterator MapIterator SetIterator",
  AsyncIterable: "AsyncIterable",
  AsyncIterator: "AsyncIterator AsyncIterableIterator AsyncIteratorObject AsyncGenerator",
  Sequence: "ArrayLike",
});

const PLAIN = table({
  bytes: "Uint8Array Uint8ClampedArray ArrayBuffer SharedArrayBuffer ArrayBufferLike Buffer",
  Exception:
    "Error AggregateError EvalError RangeError ReferenceError SyntaxError TypeError URIError",
});

/** The Python type that the `types` option gives this name. */
export function mappedName(name: string, site: UseSite): Expression | undefined {
  const path = site.context.target.types.get(name);
  return path === undefined ? undefined : external(path);
}

export function external(path: string): Expression {
  return path === "None" ? symbol(path) : { kind: "external", path };
}

export function lowerLibrary(type: LibraryType, site: UseSite): Expression {
  const mapped = mappedName(type.name, site);
  if (mapped) return mapped;
  const { context, location } = site;
  if (type.name === "Date" && context.dialect.dataOnly && context.target.pythonic) {
    return symbol("JsonDateTime");
  }
  const natural = context.dialect.dataOnly ? undefined : counterpart(type, site);
  const isFunction = context.graph.isCode(type);
  if (natural && !site.inCode && !isFunction) context.warn(notJson(type.name, location));
  if (natural) return natural;
  if (type.wire?.kind === "object" && type.name.endsWith("Error"))
    return lowerError(type.name, type.wire, site);
  if (type.wire) return lowerType(type.wire, site);
  if (isFunction) return NEVER;

  // No JSON is judged by a signature, so nothing is lost there.
  if (!site.inCode) context.warn(opaqueType(type.name, location));
  let opaque = context.hoisted.get(type.name);
  if (!opaque) {
    const alias = defineAlias(context, { kind: "library", name: type.name }, location);
    alias.value = OBJECT;
    alias.doc = `JavaScript's ${type.name}, which Python has no counterpart of.`;
    opaque = reference(alias);
    context.hoisted.set(type.name, opaque);
  }
  return opaque;
}

/** One class for all the uses of an error type. */
function lowerError(name: string, wire: ObjectType, { context, location }: UseSite): Expression {
  let error = context.hoisted.get(name);
  if (!error) {
    const definition = defineClass(context, "record", { kind: "library", name }, location);
    definition.doc = `JavaScript's ${name}, as data.`;
    error = reference(definition);
    context.hoisted.set(name, error);
    fillClass(definition, withoutBases(wire.members), siteOf(context, definition));
  }
  return error;
}

/** In data, the JSON form comes first. */
function counterpart(type: LibraryType, site: UseSite): Expression | undefined {
  if (type.wire && !site.inCode) return undefined;
  const generic = GENERIC.get(type.name);
  if (generic) {
    const item = type.arguments?.[0];
    return subscript(generic, [
      item ? lowerType(item, { ...nest(site, "Item"), inCode: true }) : OBJECT,
    ]);
  }
  if (type.name === "RegExp") return subscript("Pattern", [STR]);
  if (site.context.graph.isCode(type)) return subscript("Callable", [ELLIPSIS, OBJECT]);
  const plain = PLAIN.get(type.name);
  return plain ? symbol(plain) : undefined;
}

/** The base that stands for a library type in a Protocol, where Python allows one. */
export function protocolBase(type: LibraryType, site: UseSite): Expression | undefined {
  const name = GENERIC.get(type.name);
  return name && name !== "Sequence" ? counterpart(type, site) : undefined;
}
