import { join } from "node:path";
import { runtimeFiles } from "@typeferry/python-runtime";
import { expect, test } from "vitest";
import { python, run, runPython } from "../support/processes.ts";
import { corpora, project, repository } from "../support/project.ts";
import { modelOfFile } from "../support/read.ts";
import { emitters } from "./verdicts.ts";

const copyIn = (folder) =>
  Object.fromEntries(
    Object.entries(runtimeFiles).map(([name, text]) => [`${folder}/${name}`, text]),
  );

test("a copy works inside a user's package, with only the standard library", () => {
  const cwd = project({
    ...copyIn("app/typeferry"),
    "app/main.py": `from typing import List, Union
from . import typeferry
from .typeferry import is_valid
Nested = Union[int, List["Nested"]]
print(is_valid([[1]], Nested), is_valid([[""]], Nested), hasattr(typeferry, "compile_src"))`,
  });
  const { stdout, stderr } = run(python, ["-S", "-W", "error", "-m", "app.main"], { cwd });
  expect(stdout.trim() + stderr).toBe("True False False");
});

test.each(["py38", "py311", "py314"])("a copy passes ruff's common rules for %s", (target) => {
  const cwd = project(copyIn("typeferry"));
  const ruff = ["-m", "ruff", "check", "--isolated", "--select", "E,F,I,UP,B,N"];
  const { status, stdout } = run(python, [...ruff, "--target-version", target], { cwd });
  expect(status, stdout).toBe(0);
});

test.each(Object.keys(corpora))("every TypedDict of %s can be checked", (name) => {
  const cwd = project({ "corpus.py": emitters.runtime.emit(modelOfFile(corpora[name]), {}).text });
  const script = `import corpus, typing, typeferry
classes = [each for each in vars(corpus).values() if typing.is_typeddict(each)]
wrong = [each for each in classes if typeferry.is_valid({}, each) == bool(each.__required_keys__)]
print(len(classes) > 5, wrong)`;
  expect(runPython(script, { cwd }).trim()).toBe("True []");
});

const TYPED = `
from typing import Literal, TypeAlias, TypedDict, assert_type
from typeferry import is_valid, type_check, validate, validate_json

class Order(TypedDict):
    id: int

Status: TypeAlias = Literal["open", "paid"]
Reply: TypeAlias = Order | list[str] | None

@type_check
def total(order: Order) -> int:
    return order["id"]

def use(value: object) -> None:
    assert_type(validate(value, Order), Order)
    assert_type(validate(value, list[Order]), list[Order])
    assert_type(validate(value, Status), Status)
    assert_type(validate(value, Reply), Reply)
    assert_type(validate(value, Order | None), Order | None)
    assert_type(validate_json(b"null", Reply), Reply)
    if is_valid(value, Order):
        assert_type(total(value), int)
    if is_valid(value, Reply):
        assert_type(value, Reply)
    total(validate(value, Status))  # wrong
`;
const wrongLine = TYPED.split("\n").findIndex((line) => line.endsWith("# wrong")) + 1;
const typed = project({
  ...copyIn("typeferry"),
  "main.py": TYPED,
  "pyrightconfig.json": JSON.stringify({ pythonVersion: "3.11" }),
});

test("mypy sees the validated type, and finds nothing in the validator", () => {
  const { stdout } = run(python, ["-m", "mypy", "--strict", "main.py"], { cwd: typed });
  expect(stdout.match(/^\S+: error/gm), stdout).toEqual([`main.py:${wrongLine}: error`]);
});

test("pyright sees the validated type, and finds nothing in the validator", () => {
  const pyright = join(repository, "tests/node_modules/pyright/index.js");
  const { stdout } = run(process.execPath, [pyright, "--pythonpath", python], { cwd: typed });
  const found = stdout.match(/\w+\.py:\d+(?=:\d+ - (error|warning))/g);
  expect(found, stdout).toEqual([`main.py:${wrongLine}`]);
});
