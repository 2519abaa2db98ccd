import fc from "fast-check";
import { runPython } from "../support/processes.ts";
import { interpreter } from "../validation/verdicts.ts";
import { nonterminals } from "./grammar/productions.ts";
import { setups } from "./project/configurations.ts";
import { placementsFor } from "./project/placements.ts";
import { render } from "./project/render.ts";
import { mutate, seededRandom } from "./random.ts";

const choice = fc.noBias(fc.nat(0xffff));
const known = new Map();

/** About a third of a project's nodes are declared somewhere else than where they are used. */
function placement(nonterminal) {
  if (!placementsFor[nonterminal]) return fc.constant(undefined);
  const elsewhere = fc.record({ name: fc.constantFrom(...placementsFor[nonterminal]), n: choice });
  return fc.oneof(
    { arbitrary: fc.constant(undefined), weight: 2 },
    { arbitrary: elsewhere, weight: 1 },
  );
}

/**
 * A tree of productions: `{ nonterminal, production, n, parts, placement }`, where `n` chooses
 * among a production's variants. Only a tree that is `spread` over a project has placements.
 */
function tree(nonterminal, depth, spread) {
  const key = `${nonterminal} ${depth} ${spread}`;
  if (known.has(key)) return known.get(key);
  const all = Object.entries(nonterminals[nonterminal]);
  const isProperty = /property$/i.test(nonterminal);
  const plain = all.filter(([, { parts }]) => parts.length === 0);
  const allowed = depth > 0 || isProperty ? all : plain.length > 0 ? plain : all.slice(0, 1);
  const options = allowed.map(([production, { parts }]) => {
    const below = isProperty ? depth : Math.max(0, depth - 1);
    const slots = parts.map((part) => {
      const maxLength = part.endsWith("*") ? 3 : 1;
      return fc.array(tree(part.replace("*", ""), below, spread), { minLength: 1, maxLength });
    });
    const arbitrary = fc
      .tuple(choice, placement(spread && nonterminal), ...slots)
      .map(([n, placement, ...found]) => ({
        nonterminal,
        production,
        n,
        parts: found.flat(),
        placement,
      }));
    const nests = parts.length > 0;
    const weight = depth > 2 || isProperty ? (nests ? 6 : 1) : production === "parameter" ? 3 : 1;
    return { arbitrary, weight };
  });
  known.set(key, fc.oneof(...options));
  return known.get(key);
}

const newest = Number(runPython("import sys; print(sys.version_info.minor)", { interpreter }));
const targets = Array.from({ length: newest - 6 }, (_, older) => `3.${newest - older}`);

/** The settings of the outputs. They go to the pipeline as they are. */
const options = fc.record({
  pythonVersion: fc.constantFrom(targets[0], targets[0], ...targets),
  enums: fc.constantFrom("class", "class", "literal"),
  readonly: fc.constantFrom(false, false, true),
  style: fc.constantFrom("faithful", "pythonic"),
  fieldNames: fc.constantFrom("original", "snake_case"),
  schemaDraft: fc.constantFrom("2020-12", "draft-07"),
});

const ROOTS = ["Root"];

function draw(seed, count, fields) {
  const sample = fc.record({ ...fields, seed: fc.nat(), options });
  return fc.sample(fc.noBias(sample), { seed, numRuns: count });
}

/** Types in one module each. `rootSets` holds the `roots` of each time that a sample is read. */
export const samples = (seed, count) =>
  draw(seed, count, {
    tree: tree("type", 3, false),
    rootSets: fc.constantFrom([ROOTS], [undefined]),
  });

/** Types that are spread over a project each. `render(sample)` gives its files and inputs. */
export const projects = (seed, count) =>
  draw(seed, count, {
    tree: tree("type", 3, true),
    setup: setups,
    rootSets: fc.constant([ROOTS, undefined]),
  });

/** Values that fit the sample's type, or nearly do. A project costs more, and so gets more. */
export function valuesOf(sample) {
  if (sample.values) return sample.values;
  const random = seededRandom(sample.seed);
  const { value } = render(sample);
  return Array.from({ length: sample.setup ? 20 : 10 }, (_, index) =>
    index % 10 < 4 ? value(random) : mutate(value(random), random),
  );
}

export const descendants = (node) => node.parts.flatMap((part) => [part, ...descendants(part)]);
