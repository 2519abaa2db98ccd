import { parameterUse, subscript, symbol } from "../syntax/build.ts";
import { docComment, docstring, stringText } from "../syntax/text.ts";
import type { Class, Expression, Field } from "../syntax/tree.ts";
import {
  hasEagerAnnotations,
  type Position,
  type Printer,
  printAll,
  printExpression,
  printSymbol,
} from "./expressions.ts";
import { printDef, printTypeParameters } from "./functions.ts";
import { bracketed, type Code, flat, INDENT, labelled, withPragma } from "./layout.ts";

export function printClass(definition: Class, printer: Printer): string {
  const { doc, fields, methods, nested = [] } = definition;
  const hidden = new Set<string>();
  for (const { name } of fields) hidden.add(name);
  for (const { name } of methods) hidden.add(name);
  for (const { name } of nested) hidden.add(name);
  // A service comes after all that it uses, and the runtime could not resolve a quoted name.
  const eager = hasEagerAnnotations(printer) && !definition.ofService;
  const inside = { printer, owner: definition, eager, hidden };

  const blocks = doc ? [docstring(doc, INDENT, true)] : [];
  for (const inner of nested) {
    const code = inner.functional ? printFunctional(inner, printer) : printClass(inner, printer);
    blocks.push(code.replace(/(?<=^|\n)(?=[^\n])/g, INDENT));
  }
  if (fields.length > 0) {
    const last = fields.length - 1;
    const lines = fields.map(
      (field, index) => printField(field, inside, INDENT) + (field.doc && index < last ? "\n" : ""),
    );
    blocks.push(lines.join("\n"));
  }
  for (const method of methods) blocks.push(printDef(method, method.name, inside, INDENT));
  return `${printHeader(definition, printer)}\n${blocks.join("\n\n") || `${INDENT}pass`}`;
}

function printHeader(definition: Class, printer: Printer): string {
  const at = { printer, owner: definition, eager: true };
  const { name, role, parameters } = definition;
  if (definition.keywords.some(isExtraItems)) printer.imports.backport("TypedDict", 15);
  if (definition.fields.some((field) => field.overrides?.length)) {
    printer.brokenChecks.add("reportIncompatibleVariableOverride");
  }
  const variables = printer.target.typeSyntax ? [] : parameters.map(parameterUse);
  const bases = [...definition.bases];
  if (variables.length > 0) {
    bases.push(subscript(role === "protocol" ? "Protocol" : "Generic", variables));
    if (role === "record") printer.imports.backport("TypedDict", 11);
  } else if (role === "protocol") bases.push(symbol("Protocol"));
  const items = printAll([...bases, ...definition.keywords], at);
  if (items.length === 0 && role === "service") return `class ${name}:`;
  const [opening, start] = printer.layout.layOutName(
    `class ${name}`,
    printTypeParameters(parameters, at),
    "(",
    "",
  );
  // mypy objects to a type variable in `extra_items=` on that line, so it gets one of its own.
  const isExcused = parameters.length > 0 && definition.keywords.some(isExtraItems);
  const list = bracketed(isExcused && items.length > 1 ? "display" : "call", "(", items, ")");
  return withPragma(
    opening + printer.layout.layOut(list, "", start, ":"),
    definition.pragma,
    (line) => isExcused && /^ +extra_items=/.test(line),
  );
}

function isExtraItems(keyword: Expression): boolean {
  return keyword.kind === "labelled" && keyword.label === "extra_items=";
}

export function printField(field: Field, at: Position, indent: string): string {
  const type = field.type && printExpression(field.type, at);
  const value = field.value && printExpression(field.value, at);
  // mypy reports a wrong assignment where the value starts, which may be after a long type.
  const startsValue = (line: string): boolean =>
    field.pragma?.startsWith("type:") === true && /^ *\]+ = /.test(line);
  const statement =
    type && value
      ? at.printer.layout.layOutAssignment(field.name, type, value, indent)
      : at.printer.layout.layOutLast(
          type ?? value ?? "",
          indent,
          type ? `${field.name}: ` : `${field.name} = `,
        );
  const line = withPragma(statement, field.pragma, startsValue);
  return field.doc ? `${line}\n${docstring(field.doc, indent, false)}` : line;
}

/** `Name = TypedDict("Name", {…})`. The fields' comments stand above their keys. */
export function printFunctional(definition: Class, printer: Printer): string {
  const at = { printer, owner: definition, eager: true };
  const { name, fields } = definition;
  const entries: Code[] = fields.map((field) =>
    labelled(`${stringText(field.name)}: `, field.type ? printExpression(field.type, at) : ""),
  );
  const open = `${printSymbol("TypedDict", at)}(`;
  const keywords = printAll(definition.keywords, at);
  const items = [`"${name}"`, bracketed("display", "{", entries, "}"), ...keywords];
  if (!fields.some((field) => field.doc || field.pragma)) {
    return printer.layout.layOutLast(bracketed("call", open, items, ")"), "", `${name} = `);
  }
  const call = (indent: string, before: string): string => {
    const inner = indent + INDENT;
    const body = entries.map((entry, index) => {
      const { doc, pragma } = fields[index] ?? {};
      const line = withPragma(printer.layout.layOut(entry, inner + INDENT, "", ","), pragma);
      return doc ? `${docComment(doc, inner + INDENT)}\n${line}` : line;
    });
    return [
      indent + before + open,
      `${inner}"${name}",`,
      `${inner}{`,
      ...body,
      `${inner}},`,
      ...keywords.map((keyword) => `${inner}${flat(keyword)},`),
      `${indent})`,
    ].join("\n");
  };
  if (printer.layout.fits(`${name} = ${open}`)) return call("", `${name} = `);
  // Formatters add parentheses only if every line of code then fits.
  const wrapped = `${name} = (\n${call(INDENT, "")}\n)`;
  const code = wrapped.split("\n").filter((line) => !/^ *#/.test(line));
  return code.every((line) => printer.layout.fits(line)) ? wrapped : call("", `${name} = `);
}
