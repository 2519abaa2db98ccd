import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { python, run } from "../support/processes.ts";
import { project, repository } from "../support/project.ts";

const app = join(repository, "apps/rpc-demo");
const folder = project();
const executablePath =
  process.env.CHROMIUM ??
  process.env.PATH.split(delimiter)
    .map((each) => join(each, "chromium"))
    .find(existsSync);

let demo: ChildProcess;
let printed = "";
let url: string;
let browser: Browser;
let page: Page;

beforeAll(async () => {
  const filter = (path) =>
    !/node_modules|protocol\.py|client.typeferry/.test(path.slice(app.length));
  cpSync(app, folder, { recursive: true, filter });
  symlinkSync(join(app, "node_modules"), join(folder, "node_modules"), "junction");
  const env = { ...process.env, PYTHON: python };
  demo = spawn(process.execPath, ["start.js"], { cwd: folder, env });
  url = await new Promise((resolve, reject) => {
    const collect = (chunk) => {
      printed += chunk;
      const found = /Open (\S+) /.exec(printed);
      if (found) resolve(found[1]);
    };
    demo.stdout.on("data", collect);
    demo.stderr.on("data", collect);
    demo.on("exit", () => reject(new Error(printed)));
  });
  browser = await chromium.launch({ executablePath });
  page = await browser.newPage({ viewport: { width: 1280, height: 860 } });
  await page.goto(url);
});

afterAll(async () => {
  await browser?.close();
  demo?.kill();
});

async function send(method, params, reply) {
  const form = page.locator(`form[name=${method}]`);
  if (params) await form.getByRole("textbox").fill(params);
  await form.getByRole("button").click();
  await form.locator("output", { hasText: reply }).waitFor();
}

const mypy = () => run(python, ["-m", "mypy", "--strict", "client/main.py"], { cwd: folder });

test("the Python client calls its server, on the loopback address, and passes mypy", () => {
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:/);
  expect(printed).toContain("Dover to Calais: booked. DC-0915/37");
  expect(printed).toContain("Ostend to Dover: refused. Too few seats are left.");
  expect(mypy()).toMatchObject({ status: 0, stdout: expect.stringContaining("Success") });
});

test("the page lists the methods, shows the Python, and sends calls", async () => {
  await send("search", undefined, '"seatsLeft": 36');
  await send("book", undefined, '"booked"');
  expect(await page.locator("h3").allTextContents()).toEqual([
    "search(Search): Crossing[]",
    "book(Booking): Outcome",
  ]);
  const generated = readFileSync(join(folder, "client/protocol.py"), "utf8");
  expect(await page.locator("#python").textContent()).toBe(generated);
  // DEMO_PICTURE=docs/demo.png renews the README's picture.
  if (process.env.DEMO_PICTURE) {
    const booking = page.locator("#python .keyword", { hasText: "class" }).nth(2);
    await booking.evaluate((span) => span.parentElement.scrollTo(0, span.offsetTop - 150));
    await page.screenshot({ path: process.env.DEMO_PICTURE });
  }
  await send("book", '{"crossing": "DC-0915", "passenger": "Ada", "seats": 0}', "must be >= 1");
});

test.each([
  ["{", -32700],
  ["[]", -32600],
  ['{"jsonrpc": "2.0", "id": 1, "method": "toString"}', -32601],
  ['{"jsonrpc": "2.0", "id": 1, "method": "search", "params": {"origin": "Rome"}}', -32602],
])("the server answers %s with error %i", async (body, code) => {
  const headers = { "content-type": "application/json" };
  const response = await fetch(`${url}rpc`, { method: "POST", headers, body });
  expect(await response.json()).toMatchObject({ error: { code } });
});

test("a renamed field reaches the page and the server, and mypy refuses the old client", async () => {
  await page.evaluate("window.neverReloaded = true");
  const file = join(folder, "protocol.ts");
  writeFileSync(file, readFileSync(file, "utf8").replace(/passenger|seatsLeft/g, "$&Now"));
  await page.locator("#python", { hasText: "passengerNow" }).waitFor();
  await send("book", '{"crossing": "DC-0915", "passenger": "Ada", "seats": 1}', "passengerNow");
  expect(await page.evaluate("window.neverReloaded")).toBe(true);

  const generated = () => readFileSync(join(folder, "client/protocol.py"), "utf8");
  await expect.poll(generated, { timeout: 60_000 }).toContain("passengerNow");
  expect(mypy()).toMatchObject({ status: 1, stdout: expect.stringMatching(/main\.py.*passenger/) });
  // The server still sends `seatsLeft`, which the client's validation notices.
  const env = { ...process.env, no_proxy: "127.0.0.1" };
  const { stderr } = run(python, ["client/main.py", `${url}rpc`], { cwd: folder, env });
  expect(stderr).toMatch(/ValidationError.*\$\[0\]\.seatsLeftNow/s);
});

test("Ctrl-C stops it, with a page still open", async () => {
  demo.kill("SIGINT");
  expect(await once(demo, "close")).toEqual([0, null]);
  await expect(fetch(url)).rejects.toThrow();
});
