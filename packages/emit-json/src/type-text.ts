import type { Member, Signature, TupleElement, Type, TypeParameter } from "@typeferry/model";

const STRINGS_OR_TRIVIA =
  /("(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|`(?:[^`\\]|\\.)*`)|(?:\s|\/\/[^\n]*|\/\*.*?\*\/)+/gs;
const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

/** Prints types on one line, as they were written. */
export class TypeText {
  readonly #nameOf: (id: string) => string;
  readonly #sourceQuotes: boolean;

  constructor(nameOf: (id: string) => string, sourceQuotes: boolean) {
    this.#nameOf = nameOf;
    this.#sourceQuotes = sourceQuotes;
  }

  of(type: Type): string {
    if (type.conjuncts) return type.conjuncts.map((each) => this.#operand(each)).join(" & ");
    const { written } = type;
    const quoted = type.kind === "literal" && /^["']/.test(written ?? "");
    if (written !== undefined && (!quoted || this.#sourceQuotes)) return oneLine(written);
    switch (type.kind) {
      case "primitive":
        return type.name === "nonNull" ? "{}" : type.name;
      case "literal":
        if (type.member) return `${this.#nameOf(type.member.enum)}.${type.member.name}`;
        return typeof type.value === "string" ? quote(type.value) : String(type.value);
      case "template":
        return type.text;
      case "array":
        return `${type.readonly ? "readonly " : ""}${this.#operand(type.element)}[]`;
      case "tuple": {
        const elements = type.elements.map((element) => this.#element(element));
        return `${type.readonly ? "readonly " : ""}[${elements.join(", ")}]`;
      }
      case "union":
        return type.members
          .map((each) => (each.kind === "function" ? this.#operand(each) : this.of(each)))
          .join(" | ");
      case "object":
        if (type.members.length === 0) return "{}";
        return `{ ${type.members.map((member) => this.#member(member)).join("; ")} }`;
      case "function":
        return this.#signature(type.signature, " =>");
      case "reference":
        return this.#nameOf(type.id) + angled(type.arguments?.map((each) => this.of(each)));
      case "library":
        return type.name + angled(type.arguments?.map((each) => this.of(each)));
      case "this":
        return "this";
      case "parameter":
      case "unresolved":
        return type.name;
    }
  }

  typeParameter({ name, constraint, default: fallback }: TypeParameter): string {
    const bound = constraint ? ` extends ${this.of(constraint)}` : "";
    return `${name}${bound}${fallback ? ` = ${this.of(fallback)}` : ""}`;
  }

  /** In parentheses, if a suffix or an operator would otherwise bind to a part of it. */
  #operand(type: Type): string {
    const text = this.of(type);
    return hasOuterOperator(text) ? `(${text})` : text;
  }

  #element({ type, name, optional, rest }: TupleElement): string {
    const mark = optional ? "?" : "";
    if (rest) return `...${name ? `${name}: ` : ""}${this.#operand(type)}[]`;
    if (name) return `${name}${mark}: ${this.of(type)}`;
    return optional ? `${this.#operand(type)}?` : this.of(type);
  }

  #member(member: Member): string {
    switch (member.kind) {
      case "property": {
        const name = `${keyText(member.name)}${member.optional ? "?" : ""}`;
        return `${member.readonly ? "readonly " : ""}${name}: ${this.of(member.type)}`;
      }
      case "index": {
        const key = `[${member.name}: ${this.of(member.key)}]`;
        return `${member.readonly ? "readonly " : ""}${key}: ${this.of(member.type)}`;
      }
      case "method": {
        const name = member.symbol ? member.name : keyText(member.name);
        return `${name}${member.optional ? "?" : ""}${this.#signature(member.signature, ":")}`;
      }
      default:
        return `${member.kind === "call" ? "" : "new "}${this.#signature(member.signature, ":")}`;
    }
  }

  #signature({ typeParameters, parameters, returns }: Signature, arrow: string): string {
    const list = parameters.map(
      ({ name, type, optional, rest }) =>
        `${rest ? "..." : ""}${name}${optional ? "?" : ""}: ${this.of(type)}`,
    );
    const generic = angled(typeParameters?.map((each) => this.typeParameter(each)));
    return `${generic}(${list.join(", ")})${arrow} ${this.of(returns)}`;
  }
}

const angled = (items: string[] | undefined): string =>
  items?.length ? `<${items.join(", ")}>` : "";

const keyText = (name: string): string => (IDENTIFIER.test(name) ? name : quote(name));

function quote(value: string): string {
  const escaped = JSON.stringify(value)
    .slice(1, -1)
    .replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match));
  return `'${escaped}'`;
}

function oneLine(written: string): string {
  if (!/[\n/]/.test(written)) return written;
  return written.replace(STRINGS_OR_TRIVIA, (_, text: string | undefined) => text ?? " ").trim();
}

function hasOuterOperator(text: string): boolean {
  let depth = 0;
  const bare = text.replace(STRINGS_OR_TRIVIA, (_, string) => (string ? "_" : " "));
  for (const sign of bare.replaceAll("=>", " ")) {
    if ("([{<".includes(sign)) depth++;
    else if (")]}>".includes(sign)) depth--;
    else if (depth === 0 && " |&".includes(sign)) return true;
  }
  return false;
}
