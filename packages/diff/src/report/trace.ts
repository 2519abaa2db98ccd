import type { JsonValue } from "@typeferry/model";
import type { Change } from "../change.ts";
import { UNDECIDED, type Witness } from "../decide/witness.ts";
import { groupBy, memo } from "../memo.ts";
import { ABSENT } from "../sets/shapes.ts";
import type { Edge, Finding, Overlap, Vertex } from "./graph.ts";
import { lossMessage, MAY_BREAK, overlapMessage } from "./messages.ts";
import { nearestRoots } from "./reach.ts";
import type { Walk } from "./walk.ts";

/** The edges that all changes together may follow in search of their roots, and each at least. */
const BUDGET = 300_000;
const LEAST_BUDGET = 100;
/** A root that is further from the change than this gives way to a named type that is nearer. */
const LONGEST_PATH = 16;
/** How many of the nearest roots are tried for an example. */
const MOST_TRIED = 8;

export interface Traced {
  change: Change;
  /** The identity of the key, if the change is that one is gone. */
  goneKey: string | undefined;
}

/** A finding on its way up. */
interface Visit {
  vertex: Vertex;
  finding: Finding;
  from?: { visit: Visit; edge: Edge };
  steps: number;
  /** Null once it is known that the vertex has no such value. */
  witness?: Witness | null;
}

interface Progress {
  walk: Walk;
  budget: number;
  /** The overlaps and the roots that some breaking change has come through. */
  explained: Set<Overlap | Vertex>;
  isCutShort: boolean;
  /** The nearest root of each vertex, for notes and for breaks. It is worked out on demand. */
  reach: Map<boolean, Map<Vertex, Vertex>>;
}

/** One change for the findings of each identity, and one for whatever they leave unexplained. */
export function trace(walk: Walk): Traced[] {
  const { solver, direction } = walk;
  const { sets } = solver;
  const groups = [...groupBy(walk.findings, ({ identity }) => identity).values()];
  const budget = Math.max(LEAST_BUDGET, BUDGET / groups.length);
  const progress: Progress = {
    walk,
    budget,
    explained: new Set(),
    isCutShort: false,
    reach: new Map(),
  };
  const traced = groups.flatMap((group) => traceGroup(group, progress) ?? []);
  const add = (finding: Omit<Finding, "identity" | "distance">): void => {
    const found = traceGroup([{ ...finding, identity: "", distance: 0 }], progress);
    if (found) traced.push(found);
  };

  // The verdict is the solver's. The walk only guesses which parts correspond, and may miss a break.
  for (const overlap of walk.overlaps.toReversed()) {
    const { parent: vertex, shape, location } = overlap;
    const witness = !progress.explained.has(overlap) && solver.escapeShape(shape, vertex.receiver);
    if (witness)
      add({ vertex, location, witness, message: overlapMessage(direction, shape, sets) });
  }
  for (const vertex of progress.isCutShort ? [] : walk.roots) {
    const { sender, receiver, root } = vertex;
    const witness = !progress.explained.has(vertex) && solver.escape(sender, receiver);
    if (!witness || !root) continue;
    const message = lossMessage(direction, sender.shapes, sender, receiver, sets);
    add({ vertex, location: root.location, witness, message });
  }
  return traced;
}

function traceGroup(findings: Finding[], progress: Progress): Traced | undefined {
  const { walk } = progress;
  const { roots, named, overlaps, isCutShort, farRoot } = search(findings, progress);
  if (roots.length === 0 && !farRoot) return undefined;
  const isBreaking = findings[0]?.witness !== undefined;
  const nearest = roots.toSorted((a, b) => a.steps - b.steps).slice(0, MOST_TRIED);
  const isNear = ({ vertex, steps }: Visit): boolean =>
    !vertex.root?.isCall && steps <= LONGEST_PATH;
  const choices = [...nearest.filter(isNear), ...named, ...nearest];
  const shown = isBreaking
    ? (choices.find((visit) => exampleAt(visit, walk) !== undefined) ??
      choices.find((visit) => witnessAt(visit)))
    : choices[0];
  if (!shown) return undefined;
  const reached = farRoot ? [farRoot] : [...nearest, ...roots].map(({ vertex }) => vertex);

  if (isBreaking) {
    for (const each of [...overlaps, ...reached]) progress.explained.add(each);
    progress.isCutShort ||= isCutShort;
  }
  const { vertex, finding } = shown;
  const example = isBreaking ? exampleAt(shown, walk) : undefined;
  const { certain, value } = witnessAt(shown) ?? UNDECIDED;
  const isUnshown = certain && (value === undefined || value === ABSENT);
  const isDoubtful = isBreaking && example === undefined && !isUnshown;
  const change: Change = {
    type: vertex.root?.name ?? vertex.name ?? "",
    path: pathOf(shown),
    direction: walk.direction,
    breaking: isBreaking,
    message: finding.message + (isDoubtful ? MAY_BREAK : ""),
    ...(example !== undefined && { example }),
    location: finding.location,
    roots: [...new Set(reached.map(({ root }) => root?.name ?? ""))],
    ...(isCutShort && { moreRoots: true }),
  };
  return { change, goneKey: finding.gone?.identity };
}

/** Breadth first, from the findings to the roots that they reach. */
function search(findings: Finding[], { walk, budget, reach }: Progress) {
  const { solver } = walk;
  const isBreaking = findings[0]?.witness !== undefined;
  const [roots, named, overlaps]: [Visit[], Visit[], Overlap[]] = [[], [], []];
  const visits = new Map<Vertex, Visit>();
  for (const finding of findings.toSorted((a, b) => a.distance - b.distance)) {
    const { vertex, witness = null } = finding;
    if (!visits.has(vertex)) visits.set(vertex, { vertex, finding, steps: 0, witness });
  }
  /** With a named type to show the change under, the long way to a root need not be walked. */
  const findFarRoot = (): Vertex | undefined => {
    const known = memo(reach, isBreaking, () => nearestRoots(walk, isBreaking));
    const shown = named.find(
      (visit) => known.has(visit.vertex) && (!isBreaking || exampleAt(visit, walk) !== undefined),
    );
    return shown && known.get(shown.vertex);
  };
  let left = Math.floor(budget);
  for (const visit of visits.values()) {
    const { vertex, finding } = visit;
    if (isBreaking && !solver.escape(vertex.sender, vertex.receiver)) continue;
    if (vertex.root) roots.push(visit);
    else if (vertex.name && named.length < MOST_TRIED) named.push(visit);
    for (const edge of vertex.edges) {
      const farRoot = --left === -1 && roots.length === 0 ? findFarRoot() : undefined;
      if (farRoot || (left < 0 && roots.length > 0))
        return { roots, named, overlaps, isCutShort: true, farRoot };
      const { parent, overlap, step } = edge;
      if (visits.has(parent) && !overlap) continue;
      const steps = visit.steps + (step ? 1 : 0);
      const next: Visit = { vertex: parent, finding, from: { visit, edge }, steps };
      if (overlap) {
        if (!passes(next, overlap, walk)) continue;
        overlaps.push(overlap);
      }
      if (!visits.has(parent)) visits.set(parent, next);
    }
  }
  return { roots, named, overlaps, isCutShort: false };
}

/** Whether the finding holds for the whole union, and not only for one member's counterpart. */
function passes(visit: Visit, { shape, rivals, parent }: Overlap, { solver }: Walk): boolean {
  const { witness: found, gone } = visit.finding;
  if (!found) {
    const isKept = rivals.some(
      (each) => each.kind === "object" && each.fields.has(gone?.key ?? ""),
    );
    return visit.steps > 1 || !isKept;
  }
  const own = solver.escapeShape(shape, parent.receiver);
  const witness = own && witnessAt(visit);
  if (!witness) return false;
  if (witness.value !== undefined) return !solver.sets.has(parent.receiver, witness.value);
  visit.witness = UNDECIDED;
  return own.value === undefined;
}

/** The value at a visit's vertex. It is built on demand, since most are never shown. */
function witnessAt(visit: Visit): Witness | undefined {
  const waiting: Visit[] = [];
  let known = visit;
  for (; known.witness === undefined && known.from; known = known.from.visit) waiting.push(known);
  let witness = known.witness ?? null;
  for (const each of waiting.toReversed()) {
    const lift = each.from?.edge.lift;
    if (witness && lift) witness = lift(witness) ?? null;
    each.witness = witness;
  }
  return witness ?? undefined;
}

/** No example is shown until it has been put to both sides. */
function exampleAt(visit: Visit, { solver: { sets } }: Walk): JsonValue | undefined {
  const value = witnessAt(visit)?.value;
  if (value === undefined || value === ABSENT) return undefined;
  const { sender, receiver } = visit.vertex;
  return sets.has(sender, value) && !sets.has(receiver, value) ? value : undefined;
}

function pathOf(visit: Visit): string {
  let path = visit.vertex.root?.path ?? "";
  for (let { from } = visit; from; from = from.visit.from) path += from.edge.step ?? "";
  return path.replace(/^\./, "");
}
