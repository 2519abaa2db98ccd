import { type Declaration, qualifiedName } from "@typeferry/model";
import type { Comparison } from "./comparison.ts";
import { groupBy, memo } from "./memo.ts";

type Pairs = Map<Declaration, Declaration>;

/** Gives the function that finds what an old type has become. */
export function namesakes(
  comparison: Comparison,
): (before: Declaration) => Declaration | undefined {
  const known = new Map<string, Pairs>();
  return (before) => {
    const name = qualifiedName(before);
    return memo(known, name, () => pairUp(name, comparison)).get(before);
  };
}

/**
 * Of several types of one name, those belong together whose paths end most alike, since the two
 * sides may be in different folders. What they look like only breaks ties.
 */
function pairUp(name: string, { old, new: current, solver }: Comparison): Pairs {
  const [olds = [], news = []] = [old.types.get(name), current.types.get(name)];
  const pairs: Pairs = new Map();
  const taken = new Set<Declaration>();
  const join = (before: Declaration, after: Declaration): void => {
    pairs.set(before, after);
    taken.add(after);
  };
  const pairBy = (keyOf: (each: Declaration) => string): void => {
    const free = groupBy(
      news.filter((each) => !taken.has(each)),
      keyOf,
    );
    for (const before of olds) {
      const after = pairs.has(before) ? undefined : free.get(keyOf(before))?.shift();
      if (after) join(before, after);
    }
  };
  if (olds.length < 2 && news.length < 2) {
    pairBy(() => "");
    return pairs;
  }
  const prints = new Map([
    ...olds.map((each) => [each, solver.matching.fingerprint(old.valuesOf(each))] as const),
    ...news.map((each) => [each, solver.matching.fingerprint(current.valuesOf(each))] as const),
  ]);
  const partsOf = ({ location }: Declaration): string[] => location.file.split("/");
  const longest = olds.reduce((most, each) => Math.max(most, partsOf(each).length), 0);
  for (let count = longest + 1; count > 0; count--) {
    const end = (each: Declaration): string => partsOf(each).slice(-count).join("/");
    pairBy((each) => `${prints.get(each)} ${end(each)}`);
    pairBy(end);
  }
  // Several types may have been merged into one in another file.
  const moved = news.filter((each) => !taken.has(each));
  const alike = groupBy(moved, (each) => prints.get(each));
  for (const before of olds) {
    const after = pairs.has(before) ? undefined : alike.get(prints.get(before))?.[0];
    if (after) join(before, after);
  }
  pairBy(() => "");
  return pairs;
}
