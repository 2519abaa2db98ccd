import type { Diagnostic } from "@typeferry/model";
import { reorderedParameters } from "../diagnostics.ts";
import { isForward } from "../order/definitions.ts";
import { NEVER, parameterUse, subscript, union } from "../syntax/build.ts";
import type { Alias, Definition, Expression, Reference } from "../syntax/tree.ts";
import { walk } from "../syntax/walk.ts";

/**
 * Before the `type` statement, an alias has the type variables that its value mentions, in the
 * order of their first mention. Records that order, for references to follow.
 */
export function orderAliasParameters(ordered: Definition[], diagnostics: Diagnostic[]): void {
  for (const alias of ordered) {
    if (alias.kind !== "alias" || alias.parameters.length === 0) continue;
    const order = mentionOrder(alias);
    if (!order) {
      // No value has this type. It shows Python the variables that a quoted name hides.
      const witness = subscript("tuple", [...alias.parameters.map(parameterUse), NEVER]);
      alias.value = union([witness, alias.value]);
      continue;
    }
    alias.argumentOrder = order;
    if (order.every((index, at) => index > (order[at - 1] ?? -1))) continue;
    const parameters = order.flatMap((index) => alias.parameters[index] ?? []);
    // A variable with a default may not come before one without.
    for (const { variable } of parameters) if (variable) variable.default = undefined;
    const names = parameters.map((parameter) => parameter.name);
    diagnostics.push(reorderedParameters(alias.name, names, alias.location));
  }
}

/** The arguments that Python expects, in its order. */
export function passedArguments({ target, items }: Reference): Expression[] {
  const order = target.kind === "alias" ? target.argumentOrder : undefined;
  return order ? order.flatMap((index) => items[index] ?? []) : items;
}

/** Undefined when some variable is first mentioned inside quotes. */
function mentionOrder(alias: Alias): number[] | undefined {
  const seen = new Set<number>();
  let hidden = false;
  const visit = (expression: Expression): void => {
    if (expression.kind === "parameter") {
      seen.add(alias.parameters.indexOf(expression.parameter));
    } else if (expression.kind === "reference" && isForward(expression, alias)) {
      walk(expression, (inner) => {
        if (inner.kind !== "parameter") return;
        hidden ||= !seen.has(alias.parameters.indexOf(inner.parameter));
      });
    } else if (expression.kind === "reference") passedArguments(expression).forEach(visit);
    else if ("items" in expression) expression.items.forEach(visit);
  };
  visit(alias.value);
  return hidden ? undefined : [...seen];
}
