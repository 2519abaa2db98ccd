import { Graph } from "../graph.ts";
import { mapShared } from "../rewrite.ts";
import { substituteMember } from "../substitute.ts";
import { forEachChild } from "../traverse.ts";
import type { Declaration, Member, Type } from "../types.ts";

/** An inherited `children: this[]` holds the subtype, so each subtype declares it again. */
export function redeclareThis(declarations: Declaration[]): Declaration[] {
  const interfaces = declarations.filter((declaration) => declaration.kind === "interface");
  if (!interfaces.some((each) => each.extends)) return declarations;
  if (!interfaces.some(({ members }) => members.some(holdsThis))) return declarations;
  const graph = new Graph({ version: 1, sources: [], roots: [], declarations });
  return mapShared(declarations, (declaration) => {
    if (declaration.kind !== "interface" || !declaration.extends) return declaration;
    const self: Type = { kind: "this", id: declaration.id };
    const own = new Set(declaration.members);
    const added = (graph.membersOf(self) ?? [])
      .filter((member) => !own.has(member) && holdsThis(member))
      .map((member) => substituteMember(member, new Map([["this", self]])));
    return added.length > 0 ? { ...declaration, members: [...own, ...added] } : declaration;
  });
}

function holdsThis(member: Member): boolean {
  return (member.kind === "property" || member.kind === "index") && mentionsThis(member.type);
}

function mentionsThis(type: Type): boolean {
  let found = type.kind === "this";
  if (type.kind !== "function" && type.kind !== "primitive") {
    forEachChild(type, (child) => {
      found ||= mentionsThis(child);
    });
  }
  return found;
}
