import {
  type Constraints,
  type Declaration,
  forEachChild,
  type IndexSignature,
  type LibraryType,
  type ObjectType,
  type ReferenceType,
  type Type,
} from "@typeferry/model";
import { type NamedTupleMember, type Node, SyntaxKind, type TupleTypeNode } from "typescript/ast";
import { type Checker, type Type as CheckerType, TypeFlags } from "typescript/sync";
import { constraintLost } from "../../diagnostics.ts";
import { PATTERNS, withoutBrand } from "../computed/conjunction.ts";
import { convertLiteral } from "../computed/convert.ts";
import { libraryType } from "../computed/library.ts";
import { convertTemplate } from "../computed/template.ts";
import { membersOf } from "../computed/union.ts";
import type { Context } from "../context.ts";
import { type ValueKind, withConstraints } from "./apply.ts";
import { Copies, type Copy } from "./copies.ts";
import { embedsMark, type MarkedProgram } from "./marks.ts";
import { Matcher } from "./matching.ts";
import type { Computation } from "./restore.ts";

interface Place {
  node: Node;
  /** The copy whose body this is in. */
  copy: Copy | undefined;
  /** The constraints that enclosing unions and references put on the value. */
  present: readonly Constraints[];
}

/**
 * Walks a computed type beside what the marked program computes, and takes the constraints of the
 * marks where the two have the same shape. It changes no shape, and warns where they differ.
 */
export class Overlay {
  readonly #context: Context;
  readonly #program: MarkedProgram;
  readonly #matcher: Matcher;
  readonly #declarations: Map<string, Declaration>;
  readonly #tracked: ReadonlyMap<Type, Computation>;
  readonly #copies: Copies;

  constructor(
    context: Context,
    program: MarkedProgram,
    declarations: readonly Declaration[],
    tracked: ReadonlyMap<Type, Computation>,
  ) {
    this.#context = context;
    this.#program = program;
    this.#tracked = tracked;
    this.#declarations = new Map(declarations.map((each) => [each.id, each]));
    this.#copies = new Copies(context.instances);
    this.#matcher = new Matcher(program.checker, this.#declarations);
  }

  run(): void {
    for (const [type, { node, role }] of this.#tracked) {
      const place: Place = { node, copy: undefined, present: [] };
      const program = this.#program;
      const marked = membersOf(role === "result" ? program.resultOf(node) : program.typeAt(node));
      if (spreadsOf(node).some((list) => program.marksOn(program.typeAt(list)).length > 0))
        this.#warn(place);
      this.#copies.replace(
        type,
        role === "key" ? this.#key(type, marked, place) : this.#walk(type, marked, place),
      );
    }
    this.#copies.finish();
  }

  #child(
    type: Type,
    marked: CheckerType | undefined,
    outer: Place,
    present: Place["present"] = [],
  ): Type {
    // What was computed at a place of its own has its own turn.
    if (this.#tracked.has(type)) return type;
    return this.#walk(type, marked ? membersOf(marked) : [], { ...outer, present });
  }

  #walk(type: Type, marked: readonly CheckerType[], place: Place): Type {
    const isNamed = type.kind === "library" || type.kind === "reference" || type.kind === "union";
    const { checker } = this.#program;
    const candidates = isNamed ? marked : marked.flatMap((each) => asWire(checker, each));
    const present = type.constraints ? [...place.present, type.constraints] : place.present;
    switch (type.kind) {
      case "primitive":
        if (type.name === "string") return this.#scalar(type, "string", candidates, place);
        return type.name === "number" || type.name === "integer"
          ? this.#scalar(type, "number", candidates, place)
          : type;
      case "template":
        return this.#scalar(type, "string", candidates, place);
      case "union":
        return {
          ...type,
          members: type.members.map((member) =>
            this.#tracked.has(member)
              ? member
              : this.#walk(member, candidates, { ...place, present }),
          ),
        };
      case "array":
      case "tuple":
      case "object": {
        const matching = this.#matcher.select(type, candidates);
        const results = matching.map((marked) => this.#composite(type, marked, place));
        if (results.length === 0) return this.#lost(type, candidates, place);
        // `Id[] | string[]` is one member to the checker, and two with marks.
        return results.length === 1
          ? (results[0] as Type)
          : this.#changed({ kind: "union", members: results, ...shown(type) }, place);
      }
      case "reference":
      case "library":
        return this.#named(type, candidates, place);
      default:
        return type;
    }
  }

  #scalar(type: Type, kind: ValueKind, candidates: readonly CheckerType[], place: Place): Type {
    const matching = this.#matcher.select(type, candidates);
    if (matching.length === 0) return this.#lost(type, candidates, place);
    if (matching.some(embedsMark)) this.#warn(place);
    const marks = matching.map((marked) => this.#program.marksOn(marked));
    // A plain string swallows the templates and literals beside it, and a constrained one does not.
    const swallows = type.kind === "primitive" && matching.length > 1;
    const results = matching.map((marked, at) => {
      const own = (swallows && this.#templateIn(marked)) || type;
      return withConstraints(own, [kind], marks[at] as Constraints[], place.present);
    });
    if (results.includes(type)) return type;
    const literals = candidates.flatMap((each) =>
      each.isLiteralType() && typeof each.value === kind ? convertLiteral(each) : [],
    );
    const members = [...results, ...literals];
    if (members.length === 1) return this.#changed(members[0] as Type, place);
    const { constraints } = type;
    return this.#changed(
      { kind: "union", members, ...(constraints && { constraints }), ...shown(type) },
      place,
    );
  }

  /** The template that a marked string has apart from its marks. */
  #templateIn(marked: CheckerType): Type | undefined {
    const own = withoutBrand(marked).filter(
      (part) => part.flags & PATTERNS && this.#program.marksOn(part).length === 0,
    );
    return own.length > 0 && !own.some(embedsMark) ? convertTemplate(own) : undefined;
  }

  #key(key: Type, candidates: readonly CheckerType[], place: Place): Type {
    const kind = key.kind === "primitive" && key.name !== "string" ? "number" : "string";
    const result = this.#scalar(key, kind, candidates, place);
    if (result.kind !== "union") return result;
    this.#warn(place);
    return key;
  }

  #composite(
    type: Type & { kind: "array" | "tuple" | "object" },
    marked: CheckerType,
    place: Place,
  ): Type {
    if (type.kind === "object") return this.#object(type, marked, place);
    const matcher = this.#matcher;
    const list: Type =
      type.kind === "array"
        ? { ...type, element: this.#child(type.element, matcher.itemOf(marked), place) }
        : {
            ...type,
            elements: type.elements.map((each, at) => ({
              ...each,
              type: this.#child(each.type, matcher.itemOf(marked, at), place),
            })),
          };
    const result = withConstraints(list, ["array"], this.#program.marksOn(marked), place.present);
    return result === list ? list : this.#changed(result, place);
  }

  #object(type: ObjectType, marked: CheckerType, place: Place): Type {
    const { checker } = this.#program;
    const symbols = marked.getProperties();
    const types = symbols.length > 0 ? checker.getTypeOfSymbol(symbols) : [];
    const byName = new Map(symbols.map(({ name }, at) => [name, types[at]]));
    const members = type.members.map((member) => {
      if (member.kind === "index") return this.#index(member, marked, place);
      if (member.kind !== "property") return member;
      // Two marked numbers have no intersection, so in `{ a: Min } & { a: Max }` each has its turn.
      const own = byName.get(member.name);
      const parts =
        (!own || isEmpty(membersOf(own))) && marked.isIntersectionType()
          ? marked
              .getTypes()
              .flatMap((part) => checker.getTypeOfPropertyOfType(part, member.name) ?? [])
          : [own];
      const type = parts.reduce((result, part) => this.#child(result, part, place), member.type);
      return { ...member, type };
    });
    return { ...type, members };
  }

  #index(member: IndexSignature, marked: CheckerType, place: Place): IndexSignature {
    const infos = marked.getIndexInfos();
    const keys = this.#matcher.select(
      member.key,
      infos.map(({ keyType }) => keyType),
    );
    const { key } = member;
    const info =
      infos.find(
        ({ keyType }) =>
          keys.length > 1 &&
          key.kind === "template" &&
          key.text === this.#program.checker.typeToString(keyType),
      ) ??
      infos.find(({ keyType }) => keyType.flags & TypeFlags.String && keys.includes(keyType)) ??
      infos.find(({ keyType }) => keyType === keys[0]);
    return {
      ...member,
      key:
        info && !this.#tracked.has(key)
          ? this.#key(key, [info.keyType], { ...place, present: [] })
          : key,
      type: this.#child(member.type, info?.valueType, place),
    };
  }

  #named(
    type: ReferenceType | LibraryType,
    candidates: readonly CheckerType[],
    place: Place,
  ): Type {
    if (type.kind === "reference" && this.#copies.instanceAt(type))
      return this.#copy(type, candidates, place);
    const target = type.kind === "reference" ? this.#declarations.get(type.id) : undefined;
    const name = type.kind === "library" ? type.name : (target?.name ?? "");
    let result: Type = type;
    if (type.arguments) {
      const given = candidates.flatMap((each) => {
        const found = this.#matcher.argumentsOf(each, name);
        return found ? [found] : [];
      });
      const fitting =
        given.length === 1
          ? given
          : given.filter((list) =>
              type.arguments?.every(
                (each, at) =>
                  list[at] && this.#matcher.select(each, membersOf(list[at])).length > 0,
              ),
            );
      // A generic alias that is a union has melted into the candidates, and what is written is exact.
      if (fitting.length !== 1) return type.written ? type : this.#lost(type, candidates, place);
      const typeArguments = type.arguments.map((each, at) =>
        this.#child(each, fitting[0]?.[at], place),
      );
      result =
        type.kind === "library"
          ? { ...type, ...libraryType(this.#context, type, typeArguments, place.node) }
          : { ...type, arguments: typeArguments };
    }
    if (target?.kind !== "alias") return result;
    if (isEmpty(candidates) && this.#constraintsBehind(type).length > 0) this.#warn(place);
    // The tags of a key that holds an alias, as in `Box<User>["name"]`.
    const [first = [], ...others] = this.#matcher
      .select(type, candidates)
      .filter(({ flags }) => !(flags & TypeFlags.Nullable))
      .map((each) => this.#program.marksOn(each));
    const common = first.filter((mark) => others.every((marks) => marks.includes(mark)));
    if (common.length === 0) return result;
    const constrained = withConstraints(result, ["string", "number", "array"], common, [
      ...place.present,
      ...this.#constraintsBehind(type),
    ]);
    return constrained === result ? result : this.#changed(constrained, place);
  }

  #copy(type: ReferenceType, candidates: readonly CheckerType[], place: Place): Type {
    const present = type.constraints ? [...place.present, type.constraints] : place.present;
    const ids = candidates.flatMap(({ id, flags }) => (flags & TypeFlags.Nullable ? [] : id));
    return this.#copies.refer(
      type,
      `${ids} ${JSON.stringify(present)}`,
      place.copy,
      (body, copy) =>
        this.#tracked.has(body)
          ? body
          : this.#walk(body, candidates, { node: place.node, copy, present }),
    );
  }

  /** The constraints in the aliases and unions that a type leads through. */
  #constraintsBehind(start: Type): Constraints[] {
    const found: Constraints[] = [];
    const types = new Set([start]);
    for (const type of types) {
      if (type.constraints) found.push(type.constraints);
      if (type.kind === "primitive" && type.name === "integer") found.push({ integer: true });
      if (type.kind === "union") for (const member of type.members) types.add(member);
      if (type.kind !== "reference") continue;
      const target = this.#declarations.get(type.id);
      if (target?.kind === "alias")
        for (const each of [target.type, ...(type.arguments ?? [])]) types.add(each);
    }
    return found;
  }

  #changed(type: Type, { copy }: Place): Type {
    if (copy) copy.changed = true;
    return type;
  }

  /** The marked program has another shape here. A type that travels by `toJSON` always has. */
  #lost(type: Type, candidates: readonly CheckerType[], place: Place): Type {
    const isWire = candidates.some((each) => each.isObjectType() && each.getProperty("toJSON"));
    if (!isWire && mayBeConstrained(type)) this.#warn(place);
    return type;
  }

  #warn({ node }: Place): void {
    const { compilation } = this.#context;
    compilation.report(constraintLost(compilation.locate(node)));
  }
}

/** The lists that a tuple spreads. Their limits on length and uniqueness have no place in the result. */
function spreadsOf(node: Node): Node[] {
  const elements = node.kind === SyntaxKind.TupleType ? [...(node as TupleTypeNode).elements] : [];
  return (elements as Node[] as NamedTupleMember[]).flatMap((element) =>
    (element as Node).kind === SyntaxKind.RestType || element.dotDotDotToken ? element.type : [],
  );
}

/** A computed object with `toJSON` was converted as what that returns. */
function asWire(checker: Checker, type: CheckerType): readonly CheckerType[] {
  const isComputed = type.isObjectType() && !type.isClassOrInterface() && !type.isTypeReference();
  const method = isComputed ? checker.getTypeOfPropertyOfType(type, "toJSON") : undefined;
  const returned = method?.getCallSignatures()[0]?.getReturnType();
  return returned && !(returned.flags & TypeFlags.AnyOrUnknown) ? membersOf(returned) : [type];
}

function isEmpty(members: readonly CheckerType[]): boolean {
  return (
    members.length > 0 &&
    members.every(({ flags }) => flags & (TypeFlags.Never | TypeFlags.Nullable))
  );
}

function shown({ written, conjuncts }: Type): Pick<Type, "written" | "conjuncts"> {
  return { ...(written !== undefined && { written }), ...(conjuncts && { conjuncts }) };
}

function mayBeConstrained(type: Type): boolean {
  let found =
    type.kind === "array" ||
    type.kind === "tuple" ||
    type.kind === "template" ||
    (type.kind === "reference" && !type.written) ||
    (type.kind === "primitive" && ["string", "number"].includes(type.name));
  forEachChild(type, (child) => {
    found ||= mayBeConstrained(child);
  });
  return found;
}
