import { bind, type Graph, type ReferenceType, substitute, type Type } from "@typeferry/model";
import { endlessInstances } from "../diagnostics.ts";
import { OBJECT, reference } from "../syntax/build.ts";
import type { Alias, Class, Definition, Expression } from "../syntax/tree.ts";
import { defineAlias, defineClass, type Site } from "./context.ts";
import { isOpen, mentions } from "./parameters.ts";
import type { PerUse } from "./per-use.ts";
import type { TypeDeclaration } from "./shapes.ts";

/** Instances of one generic that lead to each other, and the size of one's arguments as JSON. */
const MAX_GENERATIONS = 6;
const MAX_KEY_LENGTH = 200_000;
const MAX_INSTANCES = 50_000;

const UNKNOWN: Type = { kind: "primitive", name: "unknown" };
const IMMATERIAL = new Set(["location", "written", "conjuncts"]);

export interface Instance {
  definition: Class | Alias;
  declaration: TypeDeclaration;
  type: ReferenceType;
  /** The instance in whose body this one was first met. */
  cause: Instance | undefined;
  /** The size of its arguments. */
  size: number;
}

/** The generics that are written out for each use, and the uses met so far. */
export class Instances {
  readonly #perUse: PerUse;
  readonly #graph: Graph;
  readonly #byKey = new Map<string, Instance>();
  #current: Instance | undefined;

  constructor(perUse: PerUse, graph: Graph) {
    this.#perUse = perUse;
    this.#graph = graph;
  }

  /**
   * If `declaration` cannot be generic, makes `definition` its instance for the parameters'
   * defaults, or else their constraints, and returns true.
   */
  adopt(declaration: TypeDeclaration, definition: Class | Alias): boolean {
    if (!this.#perUse.always.has(declaration.id)) return false;
    const parameters = declaration.typeParameters ?? [];
    const types: Type[] = [];
    for (const parameter of parameters) {
      const type = parameter.default ?? parameter.constraint ?? UNKNOWN;
      types.push(closed(substitute(type, bind(parameters, types))));
    }
    const type: ReferenceType = { kind: "reference", id: declaration.id, arguments: types };
    const key = keyOf(type);
    this.#byKey.set(key, { definition, declaration, type, cause: undefined, size: key.length });
    return true;
  }

  /** Pydantic cannot subclass a generic model whose arguments are not defined yet. */
  canInherit(child: Definition, base: ReferenceType): boolean {
    if (!base.arguments?.length) return true;
    const id = child.origin.kind === "declaration" ? child.origin.declaration.id : "";
    return !this.#perUse.always.has(base.id) && !this.#perUse.recursive.has(id);
  }

  /** The instance that stands for this use. Undefined if the generic itself will do. */
  lower(use: ReferenceType, site: Site): Expression | undefined {
    const { always, whenApplied } = this.#perUse;
    const isPerUse = always.has(use.id) || (whenApplied.has(use.id) && !site.live && !isOpen(use));
    if (!use.arguments || !isPerUse) return undefined;
    const { context, location } = site;
    const self = site.self ? new Map([["this", site.self.type]]) : new Map();
    const type = closed(substitute(use, self)) as ReferenceType;
    const key = keyOf(type);
    const known = this.#byKey.get(key);
    if (known) return reference(known.definition);

    const declaration = this.#graph.get(use.id) as TypeDeclaration;
    const parent = context.declared.get(use.id);
    if (!parent || this.#isEndless(declaration, key)) {
      context.warn(endlessInstances(declaration.name, location));
      return OBJECT;
    }
    const path = type.arguments?.flatMap((each) => wordsFor(each, this.#graph)).slice(0, 8) ?? [];
    const origin = { kind: "inline" as const, parent, path };
    const definition =
      parent.kind === "class"
        ? defineClass(context, parent.role, origin, declaration.location)
        : defineAlias(context, origin, declaration.location);
    this.#byKey.set(key, { definition, declaration, type, cause: this.#current, size: key.length });
    return reference(definition);
  }

  /** Calls `fill` on every instance, those that filling adds included. */
  drain(fill: (instance: Instance) => void): void {
    for (const instance of this.#byKey.values()) {
      this.#current = instance;
      fill(instance);
    }
  }

  #isEndless(declaration: TypeDeclaration, key: string): boolean {
    if (key.length > MAX_KEY_LENGTH || this.#byKey.size > MAX_INSTANCES) return true;
    let generations = 0;
    let steps = 0;
    for (let each = this.#current; each && steps < 100; each = each.cause, steps++) {
      if (each.declaration === declaration && each.size < key.length) generations++;
    }
    return generations >= MAX_GENERATIONS;
  }
}

function keyOf(type: ReferenceType): string {
  return JSON.stringify(type, (key, value) => (IMMATERIAL.has(key) ? undefined : value));
}

/** A parameter that is still open belongs to a method or a Protocol, where JSON never goes. */
function closed(type: Type): Type {
  return substitute(type, new Map(mentions(type).map((name) => [name, UNKNOWN])));
}

function wordsFor(type: Type, graph: Graph): string[] {
  const inner = (types: readonly Type[] = []): string[] =>
    types.slice(0, 4).flatMap((each) => wordsFor(each, graph));
  switch (type.kind) {
    case "primitive":
    case "parameter":
    case "unresolved":
      return [type.name];
    case "literal":
      return [type.member?.name ?? String(type.value).slice(0, 30)];
    case "array":
      return [...inner([type.element]), "List"];
    case "union":
      return type.members
        .slice(0, 3)
        .flatMap((each, at) => [...(at ? ["Or"] : []), ...inner([each])]);
    case "reference":
      return [graph.get(type.id).name, ...inner(type.arguments)];
    case "library":
      return [type.name, ...inner(type.arguments)];
    default:
      return [type.kind];
  }
}
