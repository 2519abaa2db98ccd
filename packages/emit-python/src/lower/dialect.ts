import type { Constraints, Location, Member, Property, Type } from "@typeferry/model";
import type { Target } from "../options.ts";
import type { Class, Definition, Expression } from "../syntax/tree.ts";
import type { Context, Site } from "./context.ts";
import type { Inherited, Lineage, ObjectParts } from "./inheritance.ts";

/** A literal value, and how Python writes it: as itself, or as a member of an enum. */
export interface Literal {
  value: string | number | boolean;
  written: Expression;
}

/** A member that JSON holds, lowered. */
export interface Key {
  property: Property;
  type: Expression;
  mayBeAbsent: boolean;
}

/** An object type that is only data, lowered. */
export interface RecordParts {
  bases: Expression[];
  keys: Key[];
  /** The type of all other keys, from a `string` index signature. */
  extra: Expression | undefined;
  /** The other index signatures: a Python pattern, and the type of the keys that match it. */
  patterns: [pattern: Expression, type: Expression][];
  /** Whether a key that nothing covers is refused. */
  closed: boolean;
  /** What it has from `bases`. */
  lineage: Lineage;
}

/** Constraints, with the pattern translated. `enum` lists numbers that `Literal` cannot hold. */
export type Limits = [name: keyof Constraints | "enum", value: Expression][];

/** Where the two formats differ. All else of lowering is the same for both. */
export interface Dialect {
  /** Whether it describes only JSON, and so leaves out methods, functions and variables. */
  dataOnly: boolean;
  /** The kind of `translatePattern` result that it needs. */
  patterns: "python" | "portable";
  primitive(name: "number" | "integer" | "boolean" | "nonNull", site: Site): Expression;
  /** The text that stands for a key or a string value. */
  text(source: string, context: Context, location: Location): string;
  literals(literals: Literal[], site: Site): Expression;
  limited(type: Expression, limits: Limits, site: Site): Expression;
  dict(key: Expression, value: Expression): Expression;
  /** A dict whose value type applies only to the keys that match `pattern`. */
  keyedDict(dict: Expression, pattern: Expression, site: Site): Expression;
  /** A tuple whose item at `rest` repeats. */
  restTuple(items: Expression[], rest: number, site: Site): Expression;
  /** The union of `lowered`, which holds one expression for each of `members`. */
  union(lowered: Expression[], members: Type[], site: Site): Expression;
  enumBases(bases: Expression[], holdsNumbers: boolean): Expression[];
  /** Whether a class with these members can be generic in the types that `isOpen` picks. */
  canBeGeneric(
    members: readonly Member[],
    isOpen: (type: Type) => boolean,
    target: Target,
  ): boolean;
  /** Chooses the bases of a record. */
  inherit(definition: Class, parts: ObjectParts, site: Site): Inherited;
  /** Fills a record, and its lineage if others may inherit from it. */
  record(definition: Class, parts: RecordParts, site: Site): void;
  /** Limits the number of keys of a record that is filled. */
  countKeys(definition: Class, limits: Limits): void;
  /** What can be done only once every definition is filled. */
  finish(definitions: readonly Definition[]): void;
}
