import type { Member, Property, ReferenceType, Type } from "@typeferry/model";
import { reference } from "../syntax/build.ts";
import type { Class, Expression } from "../syntax/tree.ts";
import { type Context, step, type UseSite } from "./context.ts";
import { lowerArguments } from "./types.ts";

/**
 * The slots that a class fills, its bases included, with who filled each. A child appends to its
 * parent's table when nobody has before, so that a long chain of classes costs linear time.
 */
export class Lineage {
  #table = new Map<string, { index: number; owner: unknown }>();
  #size = 0;

  static after(parent: Lineage): Lineage {
    const child = new Lineage();
    const isFree = parent.#table.size === parent.#size;
    child.#table = isFree ? parent.#table : new Map([...parent.#table].slice(0, parent.#size));
    child.#size = parent.#size;
    return child;
  }

  ownerOf(slot: string): unknown {
    const entry = this.#table.get(slot);
    return entry && entry.index < this.#size ? entry.owner : undefined;
  }

  add(slot: string, owner: unknown): void {
    if (this.ownerOf(slot) === undefined) this.#table.set(slot, { index: this.#size++, owner });
  }

  /** Like `add`, but a slot that is filled gets the new owner. */
  set(slot: string, owner: unknown): void {
    if (this.ownerOf(slot) === undefined) {
      this.add(slot, owner);
      return;
    }
    this.#table = new Map([...this.#table].slice(0, this.#size));
    this.#table.set(slot, { index: this.#table.get(slot)?.index ?? 0, owner });
  }

  entries(): [slot: string, owner: unknown][] {
    return [...this.#table].slice(0, this.#size).map(([slot, { owner }]) => [slot, owner]);
  }
}

/** Constructors have no slot: a child may replace one as it likes. */
export function slotOf(member: Member): string | undefined {
  if (member.kind === "constructor") return undefined;
  return member.kind === "property" || member.kind === "method" ? `.${member.name}` : member.kind;
}

/** An object type, as the source puts it together. */
export interface ObjectParts {
  own: readonly Member[];
  bases: readonly Type[];
  /** Its own members and the inherited ones. */
  all(): readonly Member[];
  /** Inherited keys whose inline objects also have names after this type, in the faithful style. */
  repeated?: readonly Property[];
}

export function withoutBases(members: readonly Member[]): ObjectParts {
  return { own: members, bases: [], all: () => members };
}

/** Lets later classes inherit from one that has a name in the source. */
export function offerAsBase(definition: Class, lineage: Lineage, context: Context): void {
  if (definition.origin.kind !== "declaration" && definition.role === "record") return;
  lineage.add(`class ${definition.serial}`, definition);
  context.lineages.set(definition, lineage);
}

export interface Inherited {
  bases: Expression[];
  /** What the class must write out: its own members, and those of the bases that it flattens. */
  members: readonly Member[];
  /** What it has from `bases`. */
  lineage: Lineage;
  /** The bases whose members the model does not hold. */
  opaque: Type[];
}

/** For a TypedDict or a Protocol, inherits from each base that Python allows, and flattens the others. */
export function inherit(
  definition: Class,
  { own, bases: baseTypes, all }: ObjectParts,
  site: UseSite,
): Inherited {
  const { graph } = site.context;
  const result: Inherited = { bases: [], members: own, lineage: new Lineage(), opaque: [] };
  if (baseTypes.length === 0) return result;
  const written = new Set(own.map(slotOf));
  const mayShare = definition.role === "record";
  const taken: Class[] = [];
  let isFlattened = false;

  for (const type of baseTypes) {
    const base = inheritable(definition, type, site);
    const isFirst = result.bases.length === 0;
    const isFree =
      base &&
      [...written].every((slot) => slot === undefined || !base.lineage.ownerOf(slot)) &&
      (isFirst || canJoin(result.lineage, base.lineage, mayShare && [...taken, base.target]));
    if (isFree) {
      taken.push(base.target);
      result.bases.push(reference(base.target, lowerArguments(base.type, step(site, "Base"))));
      if (isFirst) result.lineage = Lineage.after(base.lineage);
      else for (const [slot, owner] of base.lineage.entries()) result.lineage.add(slot, owner);
      continue;
    }
    const members = graph.membersOf(type);
    if (!members && graph.isOpaque(type)) result.opaque.push(type);
    for (const slot of members?.map(slotOf) ?? []) {
      if (slot === undefined || !result.lineage.ownerOf(slot)) written.add(slot);
    }
    isFlattened ||= members !== undefined;
  }
  if (isFlattened) result.members = all().filter((member) => written.has(slotOf(member)));
  return result;
}

/**
 * Whether a further base fits beside those before it. TypedDicts may share ancestors, if these
 * form one line that includes none of the `direct` bases: only then is an order sure to exist.
 */
function canJoin(before: Lineage, added: Lineage, direct: Class[] | false): boolean {
  const shared = added.entries().filter(([slot]) => before.ownerOf(slot) !== undefined);
  if (shared.length === 0) return true;
  if (!direct || shared.some(([slot, owner]) => before.ownerOf(slot) !== owner)) return false;
  const ancestors = shared
    .filter(([slot]) => slot.startsWith("class "))
    .map(([, each]) => each as Class);
  const parents = new Set(
    ancestors.map(({ bases: [base] }) => base?.kind === "reference" && base.target),
  );
  return (
    parents.size === ancestors.length &&
    ancestors.every((each) => each.bases.length === 1 && !direct.includes(each))
  );
}

export interface Base {
  target: Class;
  lineage: Lineage;
  type: ReferenceType & { arguments: Type[] };
}

/** The class behind a base, if `child` may inherit from it. */
export function inheritable(child: Class, type: Type, { context }: UseSite): Base | undefined {
  const behind = context.shapes.classBehind(type);
  const target = behind && context.declared.get(behind.declaration.id);
  const lineage = target && context.lineages.get(target);
  if (!behind || !lineage || target.kind !== "class" || target.role !== child.role)
    return undefined;
  const { id } = behind.declaration;
  const applied = { kind: "reference" as const, id, arguments: behind.arguments };
  return context.specializations.canInherit(child, applied)
    ? { target, lineage, type: applied }
    : undefined;
}
