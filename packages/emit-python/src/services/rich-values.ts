import type { Graph, Type } from "@typeferry/model";

/** A key, null for every item or value, or the tag that chooses a member of a union. */
export type Step = string | null | [key: string, ...values: (string | number | boolean)[]];

/** A way into a value, and what superjson calls that. */
export type RichValue = [path: Step[], kind: string];

const KINDS: Record<string, string> = {
  Date: "Date",
  URL: "URL",
  Set: "set",
  ReadonlySet: "set",
  Map: "map",
  ReadonlyMap: "map",
};

/** A recursive type has paths without end, and a wide one very many. */
const MAX_REPEATS = 4;
const MAX_VISITS = 5000;

/**
 * Where `type` holds what JSON has no word for. superjson must be told of each such place, or a
 * `z.date()` on the server would get a string.
 */
export function richValues(graph: Graph, type: Type): RichValue[] {
  const found: RichValue[] = [];
  const pending: [Type, RichValue[0], readonly string[]][] = [[type, [], []]];
  // The list grows while it is walked, so the shortest paths come first.
  for (const [written, path, enclosing] of pending) {
    if (pending.length > MAX_VISITS) break;
    const id = written.kind === "reference" ? written.id : undefined;
    if (enclosing.filter((each) => each === id).length >= MAX_REPEATS) continue;
    const follow = (next: Type, ...steps: RichValue[0]): void => {
      pending.push([next, [...path, ...steps], id ? [...enclosing, id] : enclosing]);
    };
    const each = graph.unalias(written);
    if (each.kind === "union") {
      const members = graph.alternatives(each);
      const objects = members.filter((member) => graph.membersOf(member));
      const tag = objects.length > 1 ? graph.tagOf(objects) : undefined;
      for (const member of members) {
        const values = tag?.values[objects.indexOf(member)];
        if (tag && values) follow(member, [tag.key, ...values]);
        else follow(member);
      }
    } else if (each.kind === "array") follow(each.element, null);
    else if (each.kind === "tuple")
      for (const [at, item] of each.elements.entries())
        follow(item.type, item.rest ? null : `${at}`);
    else if (each.kind === "primitive") {
      if (each.written === "bigint") found.push([path, "bigint"]);
      else if (each.name === "string" || each.name === "number") found.push([path, each.name]);
    } else if (each.kind === "library") {
      const kind = Object.hasOwn(KINDS, each.name) ? KINDS[each.name] : undefined;
      const [first, second] = each.arguments ?? [];
      const key = first && graph.resolve(first);
      const byNumber = kind === "map" && key?.kind === "primitive" && key.name !== "string";
      if (kind) found.push([path, byNumber ? "number map" : kind]);
      if (kind && first) follow(second ?? first, null);
    } else {
      for (const member of graph.membersOf(each) ?? []) {
        if (member.kind === "property") follow(member.type, member.name);
        else if (member.kind === "index") follow(member.type, null);
      }
    }
  }
  // Where a plain string is taken too, the text need not be a date.
  const keyOf = (path: RichValue[0]): string => JSON.stringify(path);
  const plain = new Set(found.flatMap(([path, kind]) => (kind === "string" ? keyOf(path) : [])));
  const isNeeded = ([path, kind]: RichValue): boolean =>
    kind !== "number" && (!["string", "Date", "URL"].includes(kind) || !plain.has(keyOf(path)));
  // Tags are kept only where the members of a union disagree.
  const untagged = (path: Step[]): Step[] => path.filter((step) => !Array.isArray(step));
  const kinds = new Map<string, string>();
  for (const [path, kind] of found) {
    const key = keyOf(untagged(path));
    kinds.set(key, (kinds.get(key) ?? kind) === kind ? kind : "several");
  }
  const needed = found.filter(isNeeded).map(([path, kind]): RichValue => {
    const short = untagged(path);
    return [kinds.get(keyOf(short)) === kind ? short : path, kind];
  });
  return [...new Map(needed.map((each) => [keyOf(each[0]), each])).values()];
}
