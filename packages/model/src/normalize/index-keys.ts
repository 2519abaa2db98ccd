import { Graph } from "../graph.ts";
import { allOf } from "../keys.ts";
import { mapShared, rewriteMembers, withField } from "../rewrite.ts";
import { bind, substitute } from "../substitute.ts";
import type { Constraints, Declaration, Type } from "../types.ts";

/** In `Record<Slug, V>`, the key becomes what `Slug` is, with all the constraints on the way there. */
export function resolveIndexKeys(declarations: Declaration[]): Declaration[] {
  const graph = new Graph({ version: 1, sources: [], roots: [], declarations });
  const resolve = (key: Type): Type => {
    const layers: Constraints[] = [];
    let current = key;
    for (;;) {
      const target = current.kind === "reference" ? graph.get(current.id) : undefined;
      let inner = current.kind === "union" && current.members.length === 1 && current.members[0];
      if (current.kind === "reference" && target?.kind === "alias")
        inner = substitute(target.type, bind(target.typeParameters, current.arguments));
      if (current.constraints) layers.push(current.constraints);
      if (!inner) break;
      current = inner;
    }
    if (current === key) return key;
    const { constraints: _own, ...bare } = current;
    return layers.length > 0 ? { ...bare, constraints: allOf(layers) } : bare;
  };
  return rewriteMembers(declarations, (members) =>
    mapShared(members, (member) =>
      member.kind === "index" ? withField(member, "key", resolve(member.key)) : member,
    ),
  );
}
