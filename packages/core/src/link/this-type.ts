import {
  type Declaration,
  forEachChild,
  Graph,
  type Member,
  substituteMember,
  type Type,
} from "@typeferry/model";

/** An inherited `children: this[]` holds the heir, not the base, so each heir declares it again. */
export function redeclareThis(declarations: Declaration[]): void {
  const interfaces = declarations.filter((declaration) => declaration.kind === "interface");
  if (
    !interfaces.some((each) => each.extends) ||
    !interfaces.some(({ members }) => members.some(holdsThis))
  )
    return;
  const graph = new Graph({ version: 1, sources: [], roots: [], declarations });
  const additions = interfaces.map(({ id, members }) => {
    const own = new Set(members);
    const self = new Map<string, Type>([["this", { kind: "this", id }]]);
    const all = graph.membersOf({ kind: "this", id }) ?? [];
    return all
      .filter((member) => !own.has(member) && holdsThis(member))
      .map((member) => substituteMember(member, self));
  });
  interfaces.forEach((declaration, index) => {
    declaration.members = [...declaration.members, ...(additions[index] ?? [])];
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
