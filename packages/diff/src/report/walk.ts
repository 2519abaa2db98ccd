import type { Location } from "@typeferry/model";
import { type Direction, inOrder } from "../change.ts";
import type { Solver } from "../decide/solver.ts";
import { better, type Witness, witnessOf } from "../decide/witness.ts";
import { memo, PairMemo } from "../memo.ts";
import {
  ABSENT,
  type ContainerShape,
  type Field,
  isContainer,
  type Shape,
} from "../sets/shapes.ts";
import type { ValueSet } from "../sets/value-set.ts";
import { parametersOf } from "../side.ts";
import { Counterparts, type Names, nameOf } from "./counterparts.ts";
import { type Finding, type Overlap, placeOf, type Root, type Vertex } from "./graph.ts";
import { compareMembers } from "./members.ts";
import { lossMessage, paramsAbsenceMessage } from "./messages.ts";

/** Shapes of a sender that the receiver has no counterpart for, and does not take. */
interface Loss {
  shapes: Shape[];
  witness: Witness;
}

interface Pair extends Vertex {
  /** What is lost outside any named type, and so is a change of each place that has the pair. */
  loss?: { message: string; witness: Witness };
}

/** A key, an item or a root, with what its findings have in common. */
export type Place = Pick<Finding, "vertex" | "identity" | "location" | "distance" | "gone">;

/** Follows both sides down from the roots, in one direction, and notes where they differ. */
export class Walk {
  readonly solver: Solver;
  readonly direction: Direction;
  readonly roots: Vertex[] = [];
  readonly findings: Finding[] = [];
  readonly overlaps: Overlap[] = [];
  readonly #counterparts: Counterparts;
  readonly #pairs = new PairMemo<ValueSet, ValueSet, Pair>();
  readonly #containers = new PairMemo<ContainerShape, ContainerShape, Vertex>();
  readonly #pending: [Vertex, ContainerShape, ContainerShape][] = [];

  constructor(solver: Solver, direction: Direction, names: Names) {
    this.solver = solver;
    this.direction = direction;
    this.#counterparts = new Counterparts(solver.matching, names);
  }

  addRoot(root: Root, sent: Field, taken: Field): void {
    const { sets } = this.solver;
    const vertex = { sender: sets.of(sent), receiver: sets.of(taken), edges: [], root };
    this.roots.push(vertex);
    const { location } = root;
    const place = { vertex, identity: `${root.name} ${root.path}`, location, distance: 0 };
    if (sent.optional && !taken.optional)
      this.add(place, paramsAbsenceMessage(this.direction), witnessOf(ABSENT));
    this.visit(place, sent.set, taken.set);
    for (const next of this.#pending) compareMembers(this, ...next);
    this.#pending.length = 0;
  }

  add(place: Place, message: string, witness?: Witness): void {
    this.findings.push({ ...place, identity: `${place.identity} ${message}`, message, witness });
  }

  visit(place: Place, sender: ValueSet, receiver: ValueSet): void {
    if (sender === receiver || receiver === this.solver.sets.unknown) return;
    const pair = this.#pairs.get(sender, receiver, () =>
      this.#pair(sender, receiver, place.location),
    );
    pair.edges.push({ parent: place.vertex });
    if (pair.loss) this.add(place, pair.loss.message, pair.loss.witness);
  }

  #pair(sender: ValueSet, receiver: ValueSet, location: Location): Pair {
    const { solver, direction } = this;
    const pair: Pair = { sender, receiver, edges: [], name: commonName(sender, receiver) };
    const losses = new Map<ValueSet | undefined, Loss & { owners?: [ValueSet, ValueSet] }>();
    let ownersOf: ReturnType<Counterparts["owners"]> | undefined;
    for (const shape of sender.shapes) {
      const isWritten = isContainer(shape) && shape.location;
      for (const part of isWritten ? solver.matching.variants(shape, receiver) : [shape]) {
        if (isWritten && this.#link(pair, part as ContainerShape, location)) continue;
        const witness = solver.escapeShape(part, receiver);
        if (!witness) continue;
        ownersOf ??= this.#counterparts.owners(sender, receiver);
        const owners = ownersOf(shape);
        const loss = memo(losses, owners?.[0], () => ({ shapes: [], witness, owners }));
        loss.shapes.push(part);
        loss.witness = better(loss.witness, witness) ?? witness;
      }
    }
    for (const { shapes, witness, owners } of losses.values()) {
      const [from, to] = owners ?? [sender, receiver];
      const message = lossMessage(direction, shapes, from, to, solver.sets);
      const [before, after] = inOrder(direction, from.declaration, to.declaration);
      if (owners && after) {
        const identity = placeOf(before?.location) + placeOf(after.location);
        const distance = from === sender ? 0 : 1;
        this.add({ vertex: pair, identity, location: after.location, distance }, message, witness);
      } else pair.loss = { message, witness };
    }
    return pair;
  }

  /** Joins an array or an object to its counterpart, if it has one. */
  #link(pair: Pair, shape: ContainerShape, location: Location): boolean {
    const { matching, sets } = this.solver;
    const other = this.#counterparts.member(shape, pair.sender, pair.receiver);
    if (!other?.location) return false;
    const vertex = this.#containers.get(shape, other, () => {
      const [sender, receiver] = [sets.union([shape]), sets.union([other])];
      const made = { sender, receiver, edges: [], name: commonName(shape, other) };
      this.#pending.push([made, shape, other]);
      return made;
    });
    const candidates = matching.candidates(shape, pair.receiver);
    const { opaque, intersection } = matching.irregular(pair.receiver);
    let overlap: Overlap | undefined;
    if (opaque || intersection || candidates.some((each) => each !== other)) {
      const isNamesake = shape.declaration && nameOf(shape) === nameOf(other);
      overlap = { parent: pair, shape, rivals: isNamesake ? [] : candidates, location };
      this.overlaps.push(overlap);
    }
    vertex.edges.push({ parent: pair, overlap });
    return true;
  }
}

function commonName(
  sender: ValueSet | ContainerShape,
  receiver: ValueSet | ContainerShape,
): string | undefined {
  const isPlain = [sender, receiver].every(
    ({ declaration }) => declaration && parametersOf(declaration).length === 0,
  );
  return isPlain && nameOf(sender) === nameOf(receiver) ? nameOf(sender) : undefined;
}
