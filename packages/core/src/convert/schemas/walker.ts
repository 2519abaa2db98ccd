import type { Declaration, Location, Member, ObjectType, Property, Type } from "@typeferry/model";
import { constraintLost } from "../../diagnostics.ts";
import { withConstraints } from "../constraints/apply.ts";
import { Copies, type Copy } from "../constraints/copies.ts";
import type { Context } from "../context.ts";
import { primitive } from "../written/type.ts";
import { checksIn, checksOf, hasChecks } from "./checks.ts";
import { uncheckedSchemaCheck } from "./diagnostics.ts";
import { Fit, kindOf } from "./fit.ts";
import {
  type Branch,
  type Document,
  isClosed,
  itemOf,
  type JsonSchema,
  keysOf,
  otherValuesOf,
  propertyOf,
  takes,
  valuesOf,
} from "./json-schema.ts";

/** A place in a JSON Schema. Its values fit all of `schemas`. */
export interface Cursor {
  document: Document;
  schemas: JsonSchema[];
}

/** Where a schema has each key and each object of its type. One that it checks in two ways has no place. */
export interface Index {
  keys: Map<string, Cursor | undefined>;
  objects: Map<string, { document: Document; branch: Branch } | undefined>;
}

interface Place {
  /** Where a check that is lost here is reported. */
  location: Location;
  copy: Copy | undefined;
  /** When set, the walk only fills in this index, and reports nothing. */
  index?: Index;
}

/** Walks a type beside a JSON Schema of the same values. Each check is taken over, or reported. */
export class SchemaWalker {
  readonly copies: Copies;
  readonly #context: Context;
  readonly #enums = new Map<string, Type>();
  readonly #numbers = new Map<object, number>();

  constructor(context: Context, declarations: readonly Declaration[]) {
    this.#context = context;
    this.copies = new Copies(context.instances);
    for (const each of declarations) {
      if (each.kind !== "enum") continue;
      const members = each.members.flatMap(({ value }): Type[] =>
        value === undefined ? [] : [{ kind: "literal", value }],
      );
      this.#enums.set(each.id, { kind: "union", members });
    }
  }

  walk(type: Type, cursor: Cursor, place: Place): Type {
    if (type.kind === "union")
      return { ...type, members: type.members.map((member) => this.walk(member, cursor, place)) };
    if (type.kind === "reference" && this.copies.instanceAt(type)) {
      return this.copies.refer(type, this.#copyKey(cursor, place), place.copy, (body, copy) =>
        this.walk(body, cursor, { ...place, copy }),
      );
    }
    const { document } = cursor;
    const all = document.branches(cursor.schemas);
    const kind = type.kind === "primitive" && type.name === "boolean" ? "boolean" : kindOf(type);
    if (!kind) return this.#leave(type, all, place);
    const branches = this.#matching(type, kind, all, document);
    const listed = all.filter((branch) => takes(branch, kind) && valuesOf(branch));
    for (const branch of listed) this.#report(checksIn(branch.map(withoutChoices)), place);
    // `string` has swallowed the literals beside it, which a constrained one must give back.
    const literals = [...new Set(listed.flatMap((branch) => valuesOf(branch) ?? []))].flatMap(
      (value): Type[] =>
        typeof value === kind && typeof value !== "object" ? [{ kind: "literal", value }] : [],
    );
    if (branches.length === 0 && literals.length === 0) {
      if (hasChecks(cursor.schemas) || listed.length > 0) this.#lose(place);
      return type;
    }
    const results = branches.map((branch) =>
      this.whole(this.#parts(type, branch, document, place), branch, document, place),
    );
    const isGuess = (branch: Branch): boolean => branch.some(({ opaque }) => opaque);
    if (
      branches.some(isGuess) &&
      branches.some((branch) => !isGuess(branch) && hasChecks(branch.map(withoutChoices)))
    )
      this.#lose(place);
    if (results.includes(type) || (kind === "boolean" && literals.length === 2)) return type;
    if (literals.length > 0 && place.copy) place.copy.changed = true;
    const members = [...results, ...literals];
    return members.length === 1 ? (members[0] as Type) : { kind: "union", members };
  }

  /** `type` under what a branch asks of the value as a whole, apart from its items and keys. */
  whole(type: Type, branch: Branch, document: Document, place: Place): Type {
    const kind = kindOf(type);
    const { constraints, unchecked } = checksOf(branch);
    // A tuple has its length already.
    let result =
      !kind || type.kind === "tuple" ? type : withConstraints(type, [kind], constraints, []);
    if (type.kind === "tuple" && constraints.some(({ uniqueItems }) => uniqueItems))
      unchecked.push("uniqueItems");
    if (type.kind === "object") {
      const objects = place.index?.objects;
      const key = keysIn(type);
      const isOther = objects?.has(key) && !isSame(objects.get(key)?.branch, branch);
      if (key) objects?.set(key, isOther ? undefined : { document, branch });
      const names = keysOf(branch);
      const listsKeys = names.length > 0 && document.branches(names).every(valuesOf);
      const index = type.members.find((member) => member.kind === "index");
      if (index) {
        const isNever = index.type.kind === "primitive" && index.type.name === "never";
        if (isClosed(branch) && !isNever) unchecked.push("additionalProperties");
      } else if (isClosed(branch) || listsKeys) result = closed(result, place.location);
      else if (hasChecks(names)) unchecked.push("propertyNames");
      else if (otherValuesOf(branch).some((others) => Object.keys(others).length > 0))
        unchecked.push("additionalProperties");
    }
    this.#report(unchecked, place);
    if (result !== type && place.copy) place.copy.changed = true;
    return result;
  }

  property(property: Property, cursor: Cursor, outer: Place): Property {
    const keys = outer.index?.keys;
    const key = keyOf(property);
    // A helper that builds schemas declares a key once, and may check it in several ways.
    keys?.set(
      key,
      keys.has(key) && !isSame(keys.get(key)?.schemas, cursor.schemas) ? undefined : cursor,
    );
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

  /** The key of an index signature, which can be neither a union nor a constrained number. */
  key(type: Type, cursor: Cursor, place: Place): Type {
    const key = kindOf(type) === "string" ? this.walk(type, cursor, place) : undefined;
    if (key?.kind === type.kind) return key;
    if (key || hasChecks(cursor.schemas)) this.#report(["propertyNames"], place);
    return type;
  }

  number(thing: object): number {
    if (!this.#numbers.has(thing)) this.#numbers.set(thing, this.#numbers.size);
    return this.#numbers.get(thing) as number;
  }

  /** For a type that can hold no constraint, such as `unknown`, a literal or a declared interface. */
  #leave(type: Type, all: Branch[], place: Place): Type {
    const isOpen = type.kind === "primitive" && (type.name === "unknown" || type.name === "any");
    for (const branch of all) {
      const own = branch.map(withoutChoices);
      const isCollection = takes(branch, "object") || takes(branch, "array");
      this.#report(isOpen ? checksIn(own) : checksOf(branch).unchecked, place);
      if (type.kind === "reference" && isCollection && hasChecks(own)) this.#lose(place);
    }
    if (type.kind === "literal") {
      const own = all.filter(
        (branch) =>
          takes(branch, typeof type.value) && (valuesOf(branch)?.includes(type.value) ?? true),
      );
      const checks = own.map((branch) => checksIn(branch.map(withoutChoices)));
      if (checks.every((names) => names.length > 0)) this.#report(checks[0] ?? ["enum"], place);
    }
    return type;
  }

  #parts(type: Type, branch: Branch, document: Document, place: Place): Type {
    const at = (schemas: JsonSchema[]): Cursor => ({ document, schemas });
    if (type.kind === "array")
      return { ...type, element: this.walk(type.element, at(itemOf(branch)), place) };
    if (type.kind === "tuple") {
      // JSON Schema has no place for the items after a rest.
      const rest = type.elements.findIndex((item) => item.rest);
      const elements = type.elements.map((item, position) => {
        if (rest !== -1 && position > rest) return item;
        const schemas = itemOf(branch, item.rest ? undefined : position);
        return { ...item, type: this.walk(item.type, at(schemas), place) };
      });
      return { ...type, elements };
    }
    if (type.kind !== "object") return type;
    const members = type.members.map((member) => {
      if (member.kind === "property")
        return this.property(member, at(propertyOf(branch, member.name)), place);
      if (member.kind !== "index") return member;
      return {
        ...member,
        key: this.key(member.key, at(keysOf(branch)), place),
        type: this.walk(member.type, at(otherValuesOf(branch)), place),
      };
    });
    return { ...type, members };
  }

  /** The branches that stand for the values of `type`, which is no union, and do not list them. */
  #matching(type: Type, kind: string, branches: Branch[], document: Document): Branch[] {
    const taking = branches.filter((branch) => takes(branch, kind) && !valuesOf(branch));
    if (taking.length < 2) return taking;
    const fit = new Fit(document, (each) =>
      each.kind === "reference"
        ? (this.copies.instanceAt(each)?.declaration.type ?? this.#enums.get(each.id))
        : undefined,
    );
    return taking.filter((branch) => fit.has(type, branch));
  }

  /** Equal schemas share a copy, so that a nested `User` stays the `User` that an alias names. */
  #copyKey({ document, schemas }: Cursor, { index }: Place): string {
    const bare = document
      .branches(schemas)
      .map((branch) =>
        branch
          .map(withoutChoices)
          .map(({ $schema, $ref, description, default: _, ...rest }) => rest)
          .filter((schema) => Object.keys(schema).length > 0),
      )
      .filter((branch) => !branch.some(({ type }) => type === "null"));
    const text = JSON.stringify(bare);
    return `${text} ${text.includes('"$ref"') ? this.number(document) : ""} ${index ? this.number(index) : ""}`;
  }

  #report(checks: readonly string[], { location, index }: Place): void {
    if (!index && checks.length > 0)
      this.#context.compilation.report(uncheckedSchemaCheck(location, checks));
  }

  #lose({ location, index }: Place): void {
    if (!index) this.#context.compilation.report(constraintLost(location));
  }
}

/** A part of a branch without the alternatives and definitions that it holds, which are other branches'. */
function withoutChoices({ anyOf, oneOf, allOf, $defs, ...rest }: JsonSchema): JsonSchema {
  return rest;
}

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** An index signature binds only the keys that the object does not name. */
function closed(type: Type, location: Location): Type {
  if (type.kind !== "object") return type;
  const others: Member = {
    kind: "index",
    name: "key",
    key: primitive("string"),
    type: primitive("never"),
    location,
  };
  return { ...type, members: [...type.members, others] };
}

export function descriptionAt({ document, schemas }: Cursor): string | undefined {
  return document.branches(schemas)[0]?.find(({ description }) => typeof description === "string")
    ?.description;
}

export function keyOf({
  name,
  location: { file, line, column },
}: Pick<Property, "name" | "location">): string {
  return `${file}:${line}:${column} ${name}`;
}

export function keysIn({ members }: ObjectType): string {
  return members
    .flatMap((member) => (member.kind === "property" ? keyOf(member) : []))
    .sort()
    .join("\n");
}
