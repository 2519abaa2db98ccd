import { Graph } from "../graph.ts";
import { mapShared, rewriteMembers, withField } from "../rewrite.ts";
import type { Declaration, Documentation, InterfaceDeclaration, Member } from "../types.ts";
import { asProse, isBanner } from "./prose.ts";

/** Rewrites every comment for those who read it in another language, or in a schema. */
export function rewriteDocumentation(declarations: Declaration[]): Declaration[] {
  const inner = rewriteMembers(declarations, (members) => mapShared(members, asProse));
  const rewritten = mapShared(inner, (declaration): Declaration => {
    const { description, ...bare } = declaration;
    const own = asProse(description && isBanner(description) ? bare : declaration);
    return own.kind === "enum" ? withField(own, "members", mapShared(own.members, asProse)) : own;
  });
  return inheritComments(rewritten);
}

/** A member that a subtype declares again, to narrow it, keeps the description that it had. */
function inheritComments(declarations: Declaration[]): Declaration[] {
  const graph = new Graph({ version: 1, sources: [], roots: [], declarations });
  /** For each member's name, what each interface says of it or inherits. */
  const found = new Map<string, Map<object, Documentation | undefined>>();
  const described = new Set<string>();
  for (const declaration of declarations) {
    const holders = declaration.kind === "alias" ? [declaration.type] : [];
    if (declaration.kind === "interface") holders.push(...(declaration.extends ?? []));
    const lists = holders.flatMap((type) => (type.kind === "object" ? [type.members] : []));
    if (declaration.kind === "interface") lists.push(declaration.members);
    for (const member of lists.flat()) {
      if (member.kind !== "property" && member.kind !== "method") continue;
      if (member.description) described.add(member.name);
    }
  }

  const basesOf = (holder: object): { members: Member[] }[] =>
    ((holder as InterfaceDeclaration).extends ?? []).flatMap((base) => {
      const behind = graph.unalias(base);
      const shape = behind.kind === "reference" ? graph.get(behind.id) : behind;
      return shape.kind === "interface" || shape.kind === "object" ? [shape] : [];
    });

  const describedIn = (root: InterfaceDeclaration, name: string): Documentation | undefined => {
    const known = found.get(name) ?? new Map<object, Documentation | undefined>();
    found.set(name, known);
    const pending: { members: Member[] }[] = [root];
    for (let top = pending.at(-1); top; top = pending.at(-1)) {
      const own = top.members.find((it) => "name" in it && it.name === name && it.description);
      const bases = own ? [] : basesOf(top);
      const unread = bases.find((base) => !known.has(base));
      if (unread) pending.push(unread);
      else
        known.set(pending.pop() as object, own ?? bases.map((it) => known.get(it)).find(Boolean));
    }
    return known.get(root);
  };

  return mapShared(declarations, (declaration) => {
    if (declaration.kind !== "interface" || !declaration.extends) return declaration;
    const members = mapShared(declaration.members, (member) => {
      if (member.kind !== "property" && member.kind !== "method") return member;
      if (member.description || member.static || !described.has(member.name)) return member;
      // Its default and examples may not fit the narrower type, so they stay behind.
      const description = describedIn(declaration, member.name)?.description;
      return description === undefined ? member : { ...member, description };
    });
    return withField(declaration, "members", members);
  });
}
