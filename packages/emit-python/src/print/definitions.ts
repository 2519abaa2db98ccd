import { isForward } from "../order/definitions.ts";
import {
  annotated,
  call,
  display,
  keyword,
  parameterUse,
  reference,
  scalar,
  text,
} from "../syntax/build.ts";
import { docstring } from "../syntax/text.ts";
import type { Alias, Definition, Expression, Reference, TypeVariable } from "../syntax/tree.ts";
import { printClass, printField, printFunctional } from "./classes.ts";
import {
  hasEagerAnnotations,
  type Position,
  type Printer,
  printExpression,
  printSymbol,
} from "./expressions.ts";
import { printDef, printTypeParameters } from "./functions.ts";
import { bracketed, flat, INDENT, withPragma } from "./layout.ts";

/** Top-level text. A class or a function has two blank lines around it, and the rest one. */
export interface Block {
  text: string;
  spacious?: boolean;
}

const MODULE_MARK = display("()", [scalar("module"), text("__name__")]);

export function printDefinition(definition: Definition, printer: Printer): Block[] {
  if (definition.kind === "class" && definition.home) return [];
  const blocks = [...printStatements(definition, printer), ...printAttributes(definition, printer)];
  if (printer.awaited.length === 0) return blocks;
  return [...printer.awaited.splice(0).map((each) => printLazyAlias(each, printer)), ...blocks];
}

function printLazyAlias(generic: Definition, printer: Printer): Block {
  const at = { printer, owner: generic, eager: false };
  const { parameters } = generic;
  const name = printer.links?.nameOf(generic, at) ?? generic.name;
  const declared = printTypeParameters(parameters, at);
  const [opening, start] = printer.layout.layOutName(
    `type ${printer.lazyNames.get(generic)}`,
    declared,
    " = (",
    "",
  );
  const value = bracketed(
    "subscript",
    `${name}[`,
    parameters.map((each) => each.name),
    "]",
  );
  return { text: opening + printer.layout.layOutLast(value, "", `${start} = `) };
}

function printAttributes(definition: Definition, printer: Printer): Block[] {
  const attributes = attributesOf(definition, printer);
  if (attributes.length === 0) return [];
  const at = { printer, owner: definition, eager: true, outside: true };
  const lines = attributes.map(([name, value]) => {
    const code = printExpression(value, at);
    const before = `${definition.name}.${name} = `;
    const statement = printer.layout.layOutLast(code, INDENT, before);
    // Formatters would break the target at its own bracket, which reads badly.
    return name.includes("[") && !printer.layout.fits(INDENT + before + flat(code))
      ? `${INDENT}${before}${flat(code)}  # fmt: skip`
      : statement;
  });
  return [{ text: `if not ${printSymbol("TYPE_CHECKING", at)}:\n${lines.join("\n")}` }];
}

function printStatements(definition: Definition, printer: Printer): Block[] {
  const at = { printer, owner: definition, eager: hasEagerAnnotations(printer) };
  const documented = (statement: string): Block[] => [
    { text: definition.doc ? `${statement}\n${docstring(definition.doc, "", false)}` : statement },
  ];
  switch (definition.kind) {
    case "class":
      return definition.functional
        ? documented(printFunctional(definition, printer))
        : [{ text: printClass(definition, printer), spacious: true }];
    case "alias": {
      const [statement, ...others] = printAlias(definition, printer);
      const rest = others.map((other) => ({ text: other }));
      if (!definition.hiddenFromMypy) return [...documented(statement), ...rest];
      const redefined = withPragma(statement, "type: ignore[misc, no-redef, unused-ignore]");
      return [printStandIn(definition, at), ...documented(redefined), ...rest];
    }
    case "value":
      return [{ text: printField(definition, at, "") }];
    case "stub":
      return definition.overloads.map((def) => ({
        text: printDef(def, definition.name, at, ""),
        spacious: true,
      }));
    case "variable":
      return [{ text: printVariable(definition, at) }];
  }
}

/** What the target has no syntax for, as attributes that the validator reads. */
function attributesOf(definition: Definition, { target }: Printer): [string, Expression][] {
  if (definition.kind === "variable") {
    const unsaid = target.parameterDefaults ? undefined : definition.default;
    return unsaid ? [["__default_type__", unsaid]] : [];
  }
  const attributes = definition.kind === "class" ? definition.attributes : [];
  if (!target.typeSyntax || target.parameterDefaults) return attributes;
  const defaults = definition.parameters.flatMap((parameter, index): [string, Expression][] =>
    parameter.default ? [[`__type_params__[${index}].__default_type__`, parameter.default]] : [],
  );
  return [...attributes, ...defaults];
}

/** mypy keeps the first definition of a name. Python and pyright skip an `if False`. */
function printStandIn({ name }: Alias, at: Position): Block {
  const { layout, target } = at.printer;
  const start = target.typeSyntax ? `type ${name} = ` : `${name} = `;
  const statement = layout.layOutLast(printSymbol("Any", at), INDENT, start);
  return { text: `if False:  # mypy would not finish with the real type.\n${statement}` };
}

/**
 * A second name for a class is a plain assignment where the alias would be a `TypeAliasType`, which
 * cannot be called or subclassed, and has no members of an enum.
 */
function classNamedBy(alias: Alias, { target, links }: Printer): Reference | undefined {
  const { value, origin, parameters } = alias;
  if (!target.pythonic && !links) return undefined;
  if (value.kind !== "reference" || value.target.kind !== "class") return undefined;
  const source = origin.kind === "declaration" ? origin.declaration : undefined;
  const isRenaming =
    parameters.length === 0
      ? target.typeSyntax && value.items.length === 0
      : source?.kind === "alias" && source.reexport;
  return isRenaming && !isForward(value, alias) ? reference(value.target) : undefined;
}

/** The statement of an alias, and any that must follow it. */
function printAlias(alias: Alias, printer: Printer): [string, ...string[]] {
  const { target, brokenRules } = printer;
  const at: Position = { printer, owner: alias, eager: !target.typeSyntax };
  const synonym = classNamedBy(alias, printer);
  if (synonym) {
    const name = printExpression(synonym, { ...at, eager: true });
    return [printer.layout.layOutLast(name, "", `${alias.name} = `)];
  }
  const value = printExpression(alias.value, at);
  const objectValue = (): typeof value =>
    alias.objectMetadata
      ? printExpression(annotated(alias.value, alias.objectMetadata), at)
      : value;
  if (/^_?[a-z]/.test(alias.name)) brokenRules.add("PYI042");
  if (/^_.*[a-z]T\d?$/.test(alias.name)) brokenRules.add("PYI043");

  if (target.typeSyntax) {
    const parameters = printTypeParameters(alias.parameters, at);
    const [opening, start] = printer.layout.layOutName(
      `type ${alias.name}`,
      parameters,
      " = (",
      "",
    );
    return [opening + printer.layout.layOutLast(objectValue(), "", `${start} = `)];
  }
  if (target.dialect.hasAliasObjects && alias.parameters.length > 0) {
    const variables = keyword("type_params", display("()", alias.parameters.map(parameterUse)));
    const items = [`"${alias.name}"`, objectValue(), printExpression(variables, at)];
    const open = `${printSymbol("TypeAliasType", at)}(`;
    return [printer.layout.layOutLast(bracketed("call", open, items, ")"), "", `${alias.name} = `)];
  }
  const hasTypeAlias = target.minor >= 10 || target.extensions;
  const start = `${alias.name}${hasTypeAlias ? `: ${printSymbol("TypeAlias", at)}` : ""} = `;
  // The mark also lets an alias that is only a type variable take an argument.
  const needsMark = at.quoted || alias.value.kind === "parameter";
  if (!needsMark || (!target.extensions && target.minor < 9))
    return [printer.layout.layOutLast(value, "", start)];
  if (!target.dialect.hasAliasObjects) {
    return [
      printer.layout.layOutLast(
        printExpression(annotated(alias.value, [MODULE_MARK]), at),
        "",
        start,
      ),
    ];
  }
  // Only as a `TypeAliasType` does it know its module, but mypy cannot follow one that recurses.
  const named = call("TypeAliasType", [scalar(alias.name), text(alias.name)]);
  const again = printer.layout.layOutLast(printExpression(named, at), INDENT, `${alias.name} = `);
  return [
    printer.layout.layOutLast(objectValue(), "", start),
    `if not ${printSymbol("TYPE_CHECKING", at)}:\n${again}`,
  ];
}

function printVariable(variable: TypeVariable, at: Position): string {
  const items = [scalar(variable.name)];
  if (variable.bound) items.push(keyword("bound", variable.bound));
  if (variable.variance) items.push(keyword(variable.variance, scalar(true)));
  if (variable.default && at.printer.target.parameterDefaults) {
    items.push(keyword("default", variable.default));
    at.printer.imports.backport("TypeVar", 13);
  }
  return at.printer.layout.layOutLast(
    printExpression(call("TypeVar", items), at),
    "",
    `${variable.name} = `,
  );
}
