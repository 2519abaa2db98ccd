import { numberText, stringText } from "./text.ts";
import type { Alias, Class, Expression, Reference, TypeParameter } from "./tree.ts";

export const symbol = (name: string): Expression => ({ kind: "symbol", name });
export const text = (source: string): Expression => ({ kind: "text", text: source });

export const ANY: Expression = symbol("Any");
export const NEVER: Expression = symbol("Never");
export const NONE: Expression = symbol("None");
export const OBJECT: Expression = symbol("object");
export const STR: Expression = symbol("str");
export const ELLIPSIS: Expression = text("...");

export function subscript(head: string, items: Expression[]): Expression {
  return { kind: "subscript", head, items };
}

export function call(head: string, items: Expression[]): Expression {
  return { kind: "call", head, items };
}

export function keyword(name: string, value: Expression): Expression {
  return { kind: "labelled", label: `${name}=`, items: [value] };
}

export const LAMBDA = "lambda: ";

/** `name=lambda: value`, for a value that names what is defined further down. */
export function lazyKeyword(name: string, value: Expression): Expression {
  return { kind: "labelled", label: `${name}=${LAMBDA}`, items: [value] };
}

export function display(brackets: "()" | "[]" | "{}", items: Expression[]): Expression {
  return { kind: "display", brackets, items };
}

export function reference(target: Class | Alias, items: Expression[] = []): Reference {
  return { kind: "reference", target, items };
}

export function parameterUse(parameter: TypeParameter): Expression {
  return { kind: "parameter", parameter };
}

export function scalar(value: string | number | boolean): Expression {
  if (typeof value === "boolean") return text(value ? "True" : "False");
  return text(typeof value === "string" ? stringText(value) : numberText(value));
}

export function isSymbol(expression: Expression, name: string): boolean {
  return expression.kind === "symbol" && expression.name === name;
}

/** The arguments of `head[…]`, if that is what the expression is. */
export function argumentsOf(expression: Expression, head: string): Expression[] | undefined {
  return expression.kind === "subscript" && expression.head === head ? expression.items : undefined;
}

export function annotated(type: Expression, metadata: Expression[]): Expression {
  if (metadata.length === 0) return type;
  return subscript("Annotated", [...(argumentsOf(type, "Annotated") ?? [type]), ...metadata]);
}

/** The union as a person would write it: flat, with no repeats, one `Literal`, and `None` last. */
export function union(members: readonly Expression[]): Expression {
  if (members.length === 1 && members[0]) return members[0];
  const distinct = new Map<string, Expression>();
  const literals = new Map<string, Expression>();
  for (const member of members.flatMap((each) => (each.kind === "union" ? each.items : [each]))) {
    const values = argumentsOf(member, "Literal");
    for (const value of values ?? []) literals.set(keyOf(value), value);
    distinct.set(values ? "Literal" : keyOf(member), member);
  }
  if (distinct.has("Any")) return ANY;
  if (distinct.has("object")) return OBJECT;
  if (literals.size > 0) distinct.set("Literal", subscript("Literal", [...literals.values()]));
  if (distinct.has("float")) distinct.delete("int");
  distinct.delete("Never");
  if (distinct.delete("None")) distinct.set("None", NONE);
  const items = [...distinct.values()];
  return items.length > 1 ? { kind: "union", items } : (items[0] ?? NEVER);
}

/** Equal for expressions that are written alike within one scope. */
export function keyOf(expression: Expression): string {
  switch (expression.kind) {
    case "symbol":
      return expression.name;
    case "external":
      return expression.path;
    case "text":
      return expression.text;
    case "parameter":
      return `<${expression.parameter.name}>`;
    case "member":
      return `#${expression.target.serial}.${expression.name}`;
    default:
      return `${headOf(expression)}(${expression.items.map(keyOf).join()})`;
  }
}

function headOf(expression: Extract<Expression, { items: unknown }>): string {
  if (expression.kind === "reference") return `#${expression.target.serial}`;
  if (expression.kind === "union") return "|";
  if (expression.kind === "apply") return "apply";
  if (expression.kind === "display") return expression.brackets;
  return expression.kind === "labelled" ? expression.label : expression.head;
}

/** `tuple[A, *tuple[B, ...]]`, in which the item at `rest` repeats. */
export function restTuple(items: readonly Expression[], rest: number): Expression {
  const unpacked = (item: Expression): Expression =>
    subscript("Unpack", [subscript("tuple", [item, ELLIPSIS])]);
  return subscript(
    "tuple",
    items.map((item, index) => (index === rest ? unpacked(item) : item)),
  );
}
