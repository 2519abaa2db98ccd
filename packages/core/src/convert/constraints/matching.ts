import type { Declaration, Type } from "@typeferry/model";
import { type Checker, type Type as CheckerType, TypeFlags } from "typescript/sync";
import { withoutBrand } from "../computed/conjunction.ts";
import { membersOf } from "../computed/union.ts";

const STRINGS = TypeFlags.String | TypeFlags.TemplateLiteral | TypeFlags.StringMapping;
const NUMBERS = TypeFlags.Number | TypeFlags.Enum | TypeFlags.BigInt;

/** Pairs a type of the model with the members of a marked union that stand for the same values. */
export class Matcher {
  readonly #checker: Checker;
  readonly #declarations: ReadonlyMap<string, Declaration>;

  constructor(checker: Checker, declarations: ReadonlyMap<string, Declaration>) {
    this.#checker = checker;
    this.#declarations = declarations;
  }

  /** Those of `candidates` that have the outline of `type`. It looks deeper only to tell them apart. */
  select(type: Type, candidates: readonly CheckerType[]): readonly CheckerType[] {
    let matching = candidates.filter((each) => this.#resembles(type, each, 0));
    for (let depth = 1; depth <= 3 && matching.length > 1; depth++)
      matching = matching.filter((each) => this.#resembles(type, each, depth));
    return matching;
  }

  /** The type arguments of an instance of the generic `name`. */
  argumentsOf(type: CheckerType, name: string): readonly CheckerType[] | undefined {
    for (const part of [type, ...withoutBrand(type)]) {
      if (part.getAliasSymbol()?.name === name) return part.getAliasTypeArguments();
      if (part.isTypeReference() && part.getSymbol()?.name === name)
        return this.#checker.getTypeArguments(part);
    }
    return undefined;
  }

  /** The type of the item at a position of a list. A mapping may have made an object of the list. */
  itemOf(list: CheckerType, position?: number): CheckerType | undefined {
    const tuple = withoutBrand(list).find((part) => part.isTupleType());
    if (position === undefined) return list.getNumberIndexType();
    if (tuple) return this.#checker.getTypeArguments(tuple)[position];
    return (
      this.#checker.getTypeOfPropertyOfType(list, String(position)) ?? list.getNumberIndexType()
    );
  }

  #resembles(type: Type, candidate: CheckerType, depth: number): boolean {
    const parts = withoutBrand(candidate);
    const has = (wanted: TypeFlags): boolean => parts.some(({ flags }) => flags & wanted);
    const inner = (child: Type, other: CheckerType | undefined): boolean =>
      depth === 0 ||
      (other !== undefined &&
        membersOf(other).some((member) => this.#resembles(child, member, depth - 1)));
    const isList = (): boolean =>
      has(TypeFlags.Object) &&
      candidate.getNumberIndexType() !== undefined &&
      candidate.getProperty("concat") !== undefined;
    switch (type.kind) {
      case "primitive":
        if (type.name === "string") return has(STRINGS);
        if (type.name === "number" || type.name === "integer") return has(NUMBERS);
        return !has(STRINGS | NUMBERS);
      case "template":
        return has(STRINGS & ~TypeFlags.String);
      case "literal":
        return parts.some((part) => part.isLiteralType() && part.value === type.value);
      case "array":
        return (
          isList() &&
          !(depth > 0 && candidate.isTupleType()) &&
          inner(type.element, this.itemOf(candidate))
        );
      case "tuple":
        return (
          isList() &&
          (depth === 0 ||
            parts.some(
              (part) =>
                part.isTupleType() && part.getTarget().elementFlags.length === type.elements.length,
            )) &&
          type.elements.every((element, at) =>
            inner(element.type, depth > 0 ? this.itemOf(candidate, at) : undefined),
          )
        );
      case "union":
        return type.members.some((member) => this.#resembles(member, candidate, depth));
      case "object": {
        if (!has(TypeFlags.Object)) return false;
        if (depth === 0) return true;
        const symbols = candidate
          .getProperties()
          .filter(({ name }) => !/^__(?:typeferry_|@)/.test(name));
        const own = new Map(
          type.members.flatMap((each) =>
            each.kind === "property" || each.kind === "method" ? [[each.name, each] as const] : [],
          ),
        );
        if (own.size !== symbols.length || !symbols.every(({ name }) => own.has(name)))
          return false;
        const types = symbols.length > 0 ? this.#checker.getTypeOfSymbol(symbols) : [];
        const index = type.members.find((each) => each.kind === "index");
        return (
          (!index || inner(index.type, candidate.getIndexInfos()[0]?.valueType)) &&
          symbols.every(({ name }, at) => {
            const member = own.get(name);
            return member?.kind !== "property" || inner(member.type, types[at]);
          })
        );
      }
      case "reference": {
        const target = this.#declarations.get(type.id);
        if (target?.kind === "alias" && !target.typeParameters)
          return this.#resembles(target.type, candidate, depth);
        if (target?.kind === "interface")
          return parts.some((part) => part.getSymbol()?.name === target.name);
        return true;
      }
      default:
        return true;
    }
  }
}
