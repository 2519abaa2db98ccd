import { join } from "node:path";
import { pydantic } from "@typeferry/emit-python";
import { expect, test } from "vitest";
import { python, run, runPython } from "../../../tests/support/processes.ts";
import { writeFiles } from "../../../tests/support/project.ts";
import { modelOf, modelOfFile } from "../../../tests/support/read.ts";
import { verdicts } from "../../../tests/validation/verdicts.ts";
import { expectRuffToPass, mypy, pyright } from "./checkers.ts";
import { expectVerdicts, fixtures, generate, script } from "./samples.ts";

const shop = modelOfFile(join(fixtures, "shop.ts"));

test.each(["faithful", "pythonic"])("%s models are safe to build and to send", (STYLE) => {
  const cwd = generate(pydantic, { shop }, { style: STYLE, fieldNames: "snake_case" });
  expectRuffToPass(cwd, "3.11");
  writeFiles(cwd, { "models_check.py": script("models_check.py") });
  const flags = ["-q", "-p", "no:cacheprovider", "-W", "error::UserWarning:pydantic"];
  const env = { ...process.env, STYLE };
  const result = run(python, ["-m", "pytest", ...flags, "models_check.py"], { cwd, env });
  expect(result.status, result.stdout).toBe(0);
  if (STYLE === "pythonic") expect([...mypy(cwd, "3.11"), ...pyright(cwd, "3.11")]).toEqual([]);
});

test("an ordinary module has few helpers, and none nests Annotated", () => {
  const ordinary = modelOf(
    'export interface Order { kind: "order"; createdBy: string; total: number; note?: string }',
  );
  const { text } = pydantic.emit(ordinary, { style: "pythonic" });
  const helpers = text.slice(
    text.indexOf("]", text.indexOf("__all__")) + 1,
    text.indexOf("class Order"),
  );
  expect(helpers.split("\n").filter(Boolean).length).toBeLessThanOrEqual(30);

  const nested = modelOf(`
    type Count = number;
    export interface Nested {
      /** @minLength 1 */ firstName?: string | null;
      someLevel: 1 | 2 | "high" | null;
      payWith?: { cardKind: "a" } | { cardKind: "b" } | null;
    }`);
  const main = pydantic.emit(nested, { style: "pythonic" }).text;
  expect(main).not.toMatch(/Annotated\[\s*(Omittable\[\s*)?Annotated/);
});

test("models inherit from the user's base class, and keep their keys", () => {
  const levels = modelOf("enum L { A, B } export interface Job { level: L; first?: L.A }");
  const options = { style: "pythonic", baseClass: "own.base.Base" };
  const cwd = generate(pydantic, { shop, levels }, options);
  expectRuffToPass(cwd, "3.11");
  writeFiles(cwd, {
    "own/base.py": `
from pydantic import BaseModel
class Base(BaseModel, frozen=True, extra="forbid", alias_generator=str.upper):
    model_config = {"validate_default": True, "use_enum_values": True}
    def shout(self):
        return self.model_dump_json().upper()`,
  });
  const code = `
from levels import Job
from shop import Dog
assert type(Job.model_validate({"level": 1, "first": 0}).level) is int
dog = Dog.model_validate({"name": "n", "breed": "b", "age": 1})
print(dog.shout(), dog.model_config["frozen"])`;
  expect(runPython(code, { cwd })).toBe('{"NAME":"N","BREED":"B","AGE":1} True\n');
  expect(pydantic.emit(shop, { baseClass: "Base" }).diagnostics).toMatchObject([
    { code: "invalid-python-name" },
  ]);
});

test("a generic keeps its children and its parameters", () => {
  const main = modelOf(`
    export interface Failure<S extends number | undefined> { status: S; text: string }
    export interface Offline extends Failure<undefined> {}
    export interface Refused extends Failure<403 | undefined> { by: string }
    export interface Stream<T> { map<U>(change: (item: T) => U): Stream<U> }`);
  const cwd = generate(pydantic, { main });
  const code = `
from main import Failure, Offline, Refused, Stream
from pydantic import TypeAdapter
assert isinstance(Offline(text=""), Failure) and isinstance(Refused(text="", by=""), Failure)
assert TypeAdapter(Stream[str]).validate_python({}) == {}`;
  runPython(code, { cwd });
  expectVerdicts(cwd, "pydantic", [
    ["main", "Offline", '{"text": ""}', true],
    ["main", "Offline", '{"text": "", "status": null}', false],
    ["main", "Refused", '{"text": "", "by": "", "status": 403}', true],
    ["main", "Refused", '{"text": "", "by": "", "status": 404}', false],
  ]);
  expect(mypy(cwd, "3.11")).toEqual([]);
});

test("a tagged union dumps deep values, subclasses, and members that share a tag", () => {
  const main = modelOf(`
    export type Step = { stepType: "next"; next?: Step } | { stepType: "end"; code: string }
      | { stepType: "end"; text: string };
    export interface Plan { first: Step }`);
  const code = `
import warnings
from main import Plan, StepNext
warnings.simplefilter("error")
step = {"stepType": "end", "text": "", "step_type": "next"}
for _ in range(120):
    step = {"stepType": "next", "next": step, "step_type": "end"}
assert Plan.model_validate({"first": step}).model_dump(mode="json") == {"first": step}
class Mine(StepNext):
    own: int
assert Plan(first=Mine(own=1)).model_dump_json() == '{"first":{"stepType":"next","own":1}}'`;
  runPython(code, { cwd: generate(pydantic, { main }, { style: "pythonic" }) });
});

test("the published schema keeps a numeric literal under a key pattern", () => {
  const model = modelOf("export interface Root { a: null; [key: `data-${string}`]: -1 }");
  const values = [-1, 1].map((each) => ({ a: null, "data-y": each }));
  expect(
    verdicts([{ validator: "published", output: pydantic.emit(model, {}).text, values }]),
  ).toEqual([[true, false]]);
});

test("the published schema takes null beside a fraction, under an alias", () => {
  const { text } = pydantic.emit(modelOf('export interface Root { "a-b": 1.5 | null }'), {});
  const values = [null, 1.5, 2].map((each) => ({ "a-b": each }));
  expect(verdicts([{ validator: "published", output: text, values }])).toEqual([
    [true, true, false],
  ]);
});

test("the published schema holds where Python collapses a union of equal members", () => {
  const { text } = pydantic.emit(modelOf("type One = 1; export type Root = 1 | One"), {});
  expect(verdicts([{ validator: "published", output: text, values: [1, 2] }])).toEqual([
    [true, false],
  ]);
});

test("a union of tuples dumps a subclass, or typed extra keys, with no warning", () => {
  const tuples = modelOf(`
    export interface Animal { name: string }
    export interface Dog extends Animal { breed: string }
    export interface Tally { total: number; [key: string]: number }
    export interface Pen { first: [Animal?]; second: [] | [Tally, 1] | [Tally[]] }`);
  const cwd = generate(pydantic, { tuples }, { style: "pythonic" });
  const code = `
from tuples import Dog, Pen, Tally
pen = Pen(first=(Dog(name="n", breed="b"),), second=([Tally(total=1)],))
print(pen.model_dump_json(warnings="error"))`;
  expect(JSON.parse(runPython(code, { cwd }))).toEqual({
    first: [{ name: "n", breed: "b" }],
    second: [[{ total: 1 }]],
  });
});

test("a generic alias of tuples may hold itself", () => {
  const model = modelOf(`
    export type Chain<T> = [] | [string, Chain<T>];
    export type Deeper<T> = [number, Deeper<T[]>?];
    export type Root = [Chain<number>] | [Deeper<string>, 1];`);
  const values = [[["a", []]], [[1, [2]], 1], [[1]], [[1, ["a"]], 1]];
  expect(
    verdicts([{ validator: "pydantic", output: pydantic.emit(model, {}).text, values }]),
  ).toEqual([[true, true, false, false]]);
});

test("the published schema holds a key that matches a pattern to the string signature too", () => {
  const model = modelOf("export type Root = Record<number, string | 1> & Record<string, string>");
  const values = [{ 1: "a" }, { 1: 1 }];
  expect(
    verdicts([{ validator: "published", output: pydantic.emit(model, {}).text, values }]),
  ).toEqual([[true, false]]);
});

test("false stays false beside a number, in a subclass that a union holds", () => {
  const flags = modelOf(`
    export interface Cell { one: number | boolean; many: number[] | boolean[] }
    export interface Named extends Cell { name: string }
    export interface Blank { blank: true }
    export interface Sheet { cell: Cell | Blank }`);
  const code = `
from flags import Named, Sheet
print(Sheet(cell=Named(one=False, many=[True], name="n")).model_dump_json())`;
  const cwd = generate(pydantic, { flags }, { style: "pythonic" });
  expect(JSON.parse(runPython(code, { cwd }))).toEqual({
    cell: { one: false, many: [true], name: "n" },
  });
});

test.each(["faithful", "pythonic"])("%s models share an alias of a recursive model", (style) => {
  const chains = modelOf(`
    export interface Link<T> { value: T; next?: Link<T> }
    export type Chain<T> = Link<T>;
    export interface First<T> { chain: Chain<T> }
    export interface Second<T> { chain: Chain<T> }
    export interface Third { chain: Chain<string> }`);
  const code = `
from chains import Third
print(Third.model_validate({"chain": {"value": "a", "next": {"value": "b"}}}).model_dump_json())`;
  const cwd = generate(pydantic, { chains }, { style });
  expect(JSON.parse(runPython(code, { cwd }))).toEqual({
    chain: { value: "a", next: { value: "b" } },
  });
});
