import type { Target } from "../options.ts";
import { argumentsOf, keyOf } from "../syntax/build.ts";
import type { Definition, Expression, TypeParameter } from "../syntax/tree.ts";
import { walkDefinition } from "../syntax/walk.ts";

/**
 * Python's checkers are stricter than TypeScript about what fits a bound: lists and TypedDicts
 * are invariant. So a bound stays only if each argument that the module passes plainly fits it.
 */
export function dropUnprovenBounds(definitions: readonly Definition[], { dialect }: Target): void {
  if (!definitions.some((each) => each.parameters.some((parameter) => parameter.bound))) return;
  const uses: [TypeParameter, Expression][] = [];
  for (const definition of definitions) {
    for (const parameter of definition.parameters) {
      if (parameter.bound && parameter.default) uses.push([parameter, parameter.default]);
    }
    walkDefinition(definition, (expression) => {
      if (expression.kind !== "reference") return;
      expression.items.forEach((argument, index) => {
        const parameter = expression.target.parameters[index];
        if (parameter?.bound) uses.push([parameter, argument]);
      });
    });
  }

  const allowedBy = new Map<TypeParameter, Set<string>>();
  const leaningOn = new Map<TypeParameter, TypeParameter[]>();
  const dropped: TypeParameter[] = [];
  for (const [parameter, argument] of uses) {
    if (!parameter.bound) continue;
    const allowed = allowedBy.get(parameter) ?? new Set(alternatives(parameter.bound).map(keyOf));
    allowedBy.set(parameter, allowed);
    const fits = (part: Expression): boolean => {
      // The Pydantic format writes `NoValue` for `never`, which mypy and pyright see as `None`.
      if (keyOf(part) === "Never" && dialect.never !== "Never") return allowed.has("None");
      if (part.kind !== "parameter") return isAllowed(part, allowed);
      const leaning = leaningOn.get(part.parameter) ?? [];
      leaningOn.set(part.parameter, leaning);
      leaning.push(parameter);
      const { bound } = part.parameter;
      return bound !== undefined && alternatives(bound).every(fits);
    };
    if (!alternatives(argument).every(fits)) dropped.push(parameter);
  }
  for (let parameter = dropped.pop(); parameter; parameter = dropped.pop()) {
    if (!parameter.bound) continue;
    parameter.bound = undefined;
    for (const other of leaningOn.get(parameter) ?? []) dropped.push(other);
  }
}

/** Whether checkers plainly take a value of `type` for `wider`. */
export function isSubtype(type: Expression, wider: Expression): boolean {
  const allowed = new Set(alternatives(wider).map(keyOf));
  if (allowed.has("Any") || allowed.has("object")) return true;
  return alternatives(type).every((part) => keyOf(part) !== "Never" && isAllowed(part, allowed));
}

/** The members of a union and the values of a `Literal`, through plain aliases. */
function alternatives(type: Expression): Expression[] {
  const found: Expression[] = [];
  const pending = new Set([type]);
  for (const each of pending) {
    const alias = each.kind === "reference" && each.items.length === 0 ? each.target : undefined;
    const inner =
      (alias?.kind === "alias" ? [alias.value] : undefined) ??
      (each.kind === "union" ? each.items : undefined) ??
      argumentsOf(each, "Literal") ??
      argumentsOf(each, "Annotated")?.slice(0, 1);
    if (inner) for (const item of inner) pending.add(item);
    else found.push(each);
  }
  return found;
}

function isAllowed(part: Expression, allowed: ReadonlySet<string>): boolean {
  const ancestors = new Set([part]);
  for (const each of ancestors) {
    const key = keyOf(each);
    if (key === "Any" || key === "Never" || allowed.has(key)) return true;
    if (widerBuiltins(key).some((name) => allowed.has(name))) return true;
    if (each.kind === "member")
      ancestors.add({ kind: "reference", target: each.target, items: [] });
    if (each.kind === "reference" && each.target.kind === "class" && each.items.length === 0) {
      for (const base of each.target.bases) ancestors.add(base);
    }
  }
  return false;
}

function widerBuiltins(key: string): string[] {
  if (/^["']|^StrEnum$/.test(key)) return ["str"];
  if (/^-?\d|^(int|IntEnum)$/.test(key)) return ["int", "float", "JsonInteger", "JsonNumber"];
  return key === "True" || key === "False" ? ["bool", "StrictBool"] : [];
}
