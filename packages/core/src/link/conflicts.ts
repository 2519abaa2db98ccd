import { type Declaration, forEachType, type Type } from "@typeferry/model";
import type { Converted } from "../convert/worklist.ts";

type Declarations = ReadonlyMap<string, Declaration>;

/** Keys that say how a type was written, and not which values it takes. */
const SPELLING = new Set(["written", "conjuncts", "location"]);

/**
 * Two tsconfigs may read one file differently, through their `paths`, conditions, globals or
 * augmentations. This gives new ids to the declarations of `part` that mean something other than
 * those of the same id in `known`, and to those that refer to them, so that both readings are kept.
 */
export function separateConflicts(part: Converted, known: Declarations, suffix: string): Converted {
  const own = new Map(part.declarations.map((each) => [each.id, each]));
  const conflicting = new Set<string>();
  const users = new Map<string, string[]>();
  for (const [id, declaration] of own) {
    const other = known.get(id);
    if (!other) continue;
    const named = namesIfSame([declaration, own], [other, known]);
    if (!named) conflicting.add(id);
    for (const name of named ?? []) if (!users.get(name)?.push(id)) users.set(name, [id]);
  }
  for (const id of conflicting) for (const user of users.get(id) ?? []) conflicting.add(user);
  if (conflicting.size === 0) return part;
  const renamed = (id: string): string => (conflicting.has(id) ? id + suffix : id);
  for (const declaration of part.declarations) {
    declaration.id = renamed(declaration.id);
    forEachType(declaration, (type) => {
      if (type.kind === "reference" || type.kind === "this") type.id = renamed(type.id);
      if (type.kind === "literal" && type.member) type.member.enum = renamed(type.member.enum);
    });
  }
  return { ...part, roots: part.roots.map(renamed), qualified: part.qualified.map(renamed) };
}

/** The ids that two declarations refer to, if they are the same. A computed type counts by its body. */
function namesIfSame(
  [left, leftAll]: [Declaration, Declarations],
  [right, rightAll]: [Declaration, Declarations],
): Set<string> | undefined {
  const named = new Set<string>();
  const compared = new Map<object, Set<object>>();
  const pending: [unknown, unknown][] = [[left, right]];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [a, b] = [bodyOf(pair[0], leftAll), bodyOf(pair[1], rightAll)];
    if (typeof a !== "object" || typeof b !== "object" || !a || !b) {
      if (a !== b) return undefined;
      continue;
    }
    if (compared.get(a)?.has(b)) continue;
    compared.set(a, (compared.get(a) ?? new Set()).add(b));
    const { kind, id, enum: owner, synthetic } = a as Record<string, string | undefined>;
    if (kind === "reference" || kind === "this" || owner) named.add(owner ?? id ?? "");
    for (const key of new Set([...Object.keys(a), ...Object.keys(b)])) {
      if (SPELLING.has(key) || (synthetic && key === "id")) continue;
      pending.push([a[key as never], b[key as never]]);
    }
  }
  return named;
}

function bodyOf(value: unknown, declarations: Declarations): unknown {
  const type = value as Type | null | undefined;
  const target = type?.kind === "reference" ? declarations.get(type.id) : undefined;
  if (!target?.synthetic || type?.constraints) return value;
  return target.kind === "alias" ? target.type : target;
}
