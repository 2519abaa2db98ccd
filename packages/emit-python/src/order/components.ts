/**
 * The strongly connected components of a graph, each after all that it reaches, and otherwise in
 * the order of `nodes`. Within one, nodes are in the order in which the search left them, so an
 * edge points forward only where it closes a cycle.
 */
export function components<Node>(
  nodes: Iterable<Node>,
  edgesOf: (node: Node) => readonly Node[],
): Node[][] {
  interface Visit {
    node: Node;
    edges: readonly Node[];
    next: number;
    index: number;
    /** The earliest open node that it reaches. Infinite once its component is closed. */
    low: number;
    /** How many nodes were waiting for their component when it was entered. */
    waiting: number;
  }
  const found: Node[][] = [];
  const visits = new Map<Node, Visit>();
  const path: Visit[] = [];
  const left: Visit[] = [];
  const enter = (node: Node): void => {
    const index = visits.size;
    const visit = { node, edges: edgesOf(node), next: 0, index, low: index, waiting: left.length };
    visits.set(node, visit);
    path.push(visit);
  };
  for (const root of nodes) {
    if (!visits.has(root)) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const edge = top.edges[top.next];
      if (edge !== undefined) {
        const known = visits.get(edge);
        if (known) {
          top.low = Math.min(top.low, known.low);
          top.next++;
        } else enter(edge);
        continue;
      }
      path.pop();
      left.push(top);
      if (top.low !== top.index) continue;
      const component = left.splice(top.waiting);
      for (const visit of component) visit.low = Number.POSITIVE_INFINITY;
      found.push(component.map((visit) => visit.node));
    }
  }
  return found;
}

/** The components whose nodes reach themselves. */
export function cycles<Node>(nodes: readonly Node[], edgesOf: (node: Node) => Node[]): Node[][] {
  return components(nodes, edgesOf).filter(
    (cycle) => cycle.length > 1 || cycle.some((node) => edgesOf(node).includes(node)),
  );
}
