import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pydantic, python } from "@typeferry/emit-python";
import { describe, expect, test } from "vitest";
import { runCli, runPython } from "../support/processes.ts";
import { project, writeFiles } from "../support/project.ts";
import { expectRuffToPass, mypy, pyright } from "./checkers.ts";
import { loadPackage, readModels, writePackage } from "./samples.ts";
import { expectSoundPackage } from "./sdks.ts";

/** Cycles of fields, aliases and bases, namesakes, awkward file names, and another package. */
const shop = {
  "src/index.ts": `
    export * from "./orders";
    export { type User, type Status as UserStatus } from "./people/User";
    export type { Admin } from "./people/admin";
    export type { Item } from "./class";
    export type { Protocol } from "./protocol";
    export interface Shop { name: string }`,
  "src/orders.ts": `
    import type { Money } from "@acme/money";
    import type { Page } from "./paging";
    import type { User, Tree } from "./people/User";
    export type Status = "open" | "paid";
    export enum Kind { Sale = "sale", Refund = "refund" }
    export interface Order { status: Status; buyer?: User; total: Money; tree?: Tree }
    export namespace Order { export interface Line { count: number } }
    export interface Orders extends Page<Order> { lines: Order.Line[] }
    export type Forest = Tree[] | null;`,
  "src/paging.ts": "export interface Page<T> { items: T[]; next?: Page<T> }",
  "src/people/User.ts": `
    import type { Forest, Kind, Order } from "../orders";
    import type { Rank, Role } from "./admin";
    export type Status = "active" | "banned";
    export interface User { status: Status; orders: Order[]; kind?: Kind.Sale }
    export interface Guest extends Role, Rank { until: string }
    export type Tree = string | { children: Forest };`,
  "src/people/admin.ts": `
    import type { Guest, User } from "./User";
    export interface Role { level: number; [other: string]: unknown }
    export interface Rank { rank: number }
    export interface Admin extends User { guests: Guest[] }`,
  "src/class.ts": 'export interface Item { "content-type": string }',
  "src/protocol.ts": `
    export namespace Protocol {
      export namespace Page { export interface Frame { request?: Network.Request } }
      export namespace Network { export interface Request { frame: Page.Frame } }
    }`,
  "node_modules/@acme/money/package.json": '{ "name": "@acme/money", "types": "dist/index.d.ts" }',
  "node_modules/@acme/money/dist/index.d.ts": "export interface Money { cents: number }",
};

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

const VERDICTS = `
from app.shop.people.admin import Admin
order = {"status": "open", "total": {"cents": 1}, "tree": {"children": ["a", {"children": None}]}}
admin = lambda **changes: {"status": "active", "orders": [{**order, **changes}], "guests": []}
assert passes(admin(), Admin) and passes(admin(buyer=admin()), Admin)
assert not passes(admin(status="active"), Admin)
assert not passes(admin(tree={"children": [1]}), Admin)
assert not passes(admin(buyer={**admin(), "kind": "refund"}), Admin)
`;

const PASSES = {
  python: "from typeferry import is_valid as passes",
  pydantic: `
from pydantic import ValidationError
def passes(value, model):
    try: return model.model_validate(value) is not None
    except ValidationError: return False

from app.shop import User
class Mine(User): pass
assert passes({"status": "active", "orders": []}, Mine)`,
};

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
    runPython(`import uses\n${PASSES[emitter.name]}\n${VERDICTS}`, { cwd });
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

test("a whole SDK loads, and passes ruff, mypy and pyright", () => {
  expectSoundPackage("openai/resources/index.d.ts", "python");
});
