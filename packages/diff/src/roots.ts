import { type Declaration, qualifiedName, uniqueNames } from "@typeferry/model";
import { inOrder } from "./change.ts";
import type { Comparison } from "./comparison.ts";
import { MAY_BREAK, renamedTo } from "./report/messages.ts";
import { Renames } from "./report/renames.ts";
import { parametersOf, type Side } from "./side.ts";

/** Compares each old root with its namesake. Gives the pairs. */
export function compareRoots(
  comparison: Comparison,
  roots: readonly Declaration[],
): Map<Declaration, Declaration> {
  const { old, new: current, directions } = comparison;
  const pairs = new Map<Declaration, Declaration>();
  const gone: Declaration[] = [];
  const names = uniqueNames(old.model);
  for (const before of roots) {
    const after = namesakeOf(before, comparison);
    if (!after) {
      gone.push(before);
      continue;
    }
    pairs.set(before, after);
    const name = names.get(before.id) ?? before.name;
    const field = (side: Side, declaration: Declaration) => {
      return { set: side.valuesOf(declaration), optional: false, location: declaration.location };
    };
    for (const direction of directions) {
      const root = { name, path: "", location: after.location };
      comparison.compare(root, direction, field(old, before), field(current, after));
    }
    compareAsGenerics(comparison, name, before, after);
  }
  reportGone(comparison, gone);
  return pairs;
}

/** Of several types of one name, it is the one in the same file, or else one that looks the same. */
function namesakeOf(before: Declaration, comparison: Comparison): Declaration | undefined {
  const { old, new: current, solver } = comparison;
  const name = qualifiedName(before);
  const [olds = [], news = []] = [old.types.get(name), current.types.get(name)];
  if (olds.length < 2 && news.length < 2) return news[0];
  const sharesFile = (a: Declaration) => (b: Declaration) => a.location.file === b.location.file;
  const moved = news.filter((each) => !olds.some(sharesFile(each)));
  const print = solver.matching.fingerprint(old.valuesOf(before));
  const movedAt = olds.filter((each) => !news.some(sharesFile(each))).indexOf(before);
  return (
    news.find(sharesFile(before)) ??
    moved.find((each) => solver.matching.fingerprint(current.valuesOf(each)) === print) ??
    moved[movedAt]
  );
}

export function reportGone(comparison: Comparison, gone: readonly Declaration[]): void {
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
