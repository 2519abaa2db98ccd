import { components } from "../order/components.ts";
import { isSymbol, NEVER } from "../syntax/build.ts";
import type { Definition, Expression, TypeParameter } from "../syntax/tree.ts";
import { walkDefinition } from "../syntax/walk.ts";

/** The ways in which a parameter is used, as bits. */
export const READ = 1;
export const WRITTEN = 2;
const BOTH = READ | WRITTEN;

const MAX_ALIAS_DEPTH = 8;

const INVARIANT_HEADS = new Set(["list", "dict", "ClassVar"]);

/** How each parameter of a class or alias is used. Checkers hold a Protocol to this. */
export function inferVariance(definitions: readonly Definition[]): Map<TypeParameter, number> {
  const uses = new Map<TypeParameter, number>();
  let changed = false;

  const note = (expression: Expression, way: number): void => {
    if (way === 0) return;
    if (expression.kind === "parameter") {
      const known = uses.get(expression.parameter) ?? 0;
      uses.set(expression.parameter, known | way);
      changed ||= (known | way) !== known;
    } else if ("items" in expression && !takesAnything(expression)) {
      expression.items.forEach((item, index) => {
        note(item, compose(way, wayOfItem(expression, index, uses)));
      });
    }
  };

  const scan = (definition: Definition): void => {
    if (definition.kind === "alias") note(definition.value, READ);
    if (definition.kind !== "class") return;
    for (const base of definition.bases) note(base, READ);
    for (const { type } of definition.fields) {
      if (type) note(type, type.kind === "subscript" && type.head === "ReadOnly" ? READ : BOTH);
    }
    for (const method of definition.methods) {
      if (method.name === "__init__") continue;
      for (const { type } of method.arguments) if (type) note(type, WRITTEN);
      note(method.returns, READ);
    }
  };

  const generics = definitions.filter((each) => each.parameters.length > 0);
  for (const cycle of components(generics, genericsUsedBy)) {
    const settle = (): void => {
      do {
        changed = false;
        cycle.forEach(scan);
      } while (changed);
    };
    settle();
    // A Protocol declares an unused parameter covariant, and its users are judged by that.
    for (const each of cycle) {
      if (each.kind !== "class" || each.role !== "protocol") continue;
      const unused = each.parameters.filter((parameter) => !uses.get(parameter));
      for (const parameter of unused) uses.set(parameter, READ);
      if (unused.length > 0) settle();
    }
  }
  return uses;
}

/** With `type Outcome<R, E> = R | Failure<E>`, an `Outcome<any, E>` says nothing of `E`. */
function takesAnything(
  expression: Expression,
  given = new Map<TypeParameter, boolean>(),
  depth = 0,
): boolean {
  const inner = (item: Expression): boolean => takesAnything(item, given, depth);
  if (expression.kind === "parameter") return given.get(expression.parameter) ?? false;
  if (expression.kind === "union") return expression.items.some(inner);
  if (expression.kind !== "reference")
    return isSymbol(expression, "Any") || isSymbol(expression, "object");
  const { target, items } = expression;
  if (target.kind !== "alias" || depth > MAX_ALIAS_DEPTH) return false;
  const passed = target.parameters.map(
    (each, index) => [each, inner(items[index] ?? NEVER)] as const,
  );
  return takesAnything(target.value, new Map(passed), depth + 1);
}

function genericsUsedBy(definition: Definition): Definition[] {
  const found: Definition[] = [];
  walkDefinition(definition, (each) => {
    if (each.kind === "reference" && each.items.length > 0) found.push(each.target);
  });
  return found;
}

function wayOfItem(
  expression: Expression,
  index: number,
  uses: ReadonlyMap<TypeParameter, number>,
): number {
  if (expression.kind === "reference") {
    const parameter = expression.target.parameters[index];
    return (parameter && uses.get(parameter)) ?? 0;
  }
  if (expression.kind !== "subscript") return READ;
  if (expression.head === "Callable" && index === 0) return WRITTEN;
  return INVARIANT_HEADS.has(expression.head) ? BOTH : READ;
}

function compose(outer: number, inner: number): number {
  if (inner === 0) return 0;
  if (outer === BOTH || inner === BOTH) return BOTH;
  return outer === inner ? READ : WRITTEN;
}
