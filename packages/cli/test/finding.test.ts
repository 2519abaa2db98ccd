// How the command finds its config and its inputs.
import { chmodSync, mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli, runCli } from "../../../tests/support/processes.ts";
import { project, writeFiles } from "../../../tests/support/project.ts";
import { contents, eventually, start } from "../../../tests/support/running.ts";

const type = (name) => `export interface ${name} { key: string }`;
const typedef = (name) => `/** @typedef {{ key: string }} ${name} */\nexport {};`;

function namesFrom(cwd, ...args) {
  const { stdout, stderr } = runCli(args, { cwd });
  expect(stderr).toBe("");
  return Object.keys(JSON.parse(stdout)).sort();
}

describe("the config", () => {
  test("is the nearest above the working directory, inside the repository", () => {
    const cwd = project({
      "typeferry.config.json": '{ "inputs": ["top.ts"] }',
      "top.ts": type("Top"),
      "a/pyproject.toml": "[tool.ruff]\nnot TOML",
      "a/b/file": "",
      "near/typeferry.config.json": '{ "inputs": ["near.ts"] }',
      "near/near.ts": type("Near"),
      "near/c/file": "",
      "clone/.git/HEAD": "",
    });
    expect(namesFrom(join(cwd, "a/b"))).toEqual(["Top"]);
    expect(namesFrom(join(cwd, "near/c"))).toEqual(["Near"]);
    expect(runCli([], { cwd: join(cwd, "clone") }).status).toBe(2);
  });

  test("is not taken from a folder that all users share", () => {
    const cwd = project({
      "typeferry.config.json": '{ "inputs": ["a.ts"] }',
      "a.ts": type("A"),
      "mine/file": "",
    });
    chmodSync(cwd, 0o1777);
    expect(runCli([], { cwd: join(cwd, "mine") }).status).toBe(2);
    expect(namesFrom(cwd)).toEqual(["A"]);
  });

  test.for([
    '[tool.typeferry]\ninputs = ["a.ts"]\npython-version = "3.8"\ntypes = { my_id = "uuid.UUID" }\n[[tool.typeferry.outputs]]\nfile = "a.py"',
    '[tool]\r\nother.list = [1]\r\ntypeferry = { inputs = ["a.ts"], types.my_id = "uuid.UUID", outputs = [{ file = "a.py", python_version = "3.8" }] }',
  ])("can stand in pyproject.toml (%#)", (toml) => {
    const source = "type my_id = string; export interface A { id?: my_id }";
    const cwd = project({ "pyproject.toml": toml, "a.ts": source, "sub/file": "" });
    expect(runCli([], { cwd: join(cwd, "sub") })).toMatchObject({ status: 0, stderr: "" });
    expect(contents(cwd, "a.py")).toMatch(/UUID.*typing_extensions|typing_extensions.*UUID/s);
  });

  test.for([
    [
      '[tool.typeferry]\ninputs = ["a.ts"\nstrict = true',
      /^pyproject.toml:3:\d+ error invalid-config/,
    ],
    ['[tool.typeferry]\ninptus = ["a.ts"]', /"inptus" in pyproject.toml.*Did you mean "inputs"/s],
    ["[tool.typeferry]\npython-version = 3.10", /"python-version" in pyproject.toml.*in quotes/s],
    [
      "[[tool.typeferry.outputs]]\nmap-type = 1",
      /"outputs\[0\].map-type" in.*Did you mean "types"/s,
    ],
    ['[tool.typeferry.outputs]\nfile = "a.py"', /two brackets/],
    ["[tool.typeferry]\nline-length = 80\nline_length = 90", /"line-length" and "line_length"/],
    ["[tool.other]", /no table \[tool.typeferry\]/],
  ])("a fault in pyproject.toml is explained (%#)", ([toml, message]) => {
    const cwd = project({ "pyproject.toml": toml });
    const { status, stderr } = runCli(["--config", "pyproject.toml"], { cwd });
    expect(stderr).toMatch(message);
    expect(status).not.toBe(0);
  });
});

describe("a package as an input", () => {
  const exports = { ".": { types: "./api.d.ts" }, "./v2": "./src/v2.ts" };
  const store = "node_modules/.pnpm/api@1.2.3/node_modules/api";
  const cwd = project({
    [`${store}/package.json`]: JSON.stringify({ name: "@acme/api", exports }),
    [`${store}/api.d.ts`]: type("Main"),
    [`${store}/src/v2.ts`]: type("Second"),
    "node_modules/plain.js/package.json": "{}",
    "node_modules/@types/plain.js/index.d.ts": type("Plain"),
    "node_modules/untyped/package.json": "{}",
    "node_modules/untyped/index.js": "",
    "node_modules/local/index.d.ts": type("Installed"),
    "local/a.ts": type("Local"),
    "typeferry.config.json": "{}",
  });
  mkdirSync(join(cwd, "node_modules/@acme"));
  symlinkSync(join(cwd, store), join(cwd, "node_modules/@acme/api"), "junction");

  test("is resolved as an import is, unless a file or folder has the name", () => {
    const names = namesFrom(cwd, "@acme/api", "@acme/api/v2", "plain.js", "local");
    expect(names).toEqual(["Local", "Main", "Plain", "Second"]);
    const config = ["--config", "../typeferry.config.json"];
    expect(namesFrom(join(cwd, "local"), "@acme/api", ...config)).toEqual(["Main"]);
    const { stdout } = runCli(["@acme/api", "-f", "python"], { cwd });
    expect(stdout).toContain("from node_modules/@acme/api/api.d.ts.");
  });

  test("one without types is told from one that is absent", () => {
    expect(runCli(["untyped"], { cwd }).stderr).toContain("is installed, but");
    expect(runCli(["absent"], { cwd }).stderr).toContain("missing-input: Cannot find absent.");
  });
});

const mixed = {
  "src/a.ts": type("A"),
  "src/a.js": typedef("Compiled"),
  "src/Form.vue": `<script setup lang="ts">${type("Form")}</script>`,
  "src/Card.svelte": `<script lang="ts" module>${type("Card")}</script>`,
  "src/Static.svelte": "<p>No script</p>",
  "src/typed.mjs": typedef("Typed"),
  "src/plain.js": "export class Plain { key = 1 }",
};

test("folders and globs find components, and JavaScript that has types or is asked for", () => {
  const cwd = project(mixed);
  expect(namesFrom(cwd, "src")).toEqual(["A", "Card", "Form", "Typed"]);
  expect(namesFrom(cwd, "src/*", "!**/*.{vue,mjs}")).toEqual(["A", "Card"]);
  expect(namesFrom(cwd, "src/*.js")).toEqual(["Compiled", "Plain"]);
  expect(namesFrom(cwd, "src/*.{js,ts}")).toEqual(["A", "Plain"]);
});

test("what a folder finds beside TypeScript takes no name from it, and fails no run", () => {
  const cwd = project({
    "app/Button.vue": '<script setup lang="ts">interface Props { vue: 1 }</script>',
    "app/a.js": "/** An item. @typedef {{ js: 1 }} Item */\nexport {};",
    "app/Old.vue": '<script lang="coffee">f = -> 1</script>',
    "app/flow.js": "// @flow\n/** @typedef {string} Q */\nexport type A = {| a: Q |};",
    "lib/types.ts": `${type("Props")} ${type("Item")}`,
    "lib/venv/lib/python3.12/site-packages/widget/index.d.ts": type("Installed"),
  });
  const { stdout, stderr } = runCli(["app", "lib"], { cwd });
  expect(stderr).toBe("");
  const key = { key: { type: ["string"] } };
  expect(JSON.parse(stdout)).toEqual({
    Props: key,
    Item: key,
    "Button.Props": { vue: { type: ["1"] } },
    "a.Item": expect.anything(),
  });
});

test("an exclusion leaves out files of every kind", () => {
  const cwd = project({ ...mixed, "old/b.js": "export class Old { key = 1 }" });
  expect(namesFrom(cwd, "**/*.js", "!old")).toEqual(["Compiled", "Plain"]);
});

test("watch mode sees a package installed, and a script gain a type", async () => {
  const cwd = project(mixed);
  const running = start([cli, "src", "late", "-o", "all.json", "--watch"], { cwd });
  const has = (name) => eventually(() => expect(contents(cwd, "all.json")).toContain(name));
  await eventually(() => expect(running.log()).toContain("Watching"));
  writeFiles(cwd, {
    "node_modules/late/index.d.ts": type("Late"),
    "node_modules/late/package.json": "{}",
  });
  await has("Late");
  writeFiles(cwd, { "src/plain.js": typedef("Gained") });
  await has("Gained");
  writeFiles(cwd, { "src/Static.svelte": `<script lang="ts">${type("Scripted")}</script>` });
  await has("Scripted");
  writeFiles(cwd, {
    "node_modules/late/new.d.ts": type("Upgraded"),
    "node_modules/late/package.json": '{ "types": "new.d.ts" }',
  });
  await has("Upgraded");
});

test("watch mode tries again when the file that was in the way has gone", async () => {
  const cwd = project({ "a.ts": type("A"), "b.ts": type("B"), "out/a.py": "mine = 1" });
  const running = start([cli, "a.ts", "b.ts", "-o", "out/", "--watch"], { cwd });
  await eventually(() => expect(running.log()).toContain("Nothing written"));
  rmSync(join(cwd, "out/a.py"));
  await eventually(() => expect(contents(cwd, "out/a.py")).toContain("class A"));
  expect(running.log().match(/Nothing written/g)).toHaveLength(1);
});
