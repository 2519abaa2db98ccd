import {
  type AliasDeclaration,
  bind,
  type Declaration,
  Expansion,
  enumValues,
  Graph,
  type InterfaceDeclaration,
  keyConstraints,
  keyPattern,
  type Location,
  type Member,
  type Model,
  type PrimitiveType,
  type ReferenceType,
  substitute,
  substituteMember,
  type TupleType,
  type Type,
  type TypeParameter,
  typeKey,
} from "@typeferry/model";
import type { Meaning } from "../change.ts";
import { memo } from "../memo.ts";
import { textOf, withoutLayout } from "./gaps.ts";
import { limitString } from "./limits.ts";
import type { Sets } from "./sets.ts";
import {
  ARRAY,
  type ArrayShape,
  type Field,
  type Index,
  isContainer,
  NUMBER,
  type NumberShape,
  OBJECT,
  type ObjectShape,
  STRING,
  type StringShape,
} from "./shapes.ts";
import { type Part, ValueSet } from "./value-set.ts";

const UNKNOWN: Type = { kind: "primitive", name: "unknown" };
const INTEGER: NumberShape = { ...NUMBER, divisors: [1] };
const DATETIME: StringShape = {
  ...STRING,
  patterns: ["^\\d{4}-\\d\\d-\\d\\d"],
  template: "Date",
  format: "date-time",
};

/** Where a type stands. */
interface Context {
  location: Location;
  /** Set inside an instance of a generic. */
  expansion?: Expansion | undefined;
  /** What `this` is. */
  self?: ReferenceType | undefined;
}

/** Turns the types of one normalized model into sets of values. */
export class Lowering extends Graph {
  readonly #sets: Sets;
  readonly #meaning: Meaning;
  readonly #named = new Map<string, ValueSet>();
  /** Each type argument becomes an alias, so that substitution never compounds. */
  readonly #arguments = new Map<string, AliasDeclaration>();
  readonly #argumentIds = new Map<string, string>();

  constructor(model: Model, sets: Sets, meaning: Meaning) {
    super(model);
    this.#sets = sets;
    this.#meaning = meaning;
  }

  override get(id: string): Declaration {
    return this.#arguments.get(id) ?? super.get(id);
  }

  lower(type: Type, context: Context): ValueSet {
    const set = this.#sets.union(this.#partsOf(type, context));
    return type.constraints ? this.#sets.constrained(set, type.constraints) : set;
  }

  /**
   * Type arguments that each stand for any type that their parameter allows, and for the same one
   * wherever they have the same name. A parameter that `nameOf` gives no name has its default.
   */
  variables(
    parameters: readonly TypeParameter[],
    location: Location,
    nameOf: (name: string, index: number) => string | undefined,
  ): Type[] {
    const bindings = new Map<string, Type>();
    for (const [index, parameter] of parameters.entries()) {
      const name = nameOf(parameter.name, index);
      const written = (name === undefined && parameter.default) || parameter.constraint;
      const type: Type = written ? substitute(written, bindings) : UNKNOWN;
      const id = this.#alias(type, location);
      const bound = this.lower(type, { location });
      const variable = new ValueSet([this.#opaque(`<${name}>`, bound)]);
      this.#named.set(id, name === undefined ? bound : variable);
      bindings.set(parameter.name, { kind: "reference", id });
    }
    return [...bindings.values()];
  }

  #partsOf(type: Type, context: Context): readonly Part[] {
    const { location } = context;
    switch (type.kind) {
      case "primitive":
        return this.#primitive(type);
      case "literal":
        return [this.#sets.literal(type.value)];
      case "template":
        return [{ ...STRING, patterns: [type.pattern], template: type.text }];
      case "array":
        return [{ ...ARRAY, rest: this.lower(type.element, context), location }];
      case "tuple":
        return [this.#tuple(type, context)];
      case "union":
        return type.members.map((member) => this.lower(member, context));
      case "object":
        return [this.#object(type.members, context, [])];
      case "reference":
        return [this.#reference(type, context)];
      case "this":
        return [this.#reference(context.self ?? { kind: "reference", id: type.id }, context)];
      case "function":
        return [];
      case "parameter":
        return [this.#sets.unknown];
      case "library":
        if (this.isCode(type)) return [];
        if (type.name === "Date" && this.#meaning.dates === "datetime") return [DATETIME];
        return [type.wire ? this.lower(type.wire, context) : this.#opaque(type.name)];
      case "unresolved":
        return [this.#opaque(textOf(type))];
    }
  }

  #opaque(name: string, bound: ValueSet = this.#sets.unknown): Part {
    return { kind: "opaque", name, identity: withoutLayout(name), bound };
  }

  #primitive({ name }: PrimitiveType): readonly Part[] {
    const sets = this.#sets;
    switch (name) {
      case "string":
        return [STRING];
      case "number":
        return [NUMBER];
      case "integer":
        return [INTEGER];
      case "boolean":
        return [sets.literal(false), sets.literal(true)];
      case "null":
        return [sets.literal(null)];
      case "any":
      case "unknown":
        return [sets.unknown];
      case "object":
        return sets.unknown.shapes.filter(isContainer);
      case "nonNull":
        return sets.unknown.shapes.filter((shape) => shape !== sets.literal(null));
      default:
        return [];
    }
  }

  #tuple({ elements }: TupleType, context: Context): ArrayShape {
    const items = elements.map(({ type }) => this.lower(type, context));
    const restAt = elements.findIndex(({ rest }) => rest);
    const min = elements.filter(({ optional, rest }) => !optional && !rest).length;
    const common = { ...ARRAY, min, location: context.location };
    if (restAt < 0) return { ...common, head: items, max: items.length };
    const [head, tail] = [items.slice(0, restAt), items.slice(restAt + 1)];
    return { ...common, head, rest: items[restAt], tail };
  }

  #object(members: readonly Member[], context: Context, opaqueBases: string[]): ObjectShape {
    const fields = new Map<string, Field>();
    const indexes: Index[] = [];
    const keyLimits: StringShape[] = [];
    for (const member of members) {
      if (member.kind !== "property" && member.kind !== "index") continue;
      const { location } = member;
      const set = (): ValueSet => this.lower(member.type, { ...context, location });
      if (member.kind === "property") {
        if (this.isData(member))
          fields.set(member.name, { set: set(), optional: this.mayBeAbsent(member), location });
      } else if (member.key.kind !== "primitive" || member.key.name !== "symbol") {
        indexes.push({ pattern: keyPattern(member), set: set(), location });
        const limits = keyConstraints(member);
        if (limits) keyLimits.push(limitString(STRING, limits));
      }
    }
    const closed = this.#meaning.extraKeys === "forbid" && opaqueBases.length === 0;
    const { location } = context;
    const hasMethods = members.some(
      (member) =>
        (member.kind === "method" || (member.kind === "property" && this.isCode(member.type))) &&
        !member.optional &&
        !member.static,
    );
    const methods = hasMethods ? (this.#meaning.methods ?? "require") : undefined;
    return { ...OBJECT, fields, indexes, keyLimits, closed, opaqueBases, methods, location };
  }

  #reference(type: ReferenceType, context: Context): ValueSet {
    const { id } = type;
    if (!type.arguments?.length)
      return memo(this.#named, id, () => this.#declared({ kind: "reference", id }, undefined));
    const bindings = new Map(context.self ? [["this", context.self]] : []);
    const typeArguments = type.arguments.map((each) =>
      this.#argument(substitute(each, bindings), context),
    );
    const instance: ReferenceType = { kind: "reference", id, arguments: typeArguments };
    const key = JSON.stringify([id, ...typeArguments.map((each) => each.id)]);
    const known = this.#named.get(key);
    if (known) return known;
    const expansion = context.expansion ? context.expansion.next(id) : new Expansion(id);
    if (!expansion) return new ValueSet([this.#opaque("an endless generic")]);
    return memo(this.#named, key, () => this.#declared(instance, expansion));
  }

  #argument(type: Type, context: Context): ReferenceType {
    if (type.kind === "reference" && !type.arguments && !type.constraints) return type;
    const id = memo(this.#argumentIds, typeKey(type), () => {
      const made = this.#alias(type, context.location);
      const inner = { location: context.location, expansion: context.expansion?.beside(made) };
      this.#named.set(made, new ValueSet(() => [this.lower(type, inner)]));
      return made;
    });
    return { kind: "reference", id };
  }

  #alias(type: Type, location: Location): string {
    const id = `\0${this.#arguments.size}`;
    this.#arguments.set(id, { kind: "alias", id, name: id, type, location });
    return id;
  }

  #declared(type: ReferenceType, expansion: Expansion | undefined): ValueSet {
    const declaration = this.get(type.id);
    const named = declaration.synthetic ? undefined : declaration;
    return new ValueSet(() => {
      const parts = this.#body(declaration, type, { location: declaration.location, expansion });
      const [only] = parts;
      if (!only || parts.length > 1 || only instanceof ValueSet || !isContainer(only)) return parts;
      return only.location ? [{ ...only, declaration: named }] : parts;
    }, named);
  }

  #body(declaration: Declaration, type: ReferenceType, outer: Context): readonly Part[] {
    if (declaration.kind === "function" || declaration.kind === "variable") return [];
    if (declaration.kind === "enum") {
      const { values, open } = enumValues(declaration);
      return [...values.map((value) => this.#sets.literal(value)), ...(open ? [NUMBER] : [])];
    }
    const context = declaration.kind === "interface" ? { ...outer, self: type } : outer;
    const bindings = bind(declaration.typeParameters, type.arguments);
    const written = declaration.kind === "alias" ? declaration.type : declaration.wire;
    if (written) {
      const body = substitute(written, bindings);
      return body.constraints ? [this.lower(body, context)] : this.#partsOf(body, context);
    }
    const own = declaration as InterfaceDeclaration;
    const members = this.membersOf({ kind: "reference", id: own.id }) ?? [];
    const applied = members.map((member) => substituteMember(member, bindings));
    const { minProperties: min = 0, maxProperties: max = Infinity } = own.constraints ?? {};
    return [{ ...this.#object(applied, context, this.#opaqueBases(own)), min, max }];
  }

  #opaqueBases(declaration: InterfaceDeclaration): string[] {
    const names = new Set<string>();
    const interfaces = new Set([declaration]);
    for (const each of interfaces) {
      for (const base of this.hasOpaqueBase(each) ? (each.extends ?? []) : []) {
        const resolved = this.resolve(base);
        const inner = resolved.kind === "reference" ? this.get(resolved.id) : undefined;
        if (inner?.kind === "interface") interfaces.add(inner);
        else if (this.isOpaque(base)) names.add(withoutLayout(textOf(resolved)));
      }
    }
    return [...names].sort();
  }
}
