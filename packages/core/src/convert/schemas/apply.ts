import type { Declaration, Location, Member, Property, Type } from "@typeferry/model";
import { type IndexedAccessTypeNode, type Node, SyntaxKind } from "typescript/ast";
import { constraintLost } from "../../diagnostics.ts";
import { withConstraints } from "../constraints/apply.ts";
import { Copies, type Copy } from "../constraints/copies.ts";
import type { Computation } from "../constraints/restore.ts";
import type { Context } from "../context.ts";
import { primitive } from "../written/type.ts";
import { checksOf } from "./checks.ts";
import { uncheckedSchemaCheck } from "./diagnostics.ts";
import { hasChecks, hasSameKeys, kindOf } from "./fit.ts";
import {
  type Branch,
  itemOf,
  type JsonSchema,
  otherValuesOf,
  propertyOf,
  takes,
  valuesOf,
} from "./json-schema.ts";
import { type Documents, loadSchemas } from "./load.ts";
import { shapeOf } from "./shape.ts";
import type { SchemaUse } from "./uses.ts";

/** A place in one schema, on both of its sides. Only the input tells whether extra keys are refused. */
interface Cursor {
  documents: Documents;
  side: SchemaUse["side"];
  own: JsonSchema[];
  input: JsonSchema[];
}

interface Place {
  /** Where a check that is lost here is reported. */
  location: Location;
  copy: Copy | undefined;
  /** Set while walking a schema's own type, to note each key's place in the schema. */
  keys?: Map<string, Cursor | undefined>;
}

/** Runs the schemas that these types are inferred from, and adds their checks to the types. */
export function applySchemas(
  context: Context,
  tracked: ReadonlyMap<Type, Computation>,
  declarations: readonly Declaration[],
): void {
  const uses = new Set([...tracked.values()].flatMap(({ schemas }) => schemas));
  const loaded = loadSchemas(context.compilation, uses);
  const walker = new SchemaWalker(context, tracked);
  const cursorOf = (use: SchemaUse): Cursor | undefined => {
    const documents = loaded.get(use);
    return (
      documents && {
        documents,
        side: use.side,
        own: [documents[use.side].root],
        input: [documents.input.root],
      }
    );
  };
  const aliases = new Map(
    declarations.flatMap((each) => (each.kind === "alias" ? [[each.type, each] as const] : [])),
  );
  for (const [type, { node, schemas }] of tracked) {
    const use = schemas.find(({ inferred }) => inferred === node);
    const cursor = use && cursorOf(use);
    if (!use)
      walker.applyByKeys(
        type,
        node,
        schemas.flatMap((each) => {
          const start = cursorOf(each);
          return start ? [[each, start] as const] : [];
        }),
      );
    if (!use || !cursor) continue;
    const location = context.compilation.locate(use.variable.name);
    const shape = use.shape
      ? type
      : shapeOf(
          cursor.documents.output,
          cursor.own,
          context.compilation.source(use.variable).written(use.variable.name),
          location,
        );
    walker.copies.replace(type, walker.walk(shape, cursor, { location, copy: undefined }));
    const [alias, description] = [aliases.get(type), descriptionAt(cursor)];
    if (alias && description) alias.description ??= description;
  }
  walker.copies.finish();
}

/** Walks a type beside a JSON Schema of the same values, and takes the checks where the shapes agree. */
class SchemaWalker {
  readonly copies: Copies;
  readonly #context: Context;
  readonly #tracked: ReadonlyMap<Type, Computation>;
  readonly #numbers = new Map<object, number>();

  constructor(context: Context, tracked: ReadonlyMap<Type, Computation>) {
    this.#context = context;
    this.#tracked = tracked;
    this.copies = new Copies(context.instances);
  }

  walk(type: Type, cursor: Cursor, place: Place): Type {
    if (type.kind === "union")
      return { ...type, members: type.members.map((member) => this.walk(member, cursor, place)) };
    if (type.kind === "reference" && this.copies.instanceAt(type)) {
      return this.copies.refer(type, this.#keyOf(cursor, place), place.copy, (body, copy) =>
        this.walk(body, cursor, { ...place, copy }),
      );
    }
    const kind = kindOf(type);
    const all = cursor.documents[cursor.side].branches(cursor.own);
    const branches = this.#matching(type, all);
    for (const branch of kind ? branches : all)
      this.#report(checksOf(branch, cursor.side).unchecked, place);
    if (
      type.kind === "reference" &&
      all.some((branch) => takes(branch, "object") && hasChecks(branch))
    )
      this.#context.compilation.report(constraintLost(place.location));
    if (!kind || branches.length === 0) return type;
    const inputs = this.#matching(type, cursor.documents.input.branches(cursor.input));
    const results = branches.map((branch, at) => {
      const input = inputs[inputs.length === branches.length ? at : 0] ?? [];
      const step = (select: (from: Branch) => JsonSchema[]): Cursor => ({
        ...cursor,
        own: select(branch),
        input: select(input),
      });
      const { constraints } = checksOf(branch, cursor.side);
      const isClosed = input.some(({ additionalProperties }) => additionalProperties === false);
      const inner = this.#parts(type, step, place);
      // A tuple has its length already.
      const checked =
        type.kind === "tuple" ? inner : withConstraints(inner, [kind], constraints, []);
      const result = isClosed ? closed(checked, place.location) : checked;
      if (result !== inner && place.copy) place.copy.changed = true;
      return result;
    });
    if (results.includes(type)) return type;
    // A plain string has swallowed the literals beside it, which a constrained one must give back.
    const literals = all
      .flatMap((branch) => valuesOf(branch) ?? [])
      .flatMap((value): Type[] =>
        typeof value === kind && typeof value !== "object" ? [{ kind: "literal", value }] : [],
      );
    const members = [...results, ...literals];
    return members.length === 1 ? (members[0] as Type) : { kind: "union", members };
  }

  /**
   * For a type that is computed further, such as `Pick<User, "age">`. A key keeps the place where
   * the schema declares it, and so is found there.
   */
  applyByKeys(type: Type, node: Node, sources: (readonly [SchemaUse, Cursor])[]): void {
    const { compilation } = this.#context;
    const location = compilation.locate(node);
    const keys = new Map<string, Cursor | undefined>();
    for (const [{ shape }, cursor] of sources)
      if (shape) this.walk(shape, cursor, { location, copy: undefined, keys });
    this.copies.drain();
    let found = false;
    const search = (each: Type, copy: Copy | undefined): Type => {
      if (each !== type && this.#tracked.has(each)) found = true;
      else if (each.kind === "reference" && this.copies.instanceAt(each))
        return this.copies.refer(each, `keys ${this.#number(keys)}`, copy, search);
      else if (each.kind === "union")
        return { ...each, members: each.members.map((member) => search(member, copy)) };
      else if (each.kind === "array") return { ...each, element: search(each.element, copy) };
      else if (each.kind === "tuple")
        return {
          ...each,
          elements: each.elements.map((item) => ({ ...item, type: search(item.type, copy) })),
        };
      else if (each.kind === "object")
        return { ...each, members: each.members.map((member) => searchMember(member, copy)) };
      else found ||= each.kind !== "primitive" || !kindOf(each);
      return each;
    };
    const searchMember = (member: Member, copy: Copy | undefined): Member => {
      if (member.kind !== "property" && member.kind !== "index") return member;
      const key = keyOf(member);
      const cursor = keys.get(key);
      if (keys.has(key) && !cursor) compilation.report(constraintLost(location));
      found ||= keys.has(key);
      if (!cursor || member.kind === "index") return { ...member, type: search(member.type, copy) };
      return this.#property(member, cursor, { location, copy });
    };
    const picked = keys.get(this.#pickedKey(node) ?? "");
    this.copies.replace(
      type,
      picked ? this.walk(type, picked, { location, copy: undefined }) : search(type, undefined),
    );
    this.copies.drain();
    if (!picked && !found && sources.some(([, { own }]) => hasChecks(own)))
      compilation.report(constraintLost(location));
  }

  /** The key that `User["age"]` picks. */
  #pickedKey(node: Node): string | undefined {
    if (node.kind !== SyntaxKind.IndexedAccessType) return undefined;
    const { compilation } = this.#context;
    const { objectType, indexType } = node as IndexedAccessTypeNode;
    const [object, index] = compilation.types.atNodes([objectType, indexType]);
    const symbol = index?.isStringLiteralType() ? object?.getProperty(index.value) : undefined;
    const declared = symbol?.declarations[0]?.resolve() as { name?: Node } | undefined;
    return (
      symbol &&
      declared?.name &&
      keyOf({ name: symbol.name, location: compilation.locate(declared.name) })
    );
  }

  #parts(type: Type, step: (select: (from: Branch) => JsonSchema[]) => Cursor, place: Place): Type {
    if (type.kind === "array")
      return { ...type, element: this.walk(type.element, step(itemOf), place) };
    if (type.kind === "tuple") {
      const elements = type.elements.map((item, at) => ({
        ...item,
        type: this.walk(
          item.type,
          step((branch) => itemOf(branch, item.rest ? undefined : at)),
          place,
        ),
      }));
      return { ...type, elements };
    }
    if (type.kind !== "object") return type;
    const members = type.members.map((member) => {
      if (member.kind === "property")
        return this.#property(
          member,
          step((branch) => propertyOf(branch, member.name)),
          place,
        );
      if (member.kind !== "index") return member;
      const key = this.walk(
        member.key,
        step((branch) =>
          branch.flatMap(({ propertyNames }) => (propertyNames ? [propertyNames] : [])),
        ),
        place,
      );
      return {
        ...member,
        key: key.kind === "union" ? member.key : key,
        type: this.walk(member.type, step(otherValuesOf), place),
      };
    });
    return { ...type, members };
  }

  #property(property: Property, cursor: Cursor, outer: Place): Property {
    const { keys } = outer;
    const key = keyOf(property);
    // A helper that builds schemas declares a key once, and may check it in several ways.
    const isSame = (known: Cursor | undefined): boolean =>
      JSON.stringify(known?.own) === JSON.stringify(cursor.own);
    keys?.set(key, keys.has(key) && !isSame(keys.get(key)) ? undefined : cursor);
    const isOwn = !property.location.file.includes("node_modules/");
    const place = isOwn ? { ...outer, location: property.location } : outer;
    const description = property.description ? undefined : descriptionAt(cursor);
    if (description && place.copy) place.copy.changed = true;
    return {
      ...property,
      type: this.walk(property.type, cursor, place),
      ...(description && { description }),
    };
  }

  /** The branches that stand for the values of `type`, which is no union. */
  #matching(type: Type, branches: Branch[]): Branch[] {
    const kind = kindOf(type);
    const fitting = branches.filter((branch) => kind && takes(branch, kind) && !valuesOf(branch));
    if (fitting.length < 2 || kind === "string" || kind === "number") return fitting;
    const isTuple = (branch: Branch): boolean =>
      branch.some(({ prefixItems, items }) => prefixItems || Array.isArray(items));
    return fitting.filter((branch) => {
      if (type.kind === "object") return hasSameKeys(type, branch);
      if (type.kind !== "array") return isTuple(branch);
      const item = kindOf(this.copies.instanceAt(type.element)?.declaration.type ?? type.element);
      return !isTuple(branch) && (!item || takes(itemOf(branch), item));
    });
  }

  /** Equal schemas share a copy, so that a nested `User` stays the `User` that an alias names. */
  #keyOf({ documents, side, own, input }: Cursor, { keys }: Place): string {
    const bare = (from: JsonSchema[], at: SchemaUse["side"]): unknown =>
      documents[at]
        .branches(from)
        .map((branch) =>
          branch
            .map(
              ({ $schema, $defs, $ref, anyOf, oneOf, allOf, description, default: _, ...rest }) =>
                rest,
            )
            .filter((schema) => Object.keys(schema).length > 0),
        )
        .filter((branch) => !branch.some(({ type }) => type === "null"));
    const text = JSON.stringify([bare(own, side), bare(input, "input")]);
    return `${text} ${text.includes('"$ref"') ? this.#number(documents) : ""} ${keys ? this.#number(keys) : ""}`;
  }

  #number(thing: object): number {
    if (!this.#numbers.has(thing)) this.#numbers.set(thing, this.#numbers.size);
    return this.#numbers.get(thing) as number;
  }

  #report(unchecked: readonly string[], { location, keys }: Place): void {
    for (const check of keys ? [] : unchecked)
      this.#context.compilation.report(uncheckedSchemaCheck(location, check));
  }
}

/** An index signature binds only the keys that the object does not name. */
function closed(type: Type, location: Location): Type {
  if (type.kind !== "object" || type.members.some(({ kind }) => kind === "index")) return type;
  const others: Member = {
    kind: "index",
    name: "key",
    key: primitive("string"),
    type: primitive("never"),
    location,
  };
  return { ...type, members: [...type.members, others] };
}

function descriptionAt({ documents, side, own }: Cursor): string | undefined {
  return documents[side]
    .branches(own)[0]
    ?.find(({ description }) => typeof description === "string")?.description;
}

function keyOf({
  name,
  location: { file, line, column },
}: Pick<Property, "name" | "location">): string {
  return `${file}:${line}:${column} ${name}`;
}
