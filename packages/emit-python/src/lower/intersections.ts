import {
  type Declaration,
  forEachType,
  type Graph,
  type Member,
  type ObjectType,
  type Property,
  type Type,
} from "@typeferry/model";
import type { Target } from "../options.ts";
import { type ObjectParts, withoutBases } from "./inheritance.ts";
import { holds, mentionsThis } from "./parameters.ts";
import { isSamePlace, isSameType } from "./sameness.ts";

/** `A`, `ns.A` or `A<…>`. */
const NAMED = /^(?:[^\s.<({["'`]+\.)*([^\s.<({["'`]+)(?:<[\s\S]*>)?$/;

/**
 * Finds the named operands of `A & B & { … }`. The model holds only the resolved members and the
 * operands' text, but each member keeps the location of its declaration, which confirms a match.
 */
export class Intersections {
  readonly #graph: Graph;
  readonly #target: Target;
  readonly #byName: Map<string, Declaration[]>;
  /** For `A & (B | C)`, which resolves to a union, each member has the operands of the whole. */
  readonly #distributed = new Map<Type, Type[]>();
  readonly #parts = new Map<Type, ObjectParts>();

  constructor(declarations: readonly Declaration[], graph: Graph, target: Target) {
    this.#graph = graph;
    this.#target = target;
    this.#byName = new Map();
    for (const declaration of declarations) {
      if (declaration.kind !== "interface" && declaration.kind !== "alias") continue;
      const namesakes = this.#byName.get(declaration.name);
      if (namesakes) namesakes.push(declaration);
      else this.#byName.set(declaration.name, [declaration]);
      forEachType(declaration, (type) => {
        if (type.kind !== "union" || !type.conjuncts) return;
        for (const member of type.members) this.#distributed.set(member, type.conjuncts);
      });
    }
  }

  partsOf(type: ObjectType): ObjectParts {
    const operands = type.conjuncts ?? this.#distributed.get(type);
    if (!operands) return withoutBases(type.members);
    let parts = this.#parts.get(type);
    if (!parts) {
      parts = this.#split(type, operands);
      this.#parts.set(type, parts);
    }
    return parts;
  }

  #split(type: ObjectType, operands: readonly Type[]): ObjectParts {
    const { members } = type;
    const keys = new Map(members.filter(isProperty).map((each) => [each.name, each]));
    const bases = new Map<string, Type>();
    for (const candidate of operands.flatMap((operand) => this.#candidates(operand))) {
      const base = this.#applied(candidate, keys, type);
      if (base && !bases.has(candidate.id)) bases.set(candidate.id, base);
    }

    const inherited = new Map<Member, Property>();
    const narrowed = new Set<Member>();
    for (const base of bases.values()) {
      for (const given of this.#graph.membersOf(base)?.filter(isProperty) ?? []) {
        const key = keys.get(given.name) as Property;
        if (this.#isSameKey(given, key)) inherited.set(key, given);
        else narrowed.add(key);
      }
    }
    const own = members.filter((each) => narrowed.has(each) || !inherited.has(each));
    const repeated = [...inherited]
      .filter(
        ([key, given]) => (key as Property).type !== given.type && holds(given.type, isInline),
      )
      .map(([key]) => key as Property);
    const parts = { own, bases: [...bases.values()], all: () => members };
    return this.#target.pythonic ? parts : { ...parts, repeated };
  }

  /** The declarations that an operand may name. One of a union counts, as in `A & (B | C)`. */
  #candidates(operand: Type): Declaration[] {
    if (operand.kind === "union") return operand.members.flatMap((each) => this.#candidates(each));
    const named = this.#byName.get(NAMED.exec(operand.written ?? "")?.[1] ?? "") ?? [];
    return named.flatMap((declaration) => {
      if (declaration.kind !== "alias" || declaration.type.kind !== "union") return declaration;
      return this.#graph
        .alternatives(declaration.type)
        .flatMap((each) => (each.kind === "reference" ? this.#graph.get(each.id) : []));
    });
  }

  /** `candidate` with its type arguments, if it is plain data and all its keys are in `whole`. */
  #applied(
    candidate: Declaration,
    keys: Map<string, Property>,
    whole: ObjectType,
  ): Type | undefined {
    const members = this.#graph.membersOf({ kind: "reference", id: candidate.id });
    if (!members || members === whole.members) return undefined;
    const isPresent = (member: Member): boolean =>
      member.kind === "property"
        ? keys.has(member.name) && !member.static
        : member.kind === "index" && whole.members.some((each) => isSamePlace(each, member));
    if (!members.every(isPresent)) return undefined;
    const pairs = members
      .filter(isProperty)
      .map((each) => [each, keys.get(each.name) as Property] as const);
    if (!pairs.some(([given, key]) => isSamePlace(given, key))) return undefined;

    const parameters = "typeParameters" in candidate ? candidate.typeParameters : undefined;
    if (!parameters) return { kind: "reference", id: candidate.id };
    const bindings = new Map<string, Type>();
    for (const [given, key] of pairs) infer(given.type, key.type, bindings);
    const types = parameters.flatMap(({ name }) => bindings.get(name) ?? []);
    const isPlain =
      types.length === parameters.length && !types.some((each) => holds(each, isInline));
    return isPlain ? { kind: "reference", id: candidate.id, arguments: types } : undefined;
  }

  #isSameKey(given: Property, key: Property): boolean {
    return (
      this.#graph.mayBeAbsent(given) === this.#graph.mayBeAbsent(key) &&
      given.readonly === key.readonly &&
      !mentionsThis(given.type) &&
      isSameType(given.type, key.type)
    );
  }
}

function isProperty(member: Member): member is Property {
  return member.kind === "property";
}

function isInline(type: Type): boolean {
  return type.kind === "object" && type.members.some((member) => member.kind !== "index");
}

/** Notes what stands in `actual` where `pattern` has a type parameter. */
function infer(pattern: Type, actual: Type, bindings: Map<string, Type>): void {
  if (pattern.kind === "parameter" && !bindings.has(pattern.name))
    bindings.set(pattern.name, actual);
  if (pattern.kind === "array" && actual.kind === "array")
    infer(pattern.element, actual.element, bindings);
  if (pattern.kind !== "reference" || actual.kind !== "reference" || pattern.id !== actual.id)
    return;
  pattern.arguments?.forEach((argument, index) => {
    const given = actual.arguments?.[index];
    if (given) infer(argument, given, bindings);
  });
}
