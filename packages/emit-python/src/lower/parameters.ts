import { forEachChild, type TypeParameter as SourceParameter, type Type } from "@typeferry/model";
import { toName } from "../naming/identifiers.ts";
import { isSymbol, OBJECT, parameterUse } from "../syntax/build.ts";
import type { Expression, TypeParameter } from "../syntax/tree.ts";
import { step, type UseSite } from "./context.ts";
import { lowerType } from "./types.ts";

/** The names of the type parameters that `type` mentions, once for each mention. */
export function mentions(type: Type, self?: Type): string[] {
  const names: string[] = [];
  const visit = (each: Type): void => {
    if (each.kind === "parameter") names.push(each.name);
    else if (each.kind === "this" && self) visit(self);
    else forEachChild(each, visit);
  };
  visit(type);
  return names;
}

export function isOpen(type: Type): boolean {
  return mentions(type).length > 0;
}

/** Whether `test` holds for `type` or for a type inside it. References are not followed. */
export function holds(type: Type, test: (type: Type) => boolean): boolean {
  let found = test(type);
  if (!found) {
    forEachChild(type, (child) => {
      found ||= holds(child, test);
    });
  }
  return found;
}

export function mentionsThis(type: Type): boolean {
  return holds(type, ({ kind }) => kind === "this");
}

/** Declares type parameters, and gives the site inside them. Those in `erased` become their bounds. */
export function declareParameters(
  sources: readonly SourceParameter[] | undefined,
  outer: UseSite,
  erased?: ReadonlySet<string>,
): { parameters: TypeParameter[]; site: UseSite } {
  if (!sources?.length) return { parameters: [], site: outer };
  const scope = new Map(outer.scope);
  const site = { ...outer, scope };
  // Python lets no parameter hide one of an enclosing class.
  const taken = new Set(outer.place.parent.parameters.map((parameter) => parameter.name));
  const parameters: TypeParameter[] = [];
  const withDefaults: [TypeParameter, Type][] = [];
  for (const source of sources) {
    const bound = source.constraint && boundOf(source.constraint, step(site, source.name));
    if (erased?.has(source.name)) {
      scope.set(source.name, bound ?? OBJECT);
      continue;
    }
    const stem = toName(source.name)
      .replace(/^_(?=\D)/, "")
      .replace(/^_/, "T");
    let name = stem;
    for (let number = 2; taken.has(name); number++) name = `${stem}${number}`;
    taken.add(name);
    const parameter = { name, bound };
    parameters.push(parameter);
    scope.set(source.name, parameterUse(parameter));
    if (source.default && !erased) withDefaults.push([parameter, source.default]);
  }
  for (const [parameter, type] of withDefaults) {
    parameter.default = lowerType(type, step(site, `Default${parameter.name}`));
  }
  return { parameters, site };
}

/** A bound cannot be generic, and one that needs a class of its own would fit nothing. */
function boundOf(constraint: Type, site: UseSite): Expression | undefined {
  let isPlain = true;
  const visit = (type: Type): void => {
    const isEverything =
      type.kind === "primitive" && ["any", "unknown", "object", "nonNull"].includes(type.name);
    if (
      isEverything ||
      ["parameter", "this", "object", "function", "unresolved"].includes(type.kind)
    ) {
      isPlain = false;
    } else forEachChild(type, visit);
  };
  visit(constraint);
  const bound = isPlain ? lowerType(constraint, site) : undefined;
  return bound && !isSymbol(bound, "object") && !isSymbol(bound, "Never") ? bound : undefined;
}

/**
 * For a type that moves out to a definition of its own: copies of the parameters that it
 * mentions, the arguments to pass for them, and the scope inside. With `erase`, it gets none.
 */
export function captureParameters(
  type: Type,
  site: UseSite,
  erase = false,
): { parameters: TypeParameter[]; passed: Expression[]; scope: UseSite["scope"] } {
  const parameters: TypeParameter[] = [];
  const passed: Expression[] = [];
  if (site.scope.size === 0) return { parameters, passed, scope: site.scope };
  const mentioned = new Set(mentions(type, site.self?.type));
  const scope = new Map<string, Expression>();
  for (const [name, meaning] of site.scope) {
    if (!mentioned.has(name)) continue;
    if (meaning.kind !== "parameter") scope.set(name, meaning);
    else if (erase) scope.set(name, OBJECT);
    else {
      const copy = { name: meaning.parameter.name, bound: meaning.parameter.bound };
      parameters.push(copy);
      passed.push(meaning);
      scope.set(name, parameterUse(copy));
    }
  }
  return { parameters, passed, scope };
}
