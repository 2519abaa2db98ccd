import fc from "fast-check";
import { runPython } from "../support/processes.ts";
import { interpreter } from "../validation/verdicts.ts";
import { jsonObject } from "./building.ts";
import { dice, nearly } from "./dice.ts";
import { sorts } from "./forms.ts";

const VALUES_PER_TYPE = 10;

export const forms = Object.assign({}, ...Object.values(sorts));
const choice = fc.noBias(fc.nat(0xffff));
const known = new Map();

/** A tree of forms: `{ sort, form, n, parts }`, where `n` chooses among a form's variants. */
function tree(sort, depth) {
  const key = `${sort} ${depth}`;
  if (known.has(key)) return known.get(key);
  const all = Object.entries(sorts[sort]);
  const plain = all.filter(([, { parts }]) => parts.length === 0);
  const allowed = depth > 0 ? all : plain.length > 0 ? plain : all.slice(0, 1);
  const options = allowed.map(([form, { parts }]) => {
    const below = /property$/i.test(sort) ? depth : Math.max(0, depth - 1);
    const slots = parts.map((part) => {
      const maxLength = part.endsWith("*") ? 3 : 1;
      return fc.array(tree(part.replace("*", ""), below), { minLength: 1, maxLength });
    });
    const arbitrary = fc
      .tuple(choice, ...slots)
      .map(([n, ...found]) => ({ sort, form, n, parts: found.flat() }));
    const nests = parts.length > 0;
    return { arbitrary, weight: depth > 2 ? (nests ? 6 : 1) : form === "parameter" ? 3 : 1 };
  });
  known.set(key, fc.oneof(...options));
  return known.get(key);
}

const newest = Number(runPython("import sys; print(sys.version_info.minor)", { interpreter }));
const targets = Array.from({ length: newest - 6 }, (_, older) => `3.${newest - older}`);

const options = fc.record({
  pythonVersion: fc.constantFrom(targets[0], targets[0], ...targets),
  enums: fc.constantFrom("class", "class", "literal"),
  readonly: fc.constantFrom(false, false, true),
  fieldNames: fc.constantFrom("original", "snake_case"),
  schemaDraft: fc.constantFrom("2020-12", "draft-07"),
});

export function samples(seed, count) {
  const sample = fc.record({ tree: tree("type", 3), seed: fc.nat(), options });
  return fc.sample(fc.noBias(sample), { seed, numRuns: count });
}

/** The source that declares `Root`, as Typeferry reads it or as the judge does. */
export function render(root, forJudge) {
  const lines = new Set();
  let count = 0;
  const build = (node, scope) => {
    const { make, bind, evaluated } = forms[node.form];
    const own = {
      ...scope,
      build: (part, changes) => build(part, { ...scope, ...changes }),
      named(keyword, body, [parameter, argument] = []) {
        const name = scope.name();
        const applied = (own) => {
          const all = [own, scope.parameter && "T"].filter(Boolean);
          return all.length > 0 ? `${name}<${all.join(", ")}>` : name;
        };
        scope.declare(
          `${keyword} ${applied(parameter)} ${keyword === "type" ? `= ${body};` : body}`,
        );
        return applied(argument);
      },
    };
    const inner = evaluated ? { ...scope, evaluated } : scope;
    const built = bind
      ? bind(node.parts, own, node.n)
      : make(
          node.parts.map((part) => build(part, inner)),
          own,
          node.n,
        );
    const isObject = node.sort === "type" && built.keys?.length > 0;
    return isObject ? { text: jsonObject(built.text, scope), value: built.value } : built;
  };
  const { text, value } = build(root, {
    name: () => `N${++count}`,
    declare: (line) => lines.add(line),
    wire: (source, judged) => (forJudge ? judged : source),
  });
  return { source: [...lines, `export type Root = ${text};`].join("\n"), value };
}

/** Values that fit the sample's type, or nearly do. */
export function valuesOf(sample) {
  if (sample.values) return sample.values;
  const roll = dice(sample.seed);
  const { value } = render(sample.tree, false);
  return Array.from({ length: VALUES_PER_TYPE }, (_, index) =>
    index < 3 ? value(roll) : nearly(value(roll), roll),
  );
}

export const inside = (node) => node.parts.flatMap((part) => [part, ...inside(part)]);

/** Trees that are one step simpler, the smallest first. */
export function simplerTrees(root) {
  const size = (node) => JSON.stringify(node).length;
  const simpler = (node) => {
    const fits = (other) => other.form in sorts[node.sort];
    const word = { sort: node.sort, form: "string", n: 0, parts: [] };
    const replacements = [word, ...inside(node)].filter(fits);
    const slots = forms[node.form].parts;
    const within = node.parts.flatMap((part, at) => {
      const spare = node.parts.length > slots.length && at >= slots.length - 1;
      const lists = simpler(part).map((each) => node.parts.with(at, each));
      return spare ? [node.parts.toSpliced(at, 1), ...lists] : lists;
    });
    return [
      ...replacements.map((each) => ({ ...each, sort: node.sort })),
      ...within.map((parts) => ({ ...node, parts })),
    ];
  };
  return simpler(root)
    .filter((each) => size(each) < size(root))
    .sort((a, b) => size(a) - size(b));
}
