import { passedArguments } from "../generics/alias-parameters.ts";
import type { NameAllocator } from "../naming/identifiers.ts";
import type { Target } from "../options.ts";
import { isForward } from "../order/definitions.ts";
import { isSymbol, LAMBDA } from "../syntax/build.ts";
import { stringText } from "../syntax/text.ts";
import type { Definition, Expression, Reference, TypeParameter } from "../syntax/tree.ts";
import { contains, hasParameter } from "../syntax/walk.ts";
import type { Imports } from "./imports.ts";
import { alternatives, bracketed, type Code, flat, type Layout, labelled } from "./layout.ts";

/** What printing one module keeps track of. */
export interface Printer {
  target: Target;
  layout: Layout;
  imports: Imports;
  names: NameAllocator;
  /** In a package, how this file reaches the others. */
  links?: Links | undefined;
  /** Symbols in use, for the helpers among them to be defined. */
  symbols: Set<string>;
  /** Second names for the definitions that a member of some class hides. */
  synonyms: Map<Definition, string>;
  /** Private aliases that stand for generics which are not defined yet. */
  lazyNames: Map<Definition, string>;
  /** Those of them that are still to be printed, above the definition at hand. */
  awaited: Definition[];
  /** Ruff's rules that this module has a reason to break. */
  brokenRules: Set<string>;
  /** Likewise for pyright. */
  brokenChecks: Set<string>;
}

export interface Links {
  /** Whether annotations must be quoted, also where Python would evaluate them late. */
  isInCycle: boolean;
  /** The name by which `at` reaches a definition. A dotted one goes through its module. */
  nameOf(definition: Definition, at: Position): string;
  /** Notes how to define a name that stands in quotes, for the files that will evaluate them. */
  need(at: Position, define: (printer: Printer) => void): void;
  /** Imports a type variable of another file, if its name is free. */
  borrow(variable: Definition): void;
}

/** Whether annotations are evaluated where they stand. */
export function hasEagerAnnotations({ target, links }: Printer): boolean {
  return target.minor < 14 || links?.isInCycle === true;
}

/** Where an expression stands. */
export interface Position {
  printer: Printer;
  owner: Definition;
  /** Whether it is evaluated at once, so that what is not yet defined must be quoted. */
  eager: boolean;
  /** The names that the enclosing class body hides. */
  hidden?: ReadonlySet<string> | undefined;
  /** Whether it stands after its owner, where the owner's type parameters have no names. */
  outside?: boolean;
  /** Whether it stands inside quotes. */
  inQuotes?: boolean;
  /** Set once something has been quoted. */
  quoted?: boolean;
}

/** CPython compiles a chain of `|` by recursion. */
const MAX_UNION_CHAIN = 200;
const MAX_QUOTED_UNION = 56;

export function printSymbol(symbol: string, at: Position): string {
  const { printer, hidden } = at;
  const name = symbol === "Never" ? printer.target.dialect.never : symbol;
  printer.symbols.add(name);
  if (at.inQuotes) printer.links?.need(at, (other) => other.imports.use(name, hidden));
  return printer.imports.use(name, hidden);
}

export function printExpression(expression: Expression, at: Position): Code {
  switch (expression.kind) {
    case "symbol":
      return printSymbol(expression.name, at);
    case "external":
      if (at.inQuotes) at.printer.links?.need(at, (other) => other.imports.dotted(expression.path));
      return expression.path.includes(".")
        ? at.printer.imports.dotted(expression.path)
        : printSymbol(expression.path, at);
    case "text":
      return expression.text;
    case "parameter":
      return printParameter(expression.parameter, at);
    case "member":
      return `${nameOf(expression.target, at)}.${expression.name}`;
    case "reference":
      return printReference(expression, at);
    case "union":
      return printUnion(expression.items, at);
    case "subscript": {
      const items = printAll(expression.items, at);
      if (expression.head === "Unpack" && at.printer.target.minor >= 11) {
        return labelled("*", items[0] ?? "");
      }
      return bracketed("subscript", `${printSymbol(expression.head, at)}[`, items, "]");
    }
    case "call": {
      const { head } = expression;
      const open = `${head.includes(".") ? at.printer.imports.dotted(head) : printSymbol(head, at)}(`;
      return bracketed("call", open, printAll(expression.items, at), ")");
    }
    case "apply": {
      const [callee = "", ...items] = printAll(expression.items, at);
      return bracketed("call", `${flat(callee)}(`, items, ")");
    }
    case "display": {
      const { brackets, items } = expression;
      return bracketed("display", brackets.charAt(0), printAll(items, at), brackets.charAt(1));
    }
    case "labelled": {
      const inside = expression.label.endsWith(LAMBDA)
        ? { ...at, eager: false, hidden: undefined }
        : at;
      return labelled(expression.label, printExpression(expression.items[0], inside));
    }
  }
}

export function printAll(expressions: readonly Expression[], at: Position): Code[] {
  return expressions.map((expression) => printExpression(expression, at));
}

function printParameter(parameter: TypeParameter, at: Position): Code {
  const { owner, outside, printer } = at;
  const { variable } = parameter;
  if (variable && at.inQuotes) printer.links?.need(at, (other) => other.links?.borrow(variable));
  if (variable) return variable.name;
  if (!outside) return parameter.name;
  const index = String(owner.parameters.indexOf(parameter));
  return bracketed("subscript", `${owner.name}.__type_params__[`, [index], "]");
}

/** In the body of its home, a nested class is defined before all else, and needs no path. */
function isAtHome(definition: Definition, at: Position): boolean {
  return definition.kind === "class" && definition.home === at.owner && at.hidden !== undefined;
}

function nameOf(definition: Definition, at: Position): string {
  const { printer, hidden } = at;
  if (at.eager && isAtHome(definition, at)) return definition.name;
  const home = definition.kind === "class" && definition.home;
  if (home) return `${nameOf(home, at)}.${definition.name}`;
  const name = printer.links?.nameOf(definition, at) ?? definition.name;
  if (!hidden?.has(name)) return name;
  const synonym =
    printer.synonyms.get(definition) ?? printer.names.claim(`_${name}`.replace(/^__/, "_Type_"));
  printer.synonyms.set(definition, synonym);
  return synonym;
}

function needsQuotes(expression: Expression, at: Position): boolean {
  return isTooEarly(expression, at) && !holdsScopedParameter(expression, at);
}

function isTooEarly(expression: Expression, at: Position): boolean {
  if (!at.eager || expression.kind !== "reference") return false;
  if (isForward(expression, at.owner)) return !isAtHome(expression.target, at);
  // Pydantic would look for a quoted argument in the module of the generic.
  if (!at.printer.links || !at.printer.target.dialect.instantiatesGenerics) return false;
  return contains(expression, (each) => each.kind === "reference" && isForward(each, at.owner));
}

/** In quotes, the `T` of `class A[T]` is a name that `get_type_hints` cannot always find. */
function holdsScopedParameter(expression: Expression, { printer }: Position): boolean {
  if (!printer.target.typeSyntax || printer.target.dialect.instantiatesGenerics) return false;
  return hasParameter(expression);
}

function lazyNameOf(generic: Definition, { printer }: Position): string {
  let name = printer.lazyNames.get(generic);
  if (name === undefined) {
    name = printer.names.claim(`_Lazy${generic.name}`);
    printer.lazyNames.set(generic, name);
    printer.awaited.push(generic);
  }
  return name;
}

function printReference(expression: Reference, at: Position): Code {
  if (needsQuotes(expression, at)) {
    at.quoted = true;
    return stringText(flat(printReference(expression, { ...at, eager: false, inQuotes: true })));
  }
  const name = (isTooEarly(expression, at) ? lazyNameOf : nameOf)(expression.target, at);
  const items = expression.items.length > 0 ? passedArguments(expression) : expression.items;
  return items.length > 0 ? bracketed("subscript", `${name}[`, printAll(items, at), "]") : name;
}

function printUnion(members: Expression[], at: Position): Code {
  const { target, brokenRules } = at.printer;
  const hasOperator = target.minor >= 10 && members.length <= MAX_UNION_CHAIN;
  if (hasOperator) {
    if (!members.some((member) => needsQuotes(member, at))) {
      return alternatives(printAll(members, at));
    }
    // A string has no `|`, so either the whole union is quoted or it takes the older form.
    if (at.owner.kind !== "alias" && !members.some((each) => holdsScopedParameter(each, at))) {
      const whole = flat(alternatives(printAll(members, { ...at, eager: false, inQuotes: true })));
      if (whole.length <= MAX_QUOTED_UNION && !/["']/.test(whole)) return `"${whole}"`;
    }
  } else if (target.minor >= 10) brokenRules.add("UP007");
  const isOptional = members.length === 2 && members.some((member) => isSymbol(member, "None"));
  const head = printSymbol(isOptional ? "Optional" : "Union", at);
  const items = printAll(isOptional ? members.slice(0, 1) : members, at);
  return bracketed("subscript", `${head}[`, items, "]");
}
