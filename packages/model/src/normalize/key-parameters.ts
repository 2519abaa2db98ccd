import type { Graph } from "../graph.ts";
import { forEachChild } from "../traverse.ts";
import type {
  AliasDeclaration,
  Declaration,
  InterfaceDeclaration,
  Member,
  Type,
} from "../types.ts";

export type Generic = AliasDeclaration | InterfaceDeclaration;

/**
 * For each generic, the positions of the parameters that decide whether a key is required: with
 * `interface Box<T> { v: T }`, `v` may be absent exactly when `T` includes `undefined`. With
 * `evenIfAbsent`, the `T` of `v: T | undefined` counts too.
 */
export function findKeyParameters(
  declarations: readonly Declaration[],
  graph: Graph,
  evenIfAbsent = false,
): Map<string, Set<number>> {
  type Slot = [id: string, position: number];
  const found: Slot[] = [];
  /** For a parameter, those of other generics that are passed on to it. */
  const passedBy = new Map<string, Slot[]>();

  for (const declaration of declarations) {
    if (declaration.kind !== "alias" && declaration.kind !== "interface") continue;
    const names = declaration.typeParameters?.map(({ name }) => name);
    if (!names?.length) continue;
    const deciding = (type: Type): Slot[] =>
      !evenIfAbsent && graph.includesUndefined(type)
        ? []
        : graph
            .alternatives(type)
            .flatMap((each): Slot[] =>
              each.kind === "parameter" ? [[declaration.id, names.indexOf(each.name)]] : [],
            );
    const visitMember = (member: Member): void => {
      if (member.kind === "index") visit(member.type);
      if (member.kind !== "property" || member.static) return;
      if (!member.optional) found.push(...deciding(member.type));
      visit(member.type);
    };
    const visit = (type: Type): void => {
      if (type.kind === "object") type.members.forEach(visitMember);
      else if (type.kind !== "function") forEachChild(type, visit);
      if (type.kind !== "reference") return;
      type.arguments?.forEach((argument, position) => {
        const key = `${position} ${type.id}`;
        const slots = passedBy.get(key) ?? [];
        slots.push(...deciding(argument));
        passedBy.set(key, slots);
      });
    };
    const body = declaration.kind === "alias" ? declaration.type : declaration.wire;
    if (body) visit(body);
    else if (declaration.kind === "interface") {
      declaration.extends?.forEach(visit);
      declaration.members.forEach(visitMember);
    }
  }

  const positions = new Map<string, Set<number>>();
  for (const [id, position] of found) {
    const known = positions.get(id) ?? new Set();
    if (known.has(position)) continue;
    positions.set(id, known.add(position));
    for (const slot of passedBy.get(`${position} ${id}`) ?? []) found.push(slot);
  }
  return positions;
}
