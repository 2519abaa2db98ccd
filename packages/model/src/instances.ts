import { substitute } from "./substitute.ts";
import type { Type, TypeParameter } from "./types.ts";

const UNKNOWN: Type = { kind: "primitive", name: "unknown" };
const PRESENTATION = new Set(["written", "conjuncts", "location"]);

/** From one use, this many instances of a generic may each lead to a new instance of another. */
const MAX_EXPANSIONS = 256;
/** And this many, if the other is one that they came from. */
const MAX_SELF_EXPANSIONS = 16;

/** Equal for two types that differ only in where and how they are written. */
export function typeKey(type: Type): string {
  return JSON.stringify(type, (key, value: unknown) => (PRESENTATION.has(key) ? undefined : value));
}

/** The arguments of a generic that is given none: its defaults, or all that it allows. */
export function defaultArguments(parameters: readonly TypeParameter[]): Type[] {
  const bindings = new Map(parameters.map(({ name }): [string, Type] => [name, UNKNOWN]));
  for (const parameter of parameters) {
    const argument = parameter.default ?? parameter.constraint;
    if (argument) bindings.set(parameter.name, substitute(argument, bindings));
  }
  return [...bindings.values()];
}

/**
 * How an instance of a generic came about, for those who write instances out. It says where to
 * stop with `interface Nest<T> { deeper: Nest<T[]> }`, whose instances have no end.
 */
export class Expansion {
  readonly #id: string;
  #parent: Expansion | undefined;
  /** For each pair of generics, the instances of the first that made a new one of the second. */
  #makers = new Map<string, Set<Expansion>>();

  /** For a use of the generic `id` that stands in no instance. */
  constructor(id: string) {
    this.#id = id;
  }

  /** For a new instance of `id` in the body of this one. Undefined once there are too many. */
  next(id: string): Expansion | undefined {
    const edge = JSON.stringify([this.#id, id]);
    const makers = this.#makers.get(edge) ?? new Set();
    if (!makers.has(this)) {
      if (makers.size >= MAX_EXPANSIONS) return undefined;
      if (makers.size >= MAX_SELF_EXPANSIONS && this.#comesFrom(id)) return undefined;
      this.#makers.set(edge, makers.add(this));
    }
    const next = this.beside(id);
    next.#parent = this;
    return next;
  }

  /** For a type argument that is written apart, and goes on counting the instances of its use. */
  beside(id: string): Expansion {
    const other = new Expansion(id);
    other.#makers = this.#makers;
    return other;
  }

  #comesFrom(id: string): boolean {
    for (let above: Expansion | undefined = this; above; above = above.#parent)
      if (above.#id === id) return true;
    return false;
  }
}
