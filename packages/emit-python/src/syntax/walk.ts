import type { Def, Definition, Expression, TypeParameter } from "./tree.ts";

type Visit = (expression: Expression) => void;

/** Calls `visit` on `expression` and all that is inside it. References are not followed. */
export function walk(expression: Expression, visit: Visit): void {
  visit(expression);
  if ("items" in expression) for (const item of expression.items) walk(item, visit);
}

/** Whether `test` holds for `expression` or anything inside it. */
export function contains(expression: Expression, test: (each: Expression) => boolean): boolean {
  return (
    test(expression) ||
    ("items" in expression && expression.items.some((each) => contains(each, test)))
  );
}

export function hasParameter(expression: Expression): boolean {
  return contains(expression, ({ kind }) => kind === "parameter");
}

/** Calls `visit` on every expression of a definition, at any depth. */
export function walkDefinition(definition: Definition, visit: Visit): void {
  const each = (expression: Expression | undefined): void => expression && walk(expression, visit);
  for (const parameter of parametersIn(definition)) {
    each(parameter.bound);
    each(parameter.default);
  }
  switch (definition.kind) {
    case "class":
      for (const base of definition.bases) each(base);
      for (const keyword of definition.keywords) each(keyword);
      for (const field of definition.fields) {
        each(field.type);
        each(field.value);
      }
      for (const [, value] of definition.attributes) each(value);
      break;
    case "alias":
      each(definition.value);
      break;
    case "value":
      each(definition.type);
      each(definition.value);
      break;
    case "variable":
      each(definition.bound);
      each(definition.default);
      break;
    case "stub":
  }
  for (const def of defsIn(definition)) {
    for (const argument of def.arguments) each(argument.type);
    each(def.returns);
    each(def.result);
  }
}

const NO_DEFS: readonly Def[] = [];

function defsIn(definition: Definition): readonly Def[] {
  if (definition.kind === "class") return definition.methods;
  return definition.kind === "stub" ? definition.overloads : NO_DEFS;
}

/** The type parameters of a definition and of its functions. */
export function parametersIn(definition: Definition): readonly TypeParameter[] {
  const defs = defsIn(definition);
  if (defs.length === 0) return definition.parameters;
  return [...definition.parameters, ...defs.flatMap((def) => def.parameters)];
}
