import {
  type Constraints,
  type Declaration,
  type Diagnostic,
  type Documentation,
  type Emitter,
  type InterfaceDeclaration,
  type Member,
  type Model,
  type Signature,
  type Type,
  type TypeParameter,
  uniqueNames,
} from "@typeferry/model";
import { keyTaken } from "./diagnostics.ts";
import { restoreInlineTypes } from "./inline-types.ts";
import { TypeText } from "./type-text.ts";

export interface JsonOptions {
  /** As ts-interface-parser's program: literals keep their quotes, and tags get no keys. */
  verbatim?: boolean;
}

/** Keys whose value is undefined are not printed. */
type Entry = Record<string, unknown>;

/** A readable description of each declaration, with its types as they were written. */
export const json: Emitter<JsonOptions> = {
  name: "json",
  asWritten: true,
  emit(model, options) {
    const describer = new Describer(restoreInlineTypes(model), options?.verbatim ?? false);
    const text = `${JSON.stringify(describer.all(), null, 2)}\n`;
    return { text, diagnostics: describer.diagnostics };
  },
};

class Describer {
  readonly diagnostics: Diagnostic[] = [];
  readonly #names: Map<string, string>;
  readonly #text: TypeText;
  readonly #verbatim: boolean;
  /** What the source declares. A synthetic declaration joins once its name is printed. */
  readonly #shown: Set<Declaration>;

  constructor(model: Model, verbatim: boolean) {
    const byId = new Map(model.declarations.map((each) => [each.id, each]));
    this.#names = uniqueNames(model);
    this.#verbatim = verbatim;
    this.#shown = new Set(model.declarations.filter((each) => !each.synthetic));
    this.#text = new TypeText((id) => {
      this.#shown.add(byId.get(id) as Declaration);
      return this.#names.get(id) as string;
    }, verbatim);
  }

  all(): Entry {
    const result = table();
    for (const declaration of this.#shown) {
      result[this.#names.get(declaration.id) as string] = this.#declaration(declaration);
    }
    return result;
  }

  #declaration(declaration: Declaration): Entry {
    const comments = this.#comments(declaration);
    switch (declaration.kind) {
      case "interface":
        return this.#interface(declaration, comments);
      case "alias":
        return {
          ...comments,
          alias: true,
          type_parameters: this.#typeParameters(declaration.typeParameters),
          ...this.#typed(declaration.type),
        };
      case "enum": {
        const members = table();
        for (const member of declaration.members) {
          members[member.name] = { ...this.#comments(member), value: member.value };
        }
        return { ...comments, enum: true, members };
      }
      case "function": {
        const [first, ...others] = declaration.signatures.map((each) => this.#signature(each));
        return { ...comments, ...first, overloads: others.length > 0 ? others : undefined };
      }
      case "variable": {
        const { constant, type, value } = declaration;
        return { ...comments, variable: true, constant, ...this.#typed(type), value };
      }
    }
  }

  #interface(declaration: InterfaceDeclaration, comments: Entry): Entry {
    const result: Entry = Object.assign(table(), comments, {
      extends: declaration.extends?.map((base) => this.#text.of(base)),
      type_parameters: this.#typeParameters(declaration.typeParameters),
    });
    for (const [key, members] of this.#byKey(declaration.members)) {
      if (result[key] !== undefined) {
        this.diagnostics.push(keyTaken(declaration.name, key, members[0].location));
      }
      // Without this, the member would be listed where the lost key was.
      delete result[key];
      result[key] = this.#overloaded(members);
    }
    return result;
  }

  #object(members: readonly Member[]): Entry {
    const result = table();
    for (const [key, group] of this.#byKey(members)) result[key] = this.#overloaded(group);
    return result;
  }

  /** A member takes its longer key when a plain member, or an earlier one, has the short one. */
  #byKey(resolved: readonly Member[]): Map<string, [Member, ...Member[]]> {
    const members = withUnionKeys(resolved);
    const keys = members.map((member) => this.#keysOf(member));
    const owners = new Map<string, string>();
    for (const [short, long] of keys) if (short === long) owners.set(short, long);
    const groups = new Map<string, [Member, ...Member[]]>();
    members.forEach((member, index) => {
      const [short, long] = keys[index] as [string, string];
      if (!owners.has(short)) owners.set(short, long);
      const key = owners.get(short) === long ? short : long;
      const group = groups.get(key);
      if (group) group.push(member);
      else groups.set(key, [member]);
    });
    return groups;
  }

  #keysOf(member: Member): [short: string, long: string] {
    switch (member.kind) {
      case "property":
      case "method":
        return [member.name, member.static ? `static ${member.name}` : member.name];
      case "index":
        return [member.name, `[${member.name}: ${this.#text.of(member.key)}]`];
      case "call":
        return ["anonymous_function", "()"];
      case "construct":
        return ["new", "new()"];
      case "constructor":
        return ["constructor", "constructor()"];
    }
  }

  #overloaded(members: readonly Member[]): Entry {
    const [first, ...others] = members.map((member) => this.#member(member));
    return others.length > 0 ? { ...first, overloads: others } : (first as Entry);
  }

  #member(member: Member): Entry {
    const entry = this.#comments(member);
    if ("optional" in member) entry.optional = member.optional;
    if ("constant" in member) entry.constant = member.constant;
    if ("readonly" in member) entry.readonly = member.readonly;
    if ("static" in member) entry.static = member.static;
    if (member.kind === "index") entry.indexed = this.#typed(member.key);
    return Object.assign(
      entry,
      "signature" in member ? this.#signature(member.signature) : this.#typed(member.type),
    );
  }

  #signature(signature: Signature): Entry {
    const parameters = table();
    for (const { name, optional, rest, type } of signature.parameters) {
      parameters[name] = { optional, rest, ...this.#typed(type) };
    }
    return {
      function: true,
      type_parameters: this.#typeParameters(signature.typeParameters),
      parameters,
      ...this.#typed(signature.returns),
    };
  }

  #typeParameters(parameters: TypeParameter[] | undefined): string[] | undefined {
    return parameters?.map((parameter) => this.#text.typeParameter(parameter));
  }

  #typed(type: Type): { type: unknown; constraints: Constraints | undefined } {
    const members = inlineMembers(type);
    return {
      type: members ? this.#object(members) : this.#alternatives(type),
      constraints: this.#verbatim ? undefined : type.constraints,
    };
  }

  #alternatives(type: Type): unknown[] {
    if (type.conjuncts) {
      return [{ conjunction: type.conjuncts.map((operand) => this.#operand(operand)) }];
    }
    if (isSpelledOut(type) && type.kind === "union") {
      return type.members.flatMap((member) => this.#alternatives(member));
    }
    if (type.kind === "array" && holdsInlineObject(type)) {
      return [{ array: this.#alternatives(type.element), readonly: type.readonly }];
    }
    const members = inlineMembers(type);
    return [members ? this.#object(members) : this.#text.of(type)];
  }

  /** A union among the operands of an intersection stays a list. */
  #operand(type: Type): unknown {
    const alternatives = this.#alternatives(type);
    return alternatives.length === 1 ? alternatives[0] : alternatives;
  }

  #comments(documented: Documentation): Entry {
    const trailing = documented.trailingComment?.replace(/^\/[/*]+|\*+\/$/g, "").trim();
    const texts = [...new Set([documented.description, trailing])].filter(Boolean);
    if (this.#verbatim) return { description: documented.description };
    const { deprecated, default: fallback, examples } = documented;
    return {
      description: texts.length > 0 ? texts.join("\n") : undefined,
      deprecated: deprecated === "" ? true : deprecated,
      default: fallback,
      examples,
    };
  }
}

/** An object without a prototype, in which `__proto__` is a key like any other. */
const table = (): Entry => Object.create(null);

/** The model splits `[key: A | B]: T` into one signature for each kind of key. */
function withUnionKeys(members: readonly Member[]): Member[] {
  const joined: Member[] = [];
  for (const member of members) {
    const last = joined.at(-1);
    if (member.kind === "index" && last?.kind === "index" && samePlace(member, last)) {
      joined[joined.length - 1] = {
        ...last,
        key: { kind: "union", members: [last.key, member.key] },
      };
    } else joined.push(member);
  }
  return joined;
}

const samePlace = ({ location: a }: Member, { location: b }: Member): boolean =>
  a.file === b.file && a.line === b.line && a.column === b.column;

/** Whether the structure is the source's own, and not what a name or a computation stands for. */
const isSpelledOut = (type: Type): boolean => type.written === undefined && !type.conjuncts;

function inlineMembers(type: Type): Member[] | undefined {
  const empty = type.kind === "primitive" && type.name === "nonNull";
  if (empty && (isSpelledOut(type) || /^\{\s*\}$/.test(type.written ?? ""))) return [];
  return type.kind === "object" && isSpelledOut(type) ? type.members : undefined;
}

function holdsInlineObject(type: Type): boolean {
  if (type.conjuncts) return type.conjuncts.some(holdsInlineObject);
  if (!isSpelledOut(type)) return false;
  if (type.kind === "array") return holdsInlineObject(type.element);
  return type.kind === "union" ? type.members.some(holdsInlineObject) : type.kind === "object";
}
