import {
  type Declaration,
  forEachChild,
  forEachType,
  type ReferenceType,
  type Type,
} from "@typeferry/model";
import type { Instance } from "../convert/computed/instances.ts";
import { countUses } from "./use-count.ts";

/** A type of this many parts is repeated at each use rather than given a made-up name. */
const SMALL = 10;
/** Instances nest in place this deep, and then get names. */
const DEEPEST = 16;

/**
 * Puts the checker's instances where a person would: under the user's alias for them, in place
 * when small or used once, and otherwise in declarations of their own, which are returned.
 */
export function placeInstances(
  declarations: readonly Declaration[],
  all: readonly Instance[],
): Declaration[] {
  if (all.length === 0) return [];
  const instances = new Map(all.map((instance) => [instance.declaration.id, instance]));
  const instanceAt = (type: Type): Instance | undefined =>
    type.kind === "reference" ? instances.get(type.id) : undefined;
  const sizes = measure(instances, instanceAt);
  const isSmall = (instance: Instance): boolean =>
    (sizes.get(instance) ?? Number.POSITIVE_INFINITY) <= SMALL;

  const { uses, holders } = countUses(declarations, instances, isSmall);

  const aliases = new Map<Instance, string>();
  for (const alias of declarations) {
    if (alias.kind !== "alias" || alias.typeParameters || alias.type.constraints) continue;
    const instance = instanceAt(alias.type);
    if (
      !instance ||
      aliases.has(instance) ||
      (isSmall(instance) && !isChoice(instance.declaration.type))
    )
      continue;
    aliases.set(instance, alias.id);
    replace(alias.type as ReferenceType, instance.declaration.type);
  }

  const kept = new Set<Declaration>();
  const visited = new Set<Type>();
  const place = (type: Type, depth: number, isBase = false): void => {
    if (visited.has(type)) return;
    visited.add(type);
    let inner = depth;
    for (let instance = instanceAt(type); instance; instance = instanceAt(type)) {
      const alias = aliases.get(instance);
      const hasName = instance.named && instance.declaration.type.kind === "object";
      const fitsInPlace =
        isSmall(instance) ||
        (isBase && inner === depth) ||
        (uses.get(instance) === 1 && !hasName && inner < DEEPEST);
      if (alias !== undefined) (type as ReferenceType).id = alias;
      else if (fitsInPlace) replace(type as ReferenceType, instance.declaration.type);
      else kept.add(instance.declaration);
      if (alias !== undefined || !fitsInPlace) return;
      inner++;
    }
    forEachChild(type, (child) => place(child, inner));
  };
  const placeAll = (declaration: Declaration): void => {
    if (declaration.kind === "interface")
      for (const base of declaration.extends ?? []) place(base, 0, true);
    forEachType(declaration, (type) => place(type, 0));
  };
  for (const declaration of declarations) if (holders.has(declaration)) placeAll(declaration);
  for (const declaration of kept) placeAll(declaration);
  return [...kept];
}

/** How many parts each instance has in place. Objects and recursive types have no size. */
function measure(
  instances: Map<string, Instance>,
  instanceAt: (type: Type) => Instance | undefined,
): Map<Instance, number> {
  const sizes = new Map<Instance, number>();
  const sizeOf = (type: Type, room: number): number => {
    if (room <= 0 || (type.kind === "object" && type.members.some(({ kind }) => kind !== "index")))
      return Number.POSITIVE_INFINITY;
    const body = instanceAt(type)?.declaration.type;
    if (body)
      return body.kind === "object" && body.members.some(({ kind }) => kind !== "index")
        ? 1
        : sizeOf(body, room - 0.5);
    let size = 1;
    forEachChild(type, (child) => {
      if (size <= room) size += sizeOf(child, room - size);
      else size = Number.POSITIVE_INFINITY;
    });
    return size;
  };
  for (const instance of instances.values())
    sizes.set(instance, sizeOf(instance.declaration.type, SMALL));
  return sizes;
}

/** A union that someone would name, unlike `string | number`. */
function isChoice(type: Type): boolean {
  return type.kind === "union" && type.members.every(({ kind }) => kind !== "primitive");
}

function replace(reference: ReferenceType, body: Type): void {
  const { kind: _kind, id: _id, ...own } = reference;
  delete (reference as Partial<ReferenceType>).id;
  Object.assign(reference, body, own);
}
