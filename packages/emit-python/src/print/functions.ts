import { passedArguments } from "../generics/alias-parameters.ts";
import { docstring } from "../syntax/text.ts";
import type { Def, Expression, TypeParameter } from "../syntax/tree.ts";
import { type Position, printExpression, printSymbol } from "./expressions.ts";
import { type Code, flat, INDENT, labelled, withPragma } from "./layout.ts";

export function printDef(def: Def, name: string, at: Position, indent: string): string {
  const lines = def.decorators.map((decorator) => `${indent}@${printSymbol(decorator, at)}`);
  const parameters = def.arguments.map(({ name, type, optional, default: fallback }) => {
    const value = fallback ? ` = ${printSymbol(fallback, at)}` : optional ? " = None" : "";
    return type ? labelled(`${name}: `, printExpression(type, at), value) : name;
  });
  const returns = printExpression(def.returns, at);
  // pyright suggests `object` for it, but a `list[object]` would not take a `list[str]`.
  if (def.parameters.length > 0 && hasLoneParameter(def)) {
    at.printer.brokenChecks.add("reportInvalidTypeVarUse");
  }
  const isOneLine = !def.doc && !def.result && !def.raises;
  const typeParameters = printTypeParameters(def.parameters, at);
  const [opening, start] = at.printer.layout.layOutName(
    `${def.async ? "async " : ""}def ${name}`,
    typeParameters,
    "(",
    indent,
  );
  const header = at.printer.layout.layOutSignature(
    start,
    parameters,
    returns,
    isOneLine ? ": ..." : ":",
    indent,
  );
  lines.push(withPragma(opening + header, def.pragma));

  const inner = indent + INDENT;
  if (def.doc) lines.push(docstring(def.doc, inner, true));
  if (def.result) {
    const result = printExpression(def.result, { ...at, eager: false, hidden: undefined });
    lines.push(at.printer.layout.layOutLast(result, inner, "return "));
  } else if (def.raises) lines.push(`${inner}raise ${def.raises}`);
  // To checkers, only `...` says that a method of a Protocol has no body.
  else if (!isOneLine && at.owner.kind === "class") lines.push(`${inner}...`);
  return lines.join("\n");
}

function hasLoneParameter(def: Def): boolean {
  const uses: TypeParameter[] = [];
  const visit = (each: Expression): void => {
    if (each.kind === "parameter") uses.push(each.parameter);
    else if (each.kind === "reference") passedArguments(each).forEach(visit);
    else if ("items" in each) each.items.forEach(visit);
  };
  [def.returns, ...def.arguments.flatMap((argument) => argument.type ?? [])].forEach(visit);
  return def.parameters.some((each) => uses.indexOf(each) === uses.lastIndexOf(each));
}

/** What stands in the brackets of `class A[T]`. Nothing, for a target without that syntax. */
export function printTypeParameters(parameters: readonly TypeParameter[], at: Position): Code[] {
  const { target } = at.printer;
  if (!target.typeSyntax || parameters.length === 0) return [];
  const lazily = { ...at, eager: false };
  return parameters.map((parameter) => {
    const bound = parameter.bound && printExpression(parameter.bound, lazily);
    const declared = bound ? labelled(`${parameter.name}: `, bound) : parameter.name;
    if (!parameter.default || !target.parameterDefaults) return declared;
    return labelled(`${flat(declared)} = `, printExpression(parameter.default, lazily));
  });
}
