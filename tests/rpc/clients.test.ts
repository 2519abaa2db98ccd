import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { generate } from "@typeferry/pipeline";
import { beforeAll, expect, test } from "vitest";
import { python, run, runCli } from "../support/processes.ts";
import { project, repository, writeFiles } from "../support/project.ts";
import { FORMATS, fixture, generateClients } from "./generated.ts";

const typed = (format) => `
from typing import assert_type

from shop_${format} import AsyncShopClient, CustomerServer, Order, Query, ShopClient
from typeferry.rpc import Http, Stdio


class Asking:
    async def confirm(self, params: object) -> bool:
        return True


class Partial:
    def __init__(self) -> None:
        self.customer = Asking()


class Whole(Partial):
    def progress(self, done: float, what: str) -> None: ...


class Mistaken(Partial):
    def progress(self, done: str, what: str) -> None: ...


async def use(shop: ShopClient, query: Query) -> None:
    assert_type(shop.get_order(7), Order)
    assert_type(shop.admin.cache.clear(all=True, timeout=1), bool)
    async with AsyncShopClient(Stdio(["shop"]), server=CustomerServer(Whole())) as other:
        assert_type(await other.search(query), list[Order])
    CustomerServer.partial(Partial())
    ShopClient(Http("url")).get_order("7")  # wrong
    shop.positional("a", None, 1)  # wrong
    print(shop.last_seen() + 1)  # wrong
    shop.admin.missing()  # wrong
    CustomerServer(Partial())  # wrong
    CustomerServer(Mistaken())  # wrong
`;

const root = project({ "pyrightconfig.json": JSON.stringify({ pythonVersion: "3.11" }) });
const wrong = FORMATS.flatMap((format) =>
  typed(format)
    .split("\n")
    .flatMap((line, at) => (line.endsWith("# wrong") ? `use_${format}.py:${at + 1}` : [])),
).sort();
const linesIn = (text, pattern) => [...new Set(text.match(pattern))].sort();

beforeAll(async () => {
  expect(await generateClients(root, "shop")).toEqual([]);
  const outputs = FORMATS.map((format) => ({ format, file: `awkward_${format}.py` }));
  const inputs = [fixture("awkward.ts")];
  expect((await generate({ root, inputs, services: ["Awkward"], outputs })).diagnostics).toEqual(
    [],
  );
  for (const format of FORMATS) writeFiles(root, { [`use_${format}.py`]: typed(format) });
});

test("mypy refuses a wrong argument, use of a result, or handler, and nothing else", () => {
  const { stdout } = run(python, ["-m", "mypy", "--strict", "."], { cwd: root });
  expect(linesIn(stdout, /^\S+(?=: error)/gm), stdout).toEqual(wrong);
});

test("so does pyright", () => {
  // It takes long over the runtime, which checkers.long.test.ts therefore covers.
  const files = FORMATS.map((format) => `use_${format}.py`);
  const pyright = join(repository, "tests/node_modules/pyright/index.js");
  const { stdout } = run(process.execPath, [pyright, "--pythonpath", python, ...files], {
    cwd: root,
  });
  expect(linesIn(stdout, /\w+\.py:\d+(?=:\d+ - (error|warning))/g), stdout).toEqual(wrong);
});

test("the clients and the runtime pass ruff's common rules", () => {
  const ruff = ["-m", "ruff", "check", "--isolated", "--output-format=json", "--exclude=use_*"];
  const rules = ["--select=E,F,I,UP,B,N", "--target-version=py311"];
  const findings = JSON.parse(run(python, [...ruff, ...rules], { cwd: root }).stdout);
  // The first line names the source, so its length depends on where the checkout is.
  expect(findings.filter(({ code, location }) => code !== "E501" || location.row > 1)).toEqual([]);
});

test.each(FORMATS)("in %s, names that Python or the runtime needs give way", (format) => {
  const script = join(repository, "tests/rpc/python/awkward_check.py");
  const env = { ...process.env, PYTHONPATH: root };
  const { stdout, stderr } = run(python, [script, `awkward_${format}`], { env });
  expect(stdout.replaceAll("\r", "") + stderr).toBe(
    "url list float property rpc_ class_ call2 init__ wait_closed_ get_url2 get_url call_2fa quote__ call tokens\nfull full_delta\n",
  );
});

test("signatures and docstrings read as if written by hand, and hide no module", async () => {
  const cwd = project({
    "api.ts": `export type Id = string;
export interface Api {
  collections: { list(): void };
  uuid(): Id;
  /** @param dryRun Does nothing.
   * @returns The totals. */
  count(dryRun: boolean, since: Date[], id: Id, note?: string | null): Record<string, number>;
}`,
    "show.py": `import inspect
from api import ApiClient, ApiHandler
print(*(name for name in vars(ApiClient) if name[0] != "_"))
print(inspect.getdoc(ApiClient.count))
print(*inspect.signature(ApiHandler.count).parameters.values(), sep="\\n")
print(inspect.signature(ApiClient.count).return_annotation)`,
  });
  const outputs = [{ format: "python", file: "api.py" }];
  const types = { Id: "uuid.UUID" };
  await generate({
    root: cwd,
    inputs: ["api.ts"],
    services: ["Api"],
    runtime: true,
    types,
    outputs,
  });
  const { stdout, stderr } = run(python, ["show.py"], { cwd });
  expect(stdout.replaceAll("\r", "") + stderr).toBe(`collections uuid_ count
Calls \`count\`.

Args:
    dry_run: Does nothing.

Returns:
    The totals.
self
dry_run: bool
since: list[str]
id: uuid.UUID
note: str | None = Ellipsis
dict[str, float]
`);
});

const API = "export interface Api { ping(): string }\nexport interface Other { a: 1 }";

test("the runtime has typeferry.rpc only where there are services, and needs no package for stdio", () => {
  const cwd = project({ "api.ts": API, "app/__init__.py": "" });
  runCli(["api.ts", "-o", "plain/api.py", "--runtime"], { cwd });
  expect(
    ["__init__.py", "rpc"].map((name) => existsSync(join(cwd, "plain/typeferry", name))),
  ).toEqual([true, false]);

  // Beside an `__init__.py`, the copy is part of the user's package.
  runCli(["api.ts", "-o", "app/api.py", "--service", "Api", "--runtime"], { cwd });
  expect(readFileSync(join(cwd, "app/api.py"), "utf8")).not.toContain("Other");
  // A second command for the same folder leaves the client what it needs.
  expect(runCli(["api.ts", "-o", "app/plain.py", "--runtime"], { cwd }).status).toBe(0);
  const serve =
    "from app.api import *; ApiServer(type('', (), {'ping': lambda _: 'pong'})()).serve_stdio()";
  const call = `import sys; from app.api import *; from app.typeferry.rpc import Stdio
print(ApiClient(Stdio([sys.executable, "-S", "-c", sys.argv[1]])).ping())`;
  const { stdout, stderr } = run(python, ["-S", "-W", "error", "-c", call, serve], { cwd });
  expect(stdout.trim() + stderr).toBe("pong");
});

test("a package with a service offers the types inside its params", () => {
  const cwd = project({
    "api.ts": `import type { Mode } from "./mode";
export interface Trip { mode: Mode } export interface Api { plan(trip: Trip): void }`,
    "mode.ts": 'export enum Mode { ByBike = "bike" }',
  });
  runCli(["api.ts", "-o", "fleet/", "--service", "Api", "--runtime"], { cwd });
  const script = "from fleet import Mode, Trip; print(Trip(mode=Mode.BY_BIKE)['mode'].value)";
  expect(run(python, ["-c", script], { cwd })).toMatchObject({ stdout: "bike\n", stderr: "" });
});

test.each(FORMATS)("in %s, a package has the clients too, also inside the user's own", (format) => {
  const cwd = project({
    "api.ts": `import type { Order } from "./order";
export interface Api { double(order: Order): { order: Order } }`,
    "order.ts": "export interface Order { count: number; parts?: Order[] }",
    "app/__init__.py": "",
    "serve.py": `from app.api import ApiServer
class Handler:
    def double(self, order):
        return {"order": {"count": 2 * dict(order)["count"], "parts": [order]}}
ApiServer(Handler()).serve_stdio()`,
    "call.py": `import sys
from app.api import ApiClient
from app.typeferry.rpc import Stdio
with ApiClient(Stdio([sys.executable, "serve.py"])) as api:
    print(dict(dict(api.double({"count": 2}))["order"])["count"])`,
  });
  const args = ["api.ts", "-f", format, "-o", "app/api/", "--service", "Api", "--runtime"];
  expect(runCli(args, { cwd })).toMatchObject({ status: 0, stderr: "" });
  const { stdout, stderr } = run(python, ["call.py"], { cwd });
  expect(stdout.trim() + stderr).toBe("4");
});

test.each([
  [["--service", "Api"], "No output has a use for the services"],
  [["--service", "Apo", "-f", "python"], 'Did you mean "Api"'],
  [["--service", "Other", "-f", "pydantic"], '"Other" has no member that can be called'],
  [["--service", "Api", "-f", "python", "--python-version", "3.7"], "need Python 3.8"],
])("%j is refused", (args, message) => {
  const { status, stdout, stderr } = runCli(["api.ts", ...args], {
    cwd: project({ "api.ts": API }),
  });
  expect({ failed: status !== 0, stdout }).toEqual({ failed: true, stdout: "" });
  expect(stderr).toContain(message);
});
