import { pydantic, python } from "@typeferry/emit-python";
import { expect, test } from "vitest";
import { runPython } from "../../../tests/support/processes.ts";
import { writeFiles } from "../../../tests/support/project.ts";
import { expectRuffToPass, mypy, pyright } from "./checkers.ts";
import {
  alias,
  array,
  literal,
  model,
  nothing,
  property,
  record,
  reference,
  string,
  tuple,
  union,
} from "./models.ts";
import { generate, mapValues } from "./samples.ts";

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
const next = (index) => reference(`T${index + 1}`);
/** `T0` to `T{length}`, each of which refers to the one after it. */
const chain = (length, link, last = alias(`T${length}`, string)) =>
  model([...times(length, (index) => link(`T${index}`, next(index), index)), last]);
const nested = (wrap) => model([alias("T0", times(200, () => 0).reduce(wrap, string))]);

const inputs = {
  keys: chain(5000, (name, to) => record(name, [property("next", to, { optional: true })])),
  lists: chain(5000, (name, to) => alias(name, union([array(to), nothing]))),
  unions: chain(5000, (name, to, index) => alias(name, union([to, literal(`v${index}`)]))),
  ring: chain(
    5000,
    (name, to) => record(name, [property("next", union([to, nothing]))]),
    alias("T5000", reference("T0")),
  ),
  doubling: chain(60, (name, to) => alias(name, union([tuple([to, to]), nothing]))),
  wide: model([
    alias("T0", union(times(3000, next))),
    ...times(3000, (index) => record(`T${index + 1}`, [property("tag", literal(`v${index}`))])),
  ]),
  values: model([alias("T0", union(times(20_000, (index) => literal(`v${index}`))))]),
  arrays: nested((type) => array(union([type, nothing]))),
  objects: nested((type) => ({ kind: "object", members: [property("a", type)] })),
  optionals: nested((type) => ({
    kind: "tuple",
    elements: [{ type }, { type: string, optional: true }],
  })),
};

test.each([
  [python, "3.8"],
  [python, "3.11"],
  [pydantic, "3.11"],
])("long, wide and deep inputs import (%#)", (emitter, pythonVersion) => {
  const cwd = generate(emitter, inputs, { pythonVersion });
  const imports = Object.keys(inputs).map((name) => `import ${name}; ${name}.T0; print("${name}")`);
  expect(runPython(imports.join("\n"), { cwd }).split(/\s+/).filter(Boolean)).toEqual(
    Object.keys(inputs),
  );
});

test("output grows with the input, not with the paths through it", () => {
  const subclasses = chain(
    5000,
    (name, to, index) => record(name, [property(`key${index}`, string)], { extends: [to] }),
    record("T5000", []),
  );
  const members = model([
    record(
      "T0",
      times(20_000, (index) => property(`key-${index}`, string)),
    ),
  ]);
  for (const emitter of [python, pydantic]) {
    const ratios = mapValues(
      { ...inputs, subclasses, members },
      (input) => emitter.emit(input, {}).text.length / JSON.stringify(input).length,
    );
    expect(Object.entries(ratios).filter(([, ratio]) => ratio > 5)).toEqual([]);
  }
});

test.each(["3.11", "3.12"])(
  "mypy finishes on a recursive alias with 2^40 paths (%s)",
  (version) => {
    const layers = chain(40, (name, to) => record(name, [property("a", to), property("b", to)]));
    const tree = alias("Tree", union([reference("T0"), array(reference("Tree"))]));
    const main = model([...layers.declarations, tree]);
    const cwd = generate(python, { main }, { pythonVersion: version });
    writeFiles(cwd, { "uses.py": "from main import Tree\n\ntree: Tree = [1]\n" });
    expectRuffToPass(cwd, version, ["format"]);
    expect(mypy(cwd, version)).toEqual([]);
    if (version === "3.11") expect(pyright(cwd, version)).toEqual([expect.stringMatching(/^uses/)]);
  },
);
