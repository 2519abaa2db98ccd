import type { Constraints, Location, Member, Property, Type } from "@typeferry/model";
import type { Context, UseSite } from "./lower/context.ts";
import type { Inherited, Lineage, ObjectParts } from "./lower/inheritance.ts";
import type { AllOptions, Target } from "./options.ts";
import type { Block } from "./print/definitions.ts";
import type { Printer } from "./print/expressions.ts";
import type { Class, Definition, Expression } from "./syntax/tree.ts";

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

/** Every difference between the two formats. No other code asks which one it is writing. */
export interface Dialect {
  /** The options without those that only the other format has. */
  ownOptions(options: AllOptions): AllOptions;
  /** Whether a default for a type parameter counts only where the parameter declares it. */
  needsDeclaredDefaults: boolean;
  /**
   * Whether `Box[Item]` builds a new class at once. If not, it is only an annotation, which
   * `typing.get_type_hints` resolves later.
   */
  instantiatesGenerics: boolean;
  /**
   * Whether, before 3.12, an alias that is generic or has quotes is a `TypeAliasType`. If not,
   * `typing` copies its value into each use, where it knows neither its module nor its parameters.
   */
  hasAliasObjects: boolean;
  /** The name of the type that has no value. */
  never: string;
  /** The runtime's class that describes one call of a service. */
  rpcMethod: string;
  /** The names that a module may import or define, beside those that any module may. */
  reservedNames(target: Target): Iterable<string>;
  /** What a module needs from pip, if anything. */
  requirement(printer: Printer): string | undefined;
  /** The names of the helpers that it can write into the output. */
  helperNames(target: Target): ReadonlySet<string>;
  /** The helpers that `printer` has noted, for these definitions. */
  printHelpers(ordered: readonly Definition[], printer: Printer): Block[];

  /** Whether it describes only JSON, and so leaves out methods, functions and variables. */
  dataOnly: boolean;
  /** The kind of `translatePattern` result that it needs. */
  patterns: "python" | "portable";
  primitive(name: "number" | "integer" | "boolean" | "nonNull", site: UseSite): Expression;
  /** The text that stands for a key or a string value. */
  text(source: string, context: Context, location: Location): string;
  literals(literals: Literal[], site: UseSite): Expression;
  limited(type: Expression, limits: Limits, site: UseSite): Expression;
  dict(key: Expression, value: Expression): Expression;
  /** A dict whose value type applies only to the keys that match `pattern`. */
  keyedDict(dict: Expression, pattern: Expression, site: UseSite): Expression;
  /** A tuple whose item at `rest` repeats. */
  restTuple(items: Expression[], rest: number, site: UseSite): Expression;
  /** `lengths` is the union of tuples that stands for one with optional items. */
  optionalTuple(lengths: Expression, type: Type, site: UseSite): Expression;
  /** The union of `lowered`, which holds one expression for each of `members`. */
  union(lowered: Expression[], members: Type[], site: UseSite): Expression;
  enumBases(bases: Expression[], holdsNumbers: boolean): Expression[];
  /** Whether a class with these members can be generic in the types that `isOpen` picks. */
  canBeGeneric(
    members: readonly Member[],
    isOpen: (type: Type) => boolean,
    target: Target,
  ): boolean;
  /** Chooses the bases of a record. */
  inherit(definition: Class, parts: ObjectParts, site: UseSite): Inherited;
  /** Fills a record, and its lineage if others may inherit from it. */
  record(definition: Class, parts: RecordParts, site: UseSite): void;
  /** Limits the number of keys of a record that is filled. */
  countKeys(definition: Class, limits: Limits): void;
  /** What can be done only once every definition is filled. */
  finish(definitions: readonly Definition[]): void;
}
