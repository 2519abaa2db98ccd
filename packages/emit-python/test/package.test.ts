import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pydantic, python } from "@typeferry/emit-python";
import { describe, expect, test } from "vitest";
import { runCli, runPython } from "../../../tests/support/processes.ts";
import { project, writeFiles } from "../../../tests/support/project.ts";
import { expectRuffToPass, mypy, pyright } from "./checkers.ts";
import { loadPackage, readModels, writePackage } from "./samples.ts";
import { expectSoundPackage } from "./sdks.ts";
import { shop, shopVerdicts } from "./shop-project.ts";

function convert(files, ...flags) {
  const cwd = project(files);
  const { status, stderr } = runCli(["src/index.ts", "-o", "shop/", ...flags], { cwd });
  expect(status, stderr).toBe(0);
  const paths = readdirSync(join(cwd, "shop"), { recursive: true })
    .filter((path) => /\.(py|typed)$/.test(path))
    .sort();
  const read = (path) => [
    path.replaceAll("\\", "/"),
    readFileSync(join(cwd, "shop", path), "utf8"),
  ];
  return { cwd, stderr, texts: Object.fromEntries(paths.map(read)) };
}

const USES = `
from app.shop import Admin, Order, Shop, UserStatus
from app.shop.acme_money import Money
from app.shop.class_ import Item
from app.shop.page import Frame
from app.shop.people.user import Guest, Status

__all__ = ["Admin", "Frame", "Guest", "Item", "Money", "Order", "Shop", "Status", "UserStatus"]
`;

describe.each([python, pydantic])("$name", (emitter) => {
  const { model } = readModels({ model: join(project(shop), "src/index.ts") });

  test.each(["3.9", "3.11"])("for %s, any module can come first", (pythonVersion) => {
    const cwd = project({ "app/__init__.py": "", "uses.py": USES });
    writePackage(join(cwd, "app/shop"), emitter, model, { pythonVersion });
    expectRuffToPass(join(cwd, "app"), pythonVersion);
    if (pythonVersion === "3.11") {
      expect([...mypy(cwd, pythonVersion), ...pyright(cwd, pythonVersion)]).toEqual([]);
    }
    expect(loadPackage(cwd, "app.shop").classes).toBeGreaterThan(12);
    runPython(`import uses\n${shopVerdicts(emitter.name)}`, { cwd });
  });
});

test("modules follow the source, and only those in use are imported", () => {
  const { cwd, texts } = convert(shop);
  expect(Object.keys(texts).filter((path) => !/(^|\/)_[a-z]/.test(path))).toEqual([
    "__init__.py",
    "acme_money.py",
    "class_.py",
    "network.py",
    "orders.py",
    "page.py",
    "paging.py",
    "people/__init__.py",
    "people/admin.py",
    "people/user.py",
    "py.typed",
  ]);
  const loaded = 'print(*sorted(name for name in sys.modules if name.startswith("shop.")))';
  expect(runPython(`import sys; from shop import Item; ${loaded}`, { cwd }).trim()).toBe(
    "shop._lazy shop.class_",
  );
});

test("a new file with names that exist changes no other module", () => {
  const before = convert(shop).texts;
  const after = convert({
    ...shop,
    "src/index.ts": `${shop["src/index.ts"]}\nexport type { Invoice } from "./billing/orders";`,
    "src/billing/orders.ts": `
      import type { Order as Sale } from "../orders";
      export type Status = "due";
      export interface Order { id: number }
      export interface Invoice { status: Status; order: Order; sale: Sale }`,
  }).texts;
  const changed = Object.keys(before).filter((path) => before[path] !== after[path]);
  expect(changed).toEqual(["__init__.py"]);
});

test("file names that differ only in case or punctuation get a module each", () => {
  const names = ["my-type", "my_type", "MyType", "2fa", "con", "_lazy"];
  const { cwd, texts } = convert({
    "src/index.ts": names.map((name) => `export * from "./${name}";`).join("\n"),
    ...Object.fromEntries(
      names.map((name, at) => [`src/${name}.ts`, `export type T${at} = ${at}`]),
    ),
  });
  expect(texts["my_type.py"]).toContain("T1");
  runPython(`from shop import ${names.map((_, at) => `T${at}`)}`, { cwd });
});

test("names that two inputs export stay in their modules, with one info for all", () => {
  const both = "export type Id = string; export type Status = 1";
  const { cwd, stderr } = convert(
    { "src/index.ts": "export {}", "src/a.ts": both, "src/b.ts": both },
    "src/a.ts",
    "src/b.ts",
  );
  expect(stderr.match(/shared-name.*/g)).toEqual([
    expect.stringMatching(/a, b each have "Id".*Status/),
  ]);
  runPython("import shop; shop.a.Id, shop.b.Id; assert not hasattr(shop, 'Id')", { cwd });
});

test("the top offers what the input exports, as classes, and no submodule to a star", () => {
  const files = {
    "src/index.ts": `export * from "./typing"; export * as v1 from "./old";
      export { type Page as Paged, Status as JobStatus } from "./jobs";`,
    "src/typing.ts": "export interface User { name: string }",
    "src/old.ts": "export interface User { login: string }",
    "src/jobs.ts": "export interface Page<T> { items: T[] } export enum Status { Done }",
  };
  const { cwd, stderr } = convert(files, "-f", "pydantic");
  expect(stderr).not.toContain("shared-name");
  const code = `
import typing
from shop import *
assert typing.__name__ == "typing" and User(name="")
assert Paged[JobStatus](items=[JobStatus.DONE]).model_dump_json() == '{"items":[0]}'`;
  runPython(code, { cwd });
  expect(convert(files, "--python-version", "3.12").texts["_index.py"]).toContain(
    "\nJobStatus = Status\n",
  );
});

test("a class inherits from two modules, of which only one needs typing_extensions", () => {
  const { cwd } = convert({
    "src/index.ts": `import type { A } from "./a"; import type { B } from "./b";
      export * from "./a"; export interface Both extends A, B {}`,
    "src/a.ts": "export interface A { a: 1 } export interface Row { id: 1; [key: string]: 1 }",
    "src/b.ts": "export interface B { b: 1 }",
  });
  runPython("from shop import Both; assert Both.__required_keys__ == {'a', 'b'}", { cwd });
});

test("a source that is too large for the checkers is split", () => {
  const keys = (at) => Array.from({ length: 30 }, (_, key) => `k${key}?: T${(at + 1) % 400}`);
  const types = Array.from({ length: 400 }, (_, at) => `export interface T${at} { ${keys(at)} }`);
  const { cwd, texts } = convert({ "src/index.ts": types.join("\n") });
  expect(Object.keys(texts).filter((path) => path.startsWith("_part")).length).toBeGreaterThan(1);
  expect(loadPackage(cwd, "shop").classes).toBe(400);
});

test("in one module, a name that two files declare gets an info", () => {
  const cwd = project(shop);
  writeFiles(cwd, { "src/index.ts": 'export * from "./orders";' });
  const { status, stderr } = runCli(["src/index.ts", "-o", "shop.py", "--strict"], { cwd });
  expect(status).toBe(0);
  expect(stderr).toMatch(
    /User\.ts:4:\d+ info shared-name: .*"Status".*src\/orders\.ts.*User_Status/,
  );
});

test("a whole SDK loads, and passes ruff, mypy and pyright", { timeout: 600_000 }, () => {
  expectSoundPackage("openai/resources/index.d.ts", "python");
});
