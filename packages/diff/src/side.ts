import {
  type Declaration,
  type Diagnostic,
  defaultArguments,
  interpret,
  type Model,
  qualifiedName,
  type Type,
  type TypeParameter,
} from "@typeferry/model";
import type { Meaning } from "./change.ts";
import { groupBy } from "./memo.ts";
import { Lowering } from "./sets/lower.ts";
import type { Sets } from "./sets/sets.ts";
import type { ValueSet } from "./sets/value-set.ts";

const isType = ({ kind }: Declaration): boolean => kind !== "function" && kind !== "variable";

export function parametersOf(declaration: Declaration): TypeParameter[] {
  return ("typeParameters" in declaration && declaration.typeParameters) || [];
}

/** The old or the new model, under its settings. */
export class Side {
  readonly model: Model;
  readonly diagnostics: Diagnostic[];
  readonly lowering: Lowering;
  readonly roots: Declaration[];
  /** The types of each qualified name, the roots first. */
  readonly types: Map<string, Declaration[]>;

  constructor(source: Model, meaning: Meaning, sets: Sets) {
    const { numbers, schemaTags = false } = meaning;
    const { model, diagnostics } = interpret(source, { numbers, schemaTags }, false);
    this.model = model;
    this.diagnostics = diagnostics;
    this.lowering = new Lowering(model, sets, meaning);
    this.roots = model.roots.map((id) => this.lowering.get(id)).filter(isType);
    const written = model.declarations.filter((each) => isType(each) && !each.synthetic);
    this.types = groupBy(new Set([...this.roots, ...written]), qualifiedName);
  }

  /** The types that a user means by `name`, which may leave out its namespaces. */
  find(name: string): Declaration[] {
    const all =
      this.types.get(name) ??
      [...this.types].find(([each]) => each.endsWith(`.${name}`))?.[1] ??
      [];
    const roots = all.length > 1 ? all.filter(({ id }) => this.model.roots.includes(id)) : [];
    return roots.length > 0 ? roots : all.slice(0, 1);
  }

  /** A generic gets its default arguments, unless others are given. */
  valuesOf(declaration: Declaration, typeArguments?: Type[]): ValueSet {
    const { id, location } = declaration;
    const applied = typeArguments ?? defaultArguments(parametersOf(declaration));
    return this.lowering.lower({ kind: "reference", id, arguments: applied }, { location });
  }
}
