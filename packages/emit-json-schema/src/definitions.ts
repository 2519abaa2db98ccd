import {
  type AliasDeclaration,
  type Declaration,
  Expansion,
  Graph,
  type Location,
  type Model,
  type ReferenceType,
  type Type,
  typeKey,
  uniqueNames,
} from "@typeferry/model";
import type { Keywords, Schema } from "./schema.ts";

/** One entry of `$defs`. */
export interface Definition {
  name: string;
  /** What it defines: a declaration, with arguments if it is an instance of a generic. */
  type: ReferenceType;
  /** Set for an instance of a generic, and for an argument of one. */
  expansion?: Expansion;
  schema?: Schema;
}

const MAX_LABEL = 60;

/**
 * The model's graph, and the definitions that the schema has needed so far. Each instance of a
 * generic and each large type argument becomes an alias, so substitution never compounds.
 */
export class Definitions extends Graph {
  /** It grows while it is being walked. */
  readonly list: Definition[] = [];
  current: Definition | undefined;
  readonly #prefix: string;
  readonly #root: string | undefined;
  readonly #names: Map<string, string>;
  readonly #taken: Set<string>;
  readonly #numbers = new Map<string, number>();
  readonly #aliases = new Map<string, AliasDeclaration>();
  readonly #byId = new Map<string, Definition>();
  readonly #byKey = new Map<string, string>();
  readonly #spell: (name: string) => string;

  /** The declaration `root` is the document itself. `spell` gives the nearest name that is allowed. */
  constructor(
    model: Model,
    keyword: string,
    root: string | undefined,
    spell: (name: string) => string = (name) => name,
  ) {
    super(model);
    this.#prefix = `#/${keyword}/`;
    this.#root = root;
    this.#names = uniqueNames(model);
    this.#taken = new Set(this.#names.values());
    this.#spell = spell;
    for (const [id, name] of this.#names) {
      if (spell(name) !== name) this.#names.set(id, this.#freeName(name));
    }
  }

  override get(id: string): Declaration {
    return this.#aliases.get(id) ?? super.get(id);
  }

  /** A reference to the declaration `id`, which is defined in its turn. */
  refer(id: string): Keywords {
    let definition = this.#byId.get(id);
    if (!definition) {
      definition = { name: this.#names.get(id) ?? id, type: { kind: "reference", id } };
      this.#define(id, definition);
    }
    return id === this.#root ? { $ref: "#" } : this.#pointer(definition.name);
  }

  /** The id of the alias for a generic with its arguments, or undefined once there are too many. */
  instance(type: ReferenceType, location: Location): string | undefined {
    const typeArguments = (type.arguments ?? []).map((each) => this.#small(each, type, location));
    const instance: ReferenceType = { kind: "reference", id: type.id, arguments: typeArguments };
    const key = `instance ${typeKey(instance)}`;
    const known = this.#byKey.get(key);
    if (known !== undefined) return known;
    const outer = this.current?.expansion;
    const expansion = outer ? outer.next(type.id) : new Expansion(type.id);
    if (!expansion) return undefined;

    const labels = typeArguments.map((each) => this.#label(each)).join(",");
    const name = `${this.#names.get(type.id)}<${labels.length > MAX_LABEL ? "..." : labels}>`;
    const alias = this.#alias(key, name, instance, location);
    this.#define(alias.id, { name: alias.name, type: instance, expansion });
    return alias.id;
  }

  /** `schema`, or a reference to it if it is too large to write several times. */
  share(schema: Schema): Schema {
    if (typeof schema === "boolean" || Object.values(schema).every((v) => typeof v !== "object")) {
      return schema;
    }
    if (JSON.stringify(schema).length <= MAX_LABEL) return schema;
    const name = this.#freeName(`${this.current?.name}.item`);
    this.list.push({ name, type: { kind: "reference", id: "" }, schema });
    return this.#pointer(name);
  }

  #define(id: string, definition: Definition): void {
    this.#byId.set(id, definition);
    this.list.push(definition);
  }

  #pointer(name: string): Keywords {
    const plain = /^[\w.]+$/.test(name);
    const token = plain ? name : encodeURIComponent(name.replace(/~/g, "~0").replace(/\//g, "~1"));
    return { $ref: this.#prefix + token };
  }

  /** An argument that is short to write: itself, or a reference to an alias for it. */
  #small(argument: Type, of: ReferenceType, location: Location): Type {
    if (this.#label(argument).length <= MAX_LABEL) return argument;
    const key = typeKey(argument);
    const name = `${this.#names.get(of.id)}.argument`;
    const id = this.#byKey.get(key) ?? this.#alias(key, name, argument, location).id;
    const expansion = this.current?.expansion?.beside(id);
    if (expansion && !this.#byId.has(id))
      this.#define(id, { name: this.get(id).name, type: { kind: "reference", id }, expansion });
    return { kind: "reference", id };
  }

  #alias(key: string, wanted: string, type: Type, location: Location): AliasDeclaration {
    const name = this.#freeName(wanted);
    const alias: AliasDeclaration = { kind: "alias", id: `\0${name}`, name, type, location };
    this.#aliases.set(alias.id, alias);
    this.#names.set(alias.id, name);
    this.#byKey.set(key, alias.id);
    return alias;
  }

  #freeName(source: string): string {
    const wanted = this.#spell(source);
    let name = wanted;
    let number = this.#numbers.get(wanted) ?? 1;
    while (this.#taken.has(name)) name = `${wanted}${++number}`;
    this.#numbers.set(wanted, number);
    this.#taken.add(name);
    return name;
  }

  /** How a type reads in the name of an instance. Objects and functions are never short. */
  #label(type: Type): string {
    const list = (types: Type[], separator: string): string =>
      types.map((each) => this.#label(each)).join(separator);
    switch (type.kind) {
      case "literal":
        return JSON.stringify(type.value);
      case "template":
        return JSON.stringify(type.text);
      case "array":
        return `Array<${this.#label(type.element)}>`;
      case "tuple":
        return `[${type.elements.map((each) => this.#label(each.type)).join(",")}]`;
      case "union":
        return list(type.members, "|");
      case "reference":
      case "library": {
        const name = type.kind === "library" ? type.name : this.#names.get(type.id);
        return `${name}${type.arguments ? `<${list(type.arguments, ",")}>` : ""}`;
      }
      case "object":
      case "function":
        return " ".repeat(MAX_LABEL + 1);
      case "this":
        return "this";
      default:
        return type.name;
    }
  }
}
