import {
  defaultArguments,
  Expansion,
  type Graph,
  type ReferenceType,
  substitute,
  type Type,
  typeKey,
} from "@typeferry/model";
import { endlessInstances } from "../diagnostics.ts";
import { OBJECT, reference } from "../syntax/build.ts";
import type { Alias, Class, Definition, Expression } from "../syntax/tree.ts";
import { defineAlias, defineClass, type UseSite } from "./context.ts";
import { isOpen, mentions } from "./parameters.ts";
import type { PerUse } from "./per-use.ts";
import type { TypeDeclaration } from "./shapes.ts";

/** Arguments are written out in full, so their size as JSON has a limit too. */
const MAX_KEY_LENGTH = 200_000;

const UNKNOWN: Type = { kind: "primitive", name: "unknown" };

export interface Specialization {
  definition: Class | Alias;
  declaration: TypeDeclaration;
  type: ReferenceType;
  expansion: Expansion;
}

/** The generics that are written out for each use, and the uses met so far. */
export class Specializations {
  readonly #perUse: PerUse;
  readonly #graph: Graph;
  readonly #byKey = new Map<string, Specialization>();
  readonly #filled = new Set<Specialization>();
  #current: Specialization | undefined;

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
    const { id, typeParameters = [] } = declaration;
    const type: ReferenceType = {
      kind: "reference",
      id,
      arguments: defaultArguments(typeParameters),
    };
    this.#byKey.set(typeKey(type), { definition, declaration, type, expansion: new Expansion(id) });
    return true;
  }

  /** Pydantic cannot subclass a generic model that refers to itself, or whose arguments are not defined yet. */
  canInherit(child: Definition, base: ReferenceType): boolean {
    if (!base.arguments?.length) return true;
    const id = child.origin.kind === "declaration" ? child.origin.declaration.id : "";
    const { always, recursive } = this.#perUse;
    return !always.has(base.id) && !recursive.has(id) && !recursive.has(base.id);
  }

  /** The instance that stands for this use. Undefined if the generic itself will do. */
  lower(use: ReferenceType, site: UseSite): Expression | undefined {
    const { always, whenApplied } = this.#perUse;
    // Where only data counts, `Box<() => void>` lacks the key that holds the function.
    const dropsKeys =
      site.context.dialect.dataOnly && use.arguments?.some((each) => this.#graph.isCode(each));
    const isPerUse =
      always.has(use.id) ||
      ((whenApplied.has(use.id) || dropsKeys) && !site.inCode && !isOpen(use));
    if (!use.arguments || !isPerUse) return undefined;
    const { context, location } = site;
    const self = site.self ? new Map([["this", site.self.type]]) : new Map();
    const type = closed(substitute(use, self)) as ReferenceType;
    const key = typeKey(type);
    const known = this.#byKey.get(key);
    if (known) return reference(known.definition);

    const declaration = this.#graph.get(use.id) as TypeDeclaration;
    const parent = context.declared.get(use.id);
    const expansion = this.#current ? this.#current.expansion.next(use.id) : new Expansion(use.id);
    if (!parent || !expansion || key.length > MAX_KEY_LENGTH) {
      context.warn(endlessInstances(declaration.name, location));
      return OBJECT;
    }
    const path = type.arguments?.flatMap((each) => wordsFor(each, this.#graph)).slice(0, 8) ?? [];
    const origin = { kind: "inline" as const, parent, path };
    const definition =
      parent.kind === "class"
        ? defineClass(context, parent.role, origin, declaration.location)
        : defineAlias(context, origin, declaration.location);
    this.#byKey.set(key, { definition, declaration, type, expansion });
    return reference(definition);
  }

  /** Calls `fill` once on every instance, those that filling adds included. */
  drain(fill: (instance: Specialization) => void): void {
    for (const instance of this.#byKey.values()) {
      if (this.#filled.has(instance)) continue;
      this.#filled.add(instance);
      this.#current = instance;
      fill(instance);
    }
  }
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
