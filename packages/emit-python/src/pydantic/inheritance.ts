import { type Graph, type Member, type ReferenceType, type Type, typeKey } from "@typeferry/model";
import { step, type UseSite } from "../lower/context.ts";
import {
  type Base,
  type Inherited,
  inheritable,
  Lineage,
  type ObjectParts,
  slotOf,
} from "../lower/inheritance.ts";
import { holds } from "../lower/parameters.ts";
import { lowerArguments } from "../lower/types.ts";
import { reference } from "../syntax/build.ts";
import type { Class, Expression, Field } from "../syntax/tree.ts";

/** A model, or the name of a helper class. */
type Ancestor = Class | string;

/**
 * A model may redeclare any field, so it inherits from every base that Python can order. In its
 * lineage, `.key` holds the fields for a key, `field name` the key of a field, and `index` is set
 * if it has an index signature.
 */
export function inheritModels(definition: Class, parts: ObjectParts, site: UseSite): Inherited {
  const { graph, shapes, target } = site.context;
  const { own } = parts;
  const result: Inherited = { bases: [], members: own, lineage: new Lineage(), opaque: [] };
  if (parts.bases.length === 0) return result;
  const written = new Set([...own, ...(parts.repeated ?? [])].map(slotOf));
  let taken: Base[] = [];

  for (const type of parts.bases) {
    const loosened = shapes.loosenedBy(type);
    const base = inheritable(definition, loosened ?? type, site);
    const joined = base && join(taken, base, result.lineage);
    if (!joined) {
      const members = graph.membersOf(type);
      if (!members && graph.isOpaque(type)) result.opaque.push(type);
      for (const slot of members?.map(slotOf) ?? []) {
        if (slot === "index" || !result.lineage.ownerOf(slot ?? "")) written.add(slot);
      }
      continue;
    }
    if (loosened) for (const slot of loosenedSlots(type, loosened, graph)) written.add(slot);
    if (joined === taken) continue;
    if (joined.length === 1) result.lineage = Lineage.after(base.lineage);
    else for (const slot of merge(result.lineage, base.lineage)) written.add(slot);
    taken = joined;
    if (!target.pythonic) for (const slot of namedByChild(base, type, own, site)) written.add(slot);
  }

  // Of two bases, Pydantic takes the settings of the last and the annotations of the first.
  if (taken.length > 1 && result.lineage.ownerOf("index")) written.add("index");
  result.bases = taken.map((base) =>
    reference(base.target, lowerArguments(base.type, step(site, "Base"))),
  );
  if (written.size > new Set(own.map(slotOf)).size || written.has("index")) {
    result.members = parts.all().filter((member) => written.has(slotOf(member)));
  }
  return result;
}

/**
 * The keys that may be absent from `Box<undefined>`, though `Box<T>` requires them. Also those whose
 * type differs from what `use` gives them, since its arguments are as written and not normalized.
 */
function loosenedSlots(applied: Type, use: ReferenceType, graph: Graph): (string | undefined)[] {
  const membersOf = (type: Type): Member[] => graph.membersOf(type) ?? [];
  const isAbsent = (each: Member): boolean => each.kind === "property" && graph.mayBeAbsent(each);
  const typed = (each: Member): string => `${slotOf(each)} ${"type" in each && typeKey(each.type)}`;
  const absent = new Set(membersOf({ kind: "reference", id: use.id }).filter(isAbsent).map(slotOf));
  const inherited = new Set(membersOf(use).map(typed));
  return membersOf(applied)
    .filter((each) => (isAbsent(each) && !absent.has(slotOf(each))) || !inherited.has(typed(each)))
    .map(slotOf);
}

/** The bases with `added` among them. Undefined if it does not fit beside the others. */
function join(taken: Base[], added: Base, lineage: Lineage): Base[] | undefined {
  if (taken.length === 0) return [added];
  const clashes = added.lineage.entries().some(([slot, owner]) => {
    const known = lineage.ownerOf(slot);
    if (known === undefined || known === owner) return false;
    if (slot.startsWith("field ")) return true;
    return slot.startsWith(".") && (known as Field[])[0]?.name !== (owner as Field[])[0]?.name;
  });
  if (clashes) return undefined;
  // A base that another one inherits from says nothing more.
  if (lineage.ownerOf(`class ${added.target.serial}`)) return taken;
  const others = taken.filter(({ target }) => !added.lineage.ownerOf(`class ${target.serial}`));
  const joined = [...others, added];
  return linearize(joined.map((base) => base.target)) ? joined : undefined;
}

/** Adds `added` to `lineage`, and gives the keys that the two declare apart. */
function merge(lineage: Lineage, added: Lineage): string[] {
  const contested: string[] = [];
  for (const [slot, owner] of added.entries()) {
    const known = lineage.ownerOf(slot);
    if (known === undefined) lineage.add(slot, owner);
    else if (known !== owner && slot.startsWith(".")) {
      contested.push(slot);
      lineage.set(slot, [...(known as Field[]), ...(owner as Field[])]);
    }
  }
  return contested;
}

/**
 * Where `Child extends Base<string>` narrows a key, the faithful style names the inline objects
 * of `Base` after `Child` too, and so the child declares those keys itself.
 */
function namedByChild(base: Base, type: Type, own: readonly Member[], { context }: UseSite) {
  if (base.type.arguments.length === 0) return [];
  const narrows = own.some((member) => base.lineage.ownerOf(slotOf(member) ?? ""));
  if (!narrows && !base.lineage.ownerOf("index")) return [];
  return (context.graph.membersOf(type) ?? [])
    .filter((each) => each.kind === "property" && holds(each.type, ({ kind }) => kind === "object"))
    .map(slotOf);
}

const orders = new WeakMap<Class, Ancestor[]>();

function ancestorOf(base: Expression): Ancestor[] {
  if (base.kind === "symbol") return [base.name];
  return base.kind === "reference" && base.target.kind === "class" ? [base.target] : [];
}

function resolutionOrder(ancestor: Ancestor): Ancestor[] {
  if (typeof ancestor === "string") return [...new Set([ancestor, "_Model"])];
  // A chain of single bases may be long, so it is followed in a loop.
  const chain: Ancestor[] = [];
  let bases: Ancestor[] = [ancestor];
  for (let [only] = bases; typeof only === "object" && bases.length === 1; [only] = bases) {
    const known = orders.get(only);
    if (known) return [...chain, ...known];
    chain.push(only);
    bases = only.bases.flatMap(ancestorOf);
  }
  const order = [...chain, ...(linearize(bases) ?? [])];
  orders.set(ancestor, order);
  return order;
}

/** Python's C3 order of the ancestors of a class with these bases, if there is one. */
function linearize(bases: Ancestor[]): Ancestor[] | undefined {
  const order: Ancestor[] = [];
  let lists = [...bases.map(resolutionOrder), bases].filter((list) => list.length > 0);
  while (lists.length > 0) {
    const heads = lists.map((list) => list[0] as Ancestor);
    const next = heads.find((head) => lists.every((list) => list.indexOf(head) <= 0));
    if (next === undefined) return undefined;
    order.push(next);
    lists = lists
      .map((list) => (list[0] === next ? list.slice(1) : list))
      .filter((list) => list.length > 0);
  }
  return order;
}
