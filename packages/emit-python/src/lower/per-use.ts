import {
  type Declaration,
  forEachChild,
  forEachType,
  type Graph,
  type Member,
  type Model,
  referencedId,
  type Type,
} from "@typeferry/model";
import { components, cycles } from "../order/components.ts";
import type { Context } from "./context.ts";
import { isOpen, mentions } from "./parameters.ts";
import type { Shapes } from "./shapes.ts";

/** Which generics are written out for each use. */
export interface PerUse {
  /** Those that Python cannot declare as generic. */
  always: Set<string>;
  /** Those that can be declared, but whose arguments Python would lose at run time. */
  whenApplied: Set<string>;
  /** The declarations that reach themselves. Only Pydantic needs to know. */
  recursive: Set<string>;
}

type Surroundings = Pick<Context, "graph" | "shapes" | "target">;

export function findPerUse(model: Model, { graph, shapes, target }: Surroundings): PerUse {
  const { dialect } = target;
  const generics = model.declarations.filter(
    (each) =>
      (each.kind === "interface" || each.kind === "alias") &&
      each.typeParameters?.length &&
      !shapes.mapped(each) &&
      shapes.of(each) !== "protocol",
  );
  const found: PerUse = { always: new Set(), whenApplied: new Set(), recursive: new Set() };
  if (generics.length === 0) return found;
  /** For each generic, the others that pass their parameters on to it. */
  const users = new Map<string, string[]>();

  for (const declaration of generics) {
    const { id } = declaration;
    const inspect = (members: readonly Member[]): void => {
      if (!dialect.canBeGeneric(members, isOpen, target)) found.always.add(id);
    };
    // An alias that is only a type variable takes an argument only inside `Annotated`.
    const hasAnnotated = target.minor >= 9 || target.extensions;
    if (!hasAnnotated && isOnlyParameter(declaration, graph)) found.always.add(id);
    if (shapes.of(declaration) === "record") inspect(shapes.ownMembers(declaration) ?? []);
    forEachType(declaration, (type) => {
      if (type.kind !== "object" && type.kind !== "reference") return;
      if (!isOpen(type)) return;
      if (type.kind === "reference") {
        const known = users.get(type.id) ?? [];
        users.set(type.id, known);
        known.push(id);
      } else if (shapes.ofMembers(type.members) === "record") inspect(type.members);
    });
  }

  if (dialect.instantiatesGenerics) {
    for (const cycle of cycles(model.declarations, (each) => dependencies(each, graph))) {
      for (const { id } of cycle) found.recursive.add(id);
    }
    // Pydantic does not apply the arguments of an alias to its recursive uses.
    for (const each of generics) {
      if (!found.recursive.has(each.id) || shapes.of(each) === "record") continue;
      // An interface of methods alone is a plain `dict`, whatever its methods mention.
      const members = shapes.of(each) && graph.membersOf({ kind: "reference", id: each.id });
      if (!members || members.some(({ kind }) => kind === "index")) found.always.add(each.id);
    }
    // It builds every instance that a model leads to, and so would never finish these.
    for (const id of growingGenerics(generics)) found.always.add(id);
  } else if (!target.typeSyntax) {
    const aliases = model.declarations.filter((each) => !isClass(each, shapes));
    const aliasesIn = (each: Declaration): Declaration[] =>
      partsOfAlias(each, graph, shapes)
        .flatMap((type) => (type.kind === "reference" ? [graph.get(type.id)] : []))
        .filter((used) => !isClass(used, shapes));
    const isGeneric = new Set(generics);
    for (const cycle of cycles(aliases, aliasesIn)) {
      for (const each of cycle.filter((member) => isGeneric.has(member))) {
        const isPlain = cycle.length === 1 && recursesPlainly(each, graph, shapes);
        (isPlain ? found.whenApplied : found.always).add(each.id);
      }
    }
  }

  for (const id of found.whenApplied) {
    for (const user of users.get(id) ?? []) if (user !== id) found.always.add(user);
  }
  for (const id of found.always) for (const user of users.get(id) ?? []) found.always.add(user);
  return found;
}

/** Those that pass a parameter back to themselves inside a larger type: `Nest<T>` holds `Nest<T[]>`. */
function growingGenerics(generics: readonly Declaration[]): string[] {
  const edges = new Map<string, string[]>();
  const growing: [id: string, from: string, to: string][] = [];
  for (const generic of generics) {
    const names = ("typeParameters" in generic && generic.typeParameters) || [];
    forEachType(generic, (type) => {
      if (type.kind !== "reference") return;
      type.arguments?.forEach((argument, position) => {
        for (const name of new Set(mentions(argument))) {
          const from = `${names.findIndex((each) => each.name === name)} ${generic.id}`;
          const to = `${position} ${type.id}`;
          edges.set(from, [...(edges.get(from) ?? []), to]);
          if (argument.kind !== "parameter") growing.push([generic.id, from, to]);
        }
      });
    });
  }
  const groups = components(edges.keys(), (node) => edges.get(node) ?? []);
  const groupOf = new Map(groups.flatMap((group) => group.map((node) => [node, group] as const)));
  return growing.filter(([, from, to]) => groupOf.get(from) === groupOf.get(to)).map(([id]) => id);
}

function isOnlyParameter(declaration: Declaration, graph: Graph): boolean {
  const isEmpty = (type: Type): boolean =>
    type.kind === "primitive" && ["undefined", "void", "never"].includes(type.name);
  if (declaration.kind !== "alias") return false;
  const held = graph.alternatives(declaration.type).filter((type) => !isEmpty(type));
  return held.length === 1 && held[0]?.kind === "parameter";
}

function isClass(declaration: Declaration, shapes: Shapes): boolean {
  return (shapes.of(declaration) ?? "dict") !== "dict";
}

/** The types that stay in an alias once its inline objects have moved out to classes. */
function partsOfAlias(declaration: Declaration, graph: Graph, shapes: Shapes): Type[] {
  const parts = new Set<Type>();
  if (declaration.kind === "alias") parts.add(declaration.type);
  if (declaration.kind === "interface") {
    const members = graph.membersOf({ kind: "reference", id: declaration.id }) ?? [];
    parts.add(declaration.wire ?? { kind: "object", members });
  }
  for (const type of parts) {
    if (type.kind === "object" && shapes.ofMembers(type.members) !== "dict") continue;
    forEachChild(type, (child) => parts.add(child));
  }
  return [...parts];
}

/**
 * Before 3.12, `Tree[int]` leaves the `T` in `"Tree[T]"` as it is. The validator can work it out
 * when there is one parameter, which the alias passes on unchanged and also uses outside quotes.
 */
function recursesPlainly(declaration: Declaration, graph: Graph, shapes: Shapes): boolean {
  const parts = partsOfAlias(declaration, graph, shapes);
  const quoted = parts.flatMap((type) =>
    type.kind === "reference" && type.id === declaration.id ? [type.arguments ?? []] : [],
  );
  const isPlain = (types: Type[]): boolean =>
    types.length === 1 && types[0]?.kind === "parameter" && !types[0].constraints;
  const uses = parts.filter((type) => type.kind === "parameter");
  return quoted.every(isPlain) && uses.length > quoted.length;
}

function dependencies(declaration: Declaration, graph: Graph): Declaration[] {
  const found: Declaration[] = [];
  forEachType(declaration, (type) => {
    const id = referencedId(type);
    if (id !== undefined) found.push(graph.get(id));
  });
  return found;
}
