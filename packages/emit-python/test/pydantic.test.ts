import { pydantic } from "@typeferry/emit-python";
import { expect, test } from "vitest";
import { runPython } from "../../../tests/support/processes.ts";
import { corpora } from "../../../tests/support/project.ts";
import { modelOf } from "../../../tests/support/read.ts";
import { expectRuffToPass, mypy, pyright } from "./checkers.ts";
import {
  caseChecks,
  dataChecks,
  everything,
  expectVerdicts,
  generate,
  pick,
  readModels,
} from "./samples.ts";

const models = readModels(everything);
const folder = generate(pydantic, models);
const checks = [...caseChecks, ...dataChecks];

test("text and parsed JSON get the compiler's verdict, and dump as they came", () => {
  expectVerdicts(folder, "pydantic", checks);
});

test.each([{ fieldNames: "snake_case", enums: "literal" }, { pythonVersion: "3.9" }])(
  "and so they do with %o",
  (options) => {
    const used = [...new Set(checks.map(([module]) => module))];
    expectVerdicts(generate(pydantic, pick(models, used), options), "pydantic", checks);
  },
);

test("FastAPI takes the types as request bodies", () => {
  // To FastAPI, a body of null is no body.
  expectVerdicts(
    folder,
    "fastapi",
    checks.filter(([, , text]) => text !== "null"),
  );
});

test("the six corpora load, and every model builds", () => {
  const counts = runPython(
    `
import importlib, warnings
from pydantic import BaseModel
warnings.simplefilter("error")
for name in ${JSON.stringify(Object.keys(corpora))}:
    module = importlib.import_module(name)
    exported = [getattr(module, each) for each in module.__all__]
    classes = [each for each in exported if isinstance(each, type) and issubclass(each, BaseModel)]
    for each in classes:
        each.model_rebuild()
        assert each.__pydantic_complete__, each
    print(len(classes))
`,
    { cwd: folder },
  );
  expect(counts.split("\n").filter((count) => Number(count) > 5)).toHaveLength(6);
});

test("a deep tree of tagged unions is judged in one pass", () => {
  const output = runPython(
    `
from pydantic import TypeAdapter
import estree
tree = {"type": "Literal", "value": 1}
for _ in range(40):
    tree = {"type": "BinaryExpression", "operator": "+", "left": tree, "right": {"type": "ThisExpression"}}
print(type(TypeAdapter(estree.Expression).validate_python(tree).left).__name__)
`,
    { cwd: folder },
  );
  expect(output).toBe("BinaryExpression\n");
});

test("forbidding extra keys spares those that an index signature covers", () => {
  const main = modelOf(`
    export interface Plain { from?: string }
    export interface Open extends Plain { [key: string]: unknown }
    export interface Prefixed { id: number; [key: \`x-\${string}\`]: boolean }
    export type Numbered = Record<number, string>;`);
  expectVerdicts(generate(pydantic, { main }, { extraKeys: "forbid" }), "pydantic", [
    ["main", "Plain", '{"from": ""}', true],
    ["main", "Plain", '{"from_": ""}', false],
    ["main", "Plain", '{"to": ""}', false],
    ["main", "Open", '{"to": "", "from_": 1}', true],
    ["main", "Prefixed", '{"id": 1, "x-a": true}', true],
    ["main", "Prefixed", '{"id": 1, "y-a": true}', false],
    ["main", "Numbered", '{"1": ""}', true],
    ["main", "Numbered", '{"one": ""}', false],
  ]);
});

test("a recursive alias works from a module that has another of its name", () => {
  const cwd = generate(pydantic, {
    words: modelOf("export type Tree = string | Tree[];"),
    flags: modelOf("export type Tree = boolean | Tree[];"),
  });
  expectVerdicts(cwd, "pydantic", [
    ["words", "Tree", '[["a"]]', true],
    ["flags", "Tree", '[["a"]]', false],
    ["flags", "Tree", "[[true]]", true],
    ["words", "Tree", "[[true]]", false],
  ]);
});

test.each(["3.9", "3.11", "3.12", "3.14"])("the output for %s passes ruff", (pythonVersion) => {
  expectRuffToPass(generate(pydantic, models, { pythonVersion }), pythonVersion);
});

test("the output passes mypy and pyright", () => {
  const checked = generate(pydantic, pick(models, ["data", "api", "geojson", "estree", "lsp"]));
  expect(mypy(checked, "3.11")).toEqual([]);
  expect(pyright(checked, "3.11")).toEqual([]);
});
