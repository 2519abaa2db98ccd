import type { Member, Type } from "@typeferry/model";
import { reference } from "../syntax/build.ts";
import type { Class, Expression } from "../syntax/tree.ts";
import { type Site, step } from "./context.ts";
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

  entries(): [slot: string, owner: unknown][] {
    return [...this.#table].slice(0, this.#size).map(([slot, { owner }]) => [slot, owner]);
  }
}

/** Constructors have no slot: a child may replace one as it likes. */
export function slotOf(member: Member): string | undefined {
  if (member.kind === "constructor") return undefined;
  return member.kind === "property" || member.kind === "method" ? `.${member.name}` : member.kind;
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

/** Inherits from each base that Python allows, and flattens the others. */
export function inherit(
  definition: Class,
  own: readonly Member[],
  baseTypes: readonly Type[],
  site: Site,
): Inherited {
  const { graph, target } = site.context;
  const result: Inherited = { bases: [], members: own, lineage: new Lineage(), opaque: [] };
  if (baseTypes.length === 0) return result;
  const written = new Set(own.map(slotOf));
  const mayShare = definition.role === "record" && target.format === "python";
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
    if (!members && !isEmptyObject(graph.resolve(type))) result.opaque.push(type);
    for (const slot of members?.map(slotOf) ?? []) {
      if (slot === undefined || !result.lineage.ownerOf(slot)) written.add(slot);
    }
    isFlattened ||= members !== undefined;
  }
  if (isFlattened && site.self) {
    const all = graph.membersOf(site.self.type) ?? own;
    result.members = all.filter((member) => written.has(slotOf(member)));
  }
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

function isEmptyObject(type: Type): boolean {
  return type.kind === "primitive" && (type.name === "nonNull" || type.name === "object");
}

function inheritable(child: Class, type: Type, { context }: Site) {
  const behind = context.shapes.classBehind(type);
  const target = behind && context.declared.get(behind.declaration.id);
  const lineage = target && context.lineages.get(target);
  if (!behind || !lineage || target.kind !== "class" || target.role !== child.role)
    return undefined;
  const { id } = behind.declaration;
  const applied = { kind: "reference" as const, id, arguments: behind.arguments };
  return context.instances.canInherit(child, applied)
    ? { target, lineage, type: applied }
    : undefined;
}
