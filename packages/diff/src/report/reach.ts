import { memo } from "../memo.ts";
import type { Vertex } from "./graph.ts";
import type { Walk } from "./walk.ts";

/**
 * The nearest root of each vertex above a finding, by edges that let every finding pass: so not
 * through a member of a union that overlaps with another.
 */
export function nearestRoots(
  { findings, roots, solver }: Walk,
  isBreaking: boolean,
): Map<Vertex, Vertex> {
  const passes = ({ sender, receiver }: Vertex): boolean =>
    !isBreaking || solver.escape(sender, receiver) !== undefined;
  const children = new Map<Vertex, Vertex[]>();
  const above = new Set(findings.map(({ vertex }) => vertex));
  for (const vertex of above) {
    for (const { parent, overlap } of passes(vertex) ? vertex.edges : []) {
      if (overlap) continue;
      memo(children, parent, () => []).push(vertex);
      above.add(parent);
    }
  }
  const nearest = new Map(
    roots.filter((root) => above.has(root) && passes(root)).map((root) => [root, root]),
  );
  for (const [vertex, root] of nearest)
    for (const child of children.get(vertex) ?? [])
      if (!nearest.has(child)) nearest.set(child, root);
  return nearest;
}
