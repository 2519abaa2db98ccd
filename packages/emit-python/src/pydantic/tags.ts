import type { LiteralType, Type } from "@typeferry/model";
import type { Context } from "../lower/context.ts";
import { fieldNames } from "../naming/members.ts";

/** A key that is required and literal in a model, or in every model of a union. */
export interface Tag {
  /** The name of its field. */
  name: string;
  values: LiteralType["value"][];
  /** Whether Pydantic's own discriminator reads it exactly: strings, with no alias, each once. */
  isPlain: boolean;
}

/** A union of more models than this is not looked into from the unions that hold it. */
const MAX_NESTED = 256;

const NO_TAGS: ReadonlyMap<string, Tag> = new Map();
const known = new WeakMap<Context, Map<Type | string, ReadonlyMap<string, Tag>>>();

export function tagsOf(type: Type, context: Context): ReadonlyMap<string, Tag> {
  if (type.constraints) return NO_TAGS;
  const cache = known.get(context) ?? new Map();
  known.set(context, cache);
  const key = type.kind === "reference" && !type.arguments ? type.id : type;
  if (!cache.has(key)) {
    // An alias of a union may be met again inside itself.
    cache.set(key, NO_TAGS);
    cache.set(key, findTags(type, context, 0));
  }
  return cache.get(key);
}

function findTags(type: Type, context: Context, depth: number): ReadonlyMap<string, Tag> {
  const { graph, shapes } = context;
  if (type.constraints || depth > 16) return NO_TAGS;
  if (type.kind === "object")
    return shapes.ofMembers(type.members) === "record" ? ofModel(type, context) : NO_TAGS;
  if (type.kind === "union") {
    if (type.members.length > MAX_NESTED) return NO_TAGS;
    const all: ReadonlyMap<string, Tag>[] = [];
    for (const member of type.members) {
      const tags = findTags(member, context, depth + 1);
      if (tags.size === 0) return NO_TAGS;
      all.push(tags);
    }
    return shared(all);
  }
  if (type.kind !== "reference") return NO_TAGS;
  const declaration = graph.get(type.id);
  if (shapes.of(declaration) === "record") {
    const own = ofModel({ kind: "reference", id: type.id }, context);
    // The tag of `Event<"click">` is a type parameter, in which Pydantic sees no `Literal`.
    for (const [key, tag] of type.arguments ? ofModel(type, context) : []) {
      if (!own.has(key)) own.set(key, { ...tag, isPlain: false });
    }
    return own;
  }
  const isAlias =
    declaration.kind === "alias" && !declaration.typeParameters && !shapes.mapped(declaration);
  return isAlias ? findTags(declaration.type, context, depth + 1) : NO_TAGS;
}

function shared(all: ReadonlyMap<string, Tag>[]): Map<string, Tag> {
  const tags = new Map<string, Tag>();
  for (const [key, { name }] of all[0] ?? []) {
    const each = all.flatMap((member) => member.get(key) ?? []);
    if (each.length < all.length) continue;
    const values = each.flatMap((tag) => tag.values);
    const distinct = [...new Set(values)];
    const isPlain = distinct.length === values.length && each.every((tag) => tag.isPlain);
    tags.set(key, { name, values: distinct, isPlain });
  }
  return tags;
}

function ofModel(type: Type, { graph, target }: Context): Map<string, Tag> {
  const tags = new Map<string, Tag>();
  const properties = graph.membersOf(type)?.filter((each) => each.kind === "property") ?? [];
  let names: string[] | undefined;
  properties.forEach((property, index) => {
    if (property.optional || property.static) return;
    const values = graph.alternatives(property.type).flatMap((each) => {
      const declaration = each.kind === "reference" ? graph.get(each.id) : undefined;
      if (declaration?.kind === "enum") return declaration.members.map((member) => member.value);
      return each.kind === "literal" ? each.value : undefined;
    });
    if (values.length === 0 || !values.every(isDispatchable)) return;
    names ??= properties.map(
      (each) => fieldNames([each.name], target.snakeCase, () => false)[0] ?? "",
    );
    const name = names[index] ?? "";
    if (names.some((other, at) => other === name && at !== index)) return;
    const isPlain = name === property.name && isWrittenAsStrings(property.type);
    tags.set(property.name, { name, values: [...new Set(values)], isPlain });
  });
  return tags;
}

/** Python keeps the digits of a large number, where JavaScript takes a range of them for one. */
function isDispatchable(value: Tag["values"][number] | undefined): value is Tag["values"][number] {
  return typeof value === "number"
    ? Math.abs(value) <= Number.MAX_SAFE_INTEGER
    : value !== undefined;
}

function isWrittenAsStrings(type: Type): boolean {
  if (type.constraints) return false;
  if (type.kind === "literal") return typeof type.value === "string";
  return type.kind === "union" && type.members.every(isWrittenAsStrings);
}
