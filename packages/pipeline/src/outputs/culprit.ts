import { type Declaration, forEachType, type Model, referencedId } from "@typeferry/model";

/**
 * The declaration on which an emitter throws, found by running it on ever smaller parts of the
 * model. Undefined if it throws whatever the model holds, or only on the whole of it.
 */
export function findCulprit(model: Model, run: (part: Model) => void): Declaration | undefined {
  const byId = new Map(model.declarations.map((each) => [each.id, each]));
  const uses = new Map<Declaration, Declaration[]>();
  for (const declaration of model.declarations) {
    const used: Declaration[] = [];
    forEachType(declaration, (type) => {
      const target = byId.get(referencedId(type) ?? "");
      if (target) used.push(target);
    });
    uses.set(declaration, used);
  }
  const ordered = usedFirst(model.declarations, uses);
  const throwsOn = (count: number): boolean => {
    const reached = new Set(ordered.slice(0, count));
    for (const each of reached) for (const used of uses.get(each) ?? []) reached.add(used);
    const declarations = model.declarations.filter((each) => reached.has(each));
    try {
      run({
        version: 1,
        sources: model.sources,
        roots: declarations.map(({ id }) => id),
        declarations,
      });
      return false;
    } catch {
      return true;
    }
  };
  let [passes, throws] = [0, ordered.length];
  if (throwsOn(passes) || !throwsOn(throws)) return undefined;
  while (throws - passes > 1) {
    const middle = (passes + throws) >> 1;
    if (throwsOn(middle)) throws = middle;
    else passes = middle;
  }
  return ordered[passes];
}

/** Each declaration after those that it uses, as far as cycles allow. */
function usedFirst(
  all: readonly Declaration[],
  uses: Map<Declaration, Declaration[]>,
): Declaration[] {
  const entered = new Set<Declaration>();
  const ordered = new Set<Declaration>();
  const pending = all.toReversed();
  for (let top = pending.at(-1); top; top = pending.at(-1)) {
    if (entered.has(top)) ordered.add(pending.pop() as Declaration);
    else {
      entered.add(top);
      for (const used of uses.get(top) ?? []) if (!entered.has(used)) pending.push(used);
    }
  }
  return [...ordered];
}
