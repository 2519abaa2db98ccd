import { qualifiedName } from "@typeferry/model";
import type { Matching } from "../decide/matching.ts";
import { groupBy, memo } from "../memo.ts";
import { type ContainerShape, isContainer, type Shape } from "../sets/shapes.ts";
import type { ValueSet } from "../sets/value-set.ts";

/** Among more members than this, only a twin or a namesake is a counterpart. */
const MOST_SCORED = 200;

export const nameOf = ({ declaration }: ContainerShape | ValueSet): string | undefined =>
  declaration && qualifiedName(declaration);

/** The qualified names of the types on each side. */
export interface Names {
  sender: ReadonlyMap<string, unknown>;
  receiver: ReadonlyMap<string, unknown>;
}

/** Guesses what a part of one side has become on the other. That shapes the report, and no verdict. */
export class Counterparts {
  readonly #matching: Matching;
  readonly #names: Names;
  readonly #byName = new Map<ValueSet, Map<string | undefined, ContainerShape[]>>();

  constructor(matching: Matching, names: Names) {
    this.#matching = matching;
    this.#names = names;
  }

  /** The member of `receiver` that corresponds to `shape`, a member of `sender`. */
  member(shape: ContainerShape, sender: ValueSet, receiver: ValueSet): ContainerShape | undefined {
    const matching = this.#matching;
    const [own, others] = [sender, receiver].map((set) => matching.ofKind(set, shape.kind));
    if (own?.length === 1 && others?.length === 1) return others[0];
    const name = nameOf(shape);
    const byName = memo(this.#byName, receiver, () =>
      groupBy(receiver.others.filter(isContainer), nameOf),
    );
    const namesakes = (name === undefined ? undefined : byName.get(name)) ?? [];
    const twins = matching.twins(shape, receiver);
    const twin = namesakes.find((each) => twins.includes(each)) ?? twins[0];
    if (twin) return twin;
    if (namesakes.length === 1 && namesakes[0]?.kind === shape.kind) return namesakes[0];

    const candidates = matching.byTag(shape, receiver);
    if (candidates.length > MOST_SCORED) return undefined;
    const ranked = candidates
      .map((candidate) => ({ candidate, score: this.#likeness(shape, candidate) }))
      .sort((a, b) => b.score - a.score);
    // A member that is gone has no counterpart, though others are left that look a little like it.
    return ranked.slice(0, 3).find(({ candidate, score }) => {
      const rivals = matching.byTag(candidate, sender);
      const isReachable = own?.length === 1 || !own?.includes(shape) || rivals.includes(shape);
      return isReachable && rivals.every((rival) => this.#likeness(rival, candidate) <= score);
    })?.candidate;
  }

  /** Gives, for a shape of `sender`, the named type that holds it and what that is in `receiver`. */
  owners(sender: ValueSet, receiver: ValueSet): (shape: Shape) => [ValueSet, ValueSet] | undefined {
    const [{ owners, named: own }, { named }] = [sender.provenance(), receiver.provenance()];
    const byName = groupBy(named, nameOf);
    const lacking = (sets: ValueSet[], names: Names["sender"]): ValueSet[] =>
      sets.filter((set) => !names.has(nameOf(set) ?? ""));
    const [gone, added] = [lacking(own, this.#names.receiver), lacking(named, this.#names.sender)];
    return (shape) => {
      const owner = owners.get(shape);
      if (!owner) return undefined;
      const isRenamed = gone.length === 1 && gone[0] === owner;
      const found = byName.get(nameOf(owner)) ?? (isRenamed ? added : []);
      return found.length === 1 && found[0] ? [owner, found[0]] : undefined;
    };
  }

  #likeness(first: ContainerShape, second: ContainerShape): number {
    const [own, other] = [this.#traits(first), this.#traits(second)];
    const shared = [...own].filter((trait) => other.has(trait)).length;
    const isNamesake = first.declaration && nameOf(first) === nameOf(second);
    return (isNamesake ? 1 : 0) + shared / (own.size + other.size - shared || 1);
  }

  #traits(shape: ContainerShape): Set<string> {
    const entries: [string | number, ValueSet | undefined][] =
      shape.kind === "object"
        ? [...shape.fields].map(([key, { set }]) => [key, set])
        : [...shape.head.entries(), ["rest", shape.rest]];
    return new Set(
      entries.flatMap(([key, set]) =>
        set ? [`:${key}`, `${this.#matching.fingerprint(set, 2)}:${key}`] : [],
      ),
    );
  }
}
