import { type Declaration, qualifiedName, uniqueNames } from "@typeferry/model";
import { readService, withoutCalls } from "./call-tables.ts";
import { inOrder } from "./change.ts";
import type { Comparison } from "./comparison.ts";
import { MAY_BREAK, renamedTo } from "./report/messages.ts";
import { Renames } from "./report/renames.ts";
import type { Field } from "./sets/shapes.ts";
import { parametersOf, type Side } from "./side.ts";

/** Compares each old root with its namesake. Of those in `services`, only the data is compared. */
export function compareRoots(
  comparison: Comparison,
  roots: readonly Declaration[],
  services: ReadonlySet<Declaration>,
): void {
  const { old, new: current, directions, sets } = comparison;
  const names = uniqueNames(old.model);
  for (const before of roots) {
    const after = comparison.namesakeOf(before);
    if (!after) continue;
    const name = names.get(before.id) ?? before.name;
    const isService = services.has(before);
    const field = (side: Side, declaration: Declaration): Field => {
      const all = side.valuesOf(declaration);
      const set = isService
        ? withoutCalls(all, readService(side, declaration).services[0], sets)
        : all;
      return { set, optional: false, location: declaration.location };
    };
    const [was, is] = [field(old, before), field(current, after)];
    const root = { name, path: "", location: after.location };
    for (const direction of directions) comparison.compare(root, direction, was, is);
    if (!isService) compareAsGenerics(comparison, name, before, after);
  }
}

/** Reports those of `roots` that have no namesake. */
export function reportGone(comparison: Comparison, roots: readonly Declaration[]): void {
  const gone = roots.filter((each) => !comparison.namesakeOf(each));
  if (gone.length === 0) return;
  const { old, new: current, solver, directions } = comparison;
  const entryOf = (side: Side) => (declaration: Declaration) => ({
    name: qualifiedName(declaration),
    print: solver.matching.fingerprint(side.valuesOf(declaration)),
    keys: (side.lowering.membersOf({ kind: "reference", id: declaration.id }) ?? []).flatMap(
      (member) => ("name" in member ? member.name : []),
    ),
  });
  const added = current.roots.filter((each) => !old.types.has(qualifiedName(each)));
  const renames = new Renames(gone.map(entryOf(old)), added.map(entryOf(current)));
  for (const declaration of gone) {
    const type = qualifiedName(declaration);
    const message = `The type is gone.${renamedTo(renames.of(type))}`;
    const [direction = "backward"] = directions;
    comparison.report({ type, direction, message, location: declaration.location });
  }
}

/**
 * `Box<T>` is compared with its default arguments, where `T[]` and `unknown[]` are alike. If that
 * shows nothing, this looks for a change that only other arguments would show.
 */
function compareAsGenerics(
  comparison: Comparison,
  type: string,
  before: Declaration,
  after: Declaration,
): void {
  const { old, new: current, solver } = comparison;
  const [olds, news] = [parametersOf(before), parametersOf(after)];
  if (olds.length === 0) return;
  const oldNames = olds.map(({ name }) => name);
  const keepsNames = oldNames.every((name) => news.some((each) => each.name === name));
  const applied = (side: Side, declaration: Declaration) =>
    side.valuesOf(
      declaration,
      side.lowering.variables(parametersOf(declaration), declaration.location, (name, at) =>
        keepsNames ? oldNames.find((each) => each === name) : oldNames[at],
      ),
    );
  for (const direction of comparison.directions) {
    const plain = inOrder(direction, old.valuesOf(before), current.valuesOf(after));
    const general = inOrder(direction, applied(old, before), applied(current, after));
    if (solver.escape(...plain) || !solver.escape(...general)) continue;
    const message = `It uses its type parameters in another way.${MAY_BREAK}`;
    comparison.report({ type, direction, message, location: after.location });
  }
}
