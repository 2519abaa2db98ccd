import { runBatch } from "./batch.ts";
import { descendants } from "./samples.ts";
import { report, shrink } from "./shrink.ts";

export const seed = Number(process.env.ORACLE_SEED ?? 1);
const SHRUNK = Number(process.env.ORACLE_SHRINK ?? 3);

/**
 * Runs batches from `draw(seed)` until the compiler has judged `wanted` pairs of a type and a value.
 * Prints the counts, and gives them with the first `disagreements`, shrunk. A share is of the types.
 */
export async function campaign(draw, wanted) {
  const [checked, dropped, found] = [[], [], new Map()];
  let [pairs, accepted] = [0, 0];
  for (let batch = 0; pairs < wanted; batch++) {
    const result = await runBatch(draw(seed * 10_000 + batch));
    if (result.checked.length === 0) throw new Error(`No type is valid: ${result.dropped[0]}`);
    for (const each of result.disagreements) found.set(each.tree, found.get(each.tree) ?? each);
    dropped.push(...result.dropped);
    for (const { tree, expected, warnings } of result.checked) {
      checked.push({ nodes: [tree, ...descendants(tree)], warnings });
      pairs += expected.length;
      accepted += expected.filter(Boolean).length;
    }
    // The test runner needs a turn now and then, or it takes this worker for dead.
    await new Promise(setImmediate);
  }

  const warned = checked.filter(({ warnings }) => warnings.size > 0);
  const lacksPackage = ({ nodes }) => nodes.some(({ placement }) => placement?.name === "unbuilt");
  console.log(
    [
      `${checked.length} types and ${pairs} pairs: ${accepted} accepted, ${pairs - accepted} rejected.`,
      `${dropped.length} more types are not valid TypeScript: ${tally(dropped.map((line) => /TS\d+/.exec(line)[0]))}`,
      `${warned.length} types have a warning: ${tally(warned.flatMap(({ warnings }) => [...warnings]))}`,
      `${found.size} types have a disagreement.`,
    ].join("\n"),
  );
  const size = (each) => JSON.stringify(each.tree).length;
  const smallestFirst = [...found.values()].sort((a, b) => size(a) - size(b));
  const disagreements = [];
  for (const each of smallestFirst.slice(0, SHRUNK)) disagreements.push(await shrink(each));
  const nodes = checked.flatMap((each) => each.nodes);
  return {
    disagreements: SHRUNK > 0 ? disagreements : smallestFirst.map(report),
    tried: new Set(nodes.flatMap(({ production, placement }) => [production, placement?.name])),
    droppedShare: dropped.length / (dropped.length + checked.length),
    /** Of types that warn although nothing is missing from their project. */
    warnedShare: warned.filter((each) => !lacksPackage(each)).length / checked.length,
    acceptedShare: accepted / pairs,
  };
}

function tally(names) {
  const counts = new Map();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].map(([name, count]) => `${count} ${name}`).join(", ") || "none";
}
