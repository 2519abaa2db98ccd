import { mkdirSync, readFileSync, rmSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { run, runCli } from "../../../tests/support/processes.ts";
import { project, writeFiles } from "../../../tests/support/project.ts";

function git(cwd, ...args) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  const { status, stdout, stderr } = run("git", [...identity, ...args], { cwd });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

function committed(files) {
  const top = project(files);
  git(top, "init", "-b", "main");
  git(top, "add", ".");
  git(top, "commit", "-m", "First");
  return top;
}

const againstMain = (cwd, ...inputs) => runCli(["diff", "--base", "main", ...inputs], { cwd });

/** An app whose types come from a path alias, a package of the workspace and an installed one. */
function workspace() {
  const top = committed({
    ".gitignore": "node_modules",
    "app/typeferry.config.json": '{ "inputs": ["src/api.ts", "src/extra.ts"] }',
    "app/tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./lib/*"] } } }',
    "app/lib/id.ts": "export type Id = string | number;",
    "app/src/extra.ts": "export type Extra = 1;",
    "app/src/api.ts": `import type { Id } from "@/id";
      import type { Kind } from "@shop/shared";
      import type { Money } from "money";
      export interface Order { id: Id; kind: Kind; total: Money }`,
    "shared/package.json": '{ "name": "@shop/shared", "types": "index.ts" }',
    "shared/index.ts": "export type Kind = 'a' | 'b';",
    "node_modules/money/index.d.ts": "export type Money = 7;",
  });
  mkdirSync(join(top, "node_modules/@shop"));
  symlinkSync(join(top, "shared"), join(top, "node_modules/@shop/shared"), "junction");
  return { top, cwd: join(top, "app") };
}

describe("--base", () => {
  test("reads the old imports, tsconfig and config, and touches nothing", () => {
    const { top, cwd } = workspace();
    writeFiles(top, {
      "app/typeferry.config.json": '{ "inputs": ["src/api.ts"] }',
      "app/tsconfig.json": '{ "compilerOptions": { "paths": { "@/*": ["./other/*"] } } }',
      "app/other/id.ts": "export type Id = string;",
      "shared/index.ts": "export type Kind = 'a';",
    });
    const status = git(top, "status", "--porcelain");
    const index = () => [
      readFileSync(join(top, ".git/index")),
      statSync(join(top, ".git/index")).mtimeMs,
    ];
    const before = index();
    const { stdout, stderr } = runCli(["diff", "--base", "main", "--json"], { cwd });
    expect(stderr).toBe("");
    expect(JSON.parse(stdout).changes.map((it) => [it.location.file, it.example])).toEqual([
      ["../shared/index.ts", { id: "", kind: "b", total: 7 }],
      ["other/id.ts", { id: 0, kind: "a", total: 7 }],
      ["src/extra.ts", undefined],
    ]);
    expect(index()).toEqual(before);
    expect(git(top, "status", "--porcelain")).toBe(status);
  });

  test("follows an input that was moved, and warns of one that is new", () => {
    const { top, cwd } = workspace();
    git(cwd, "mv", "src/api.ts", "src/orders.ts");
    writeFiles(top, {
      "app/lib/id.ts": "export type Id = string;",
      "app/new.ts": "export type N = 1;",
    });
    const result = runCli(["diff", "--base", "HEAD", "src/orders.ts", "new.ts"], { cwd });
    expect(result.stdout).toContain("Order.id: It no longer takes number.");
    expect(result.stderr).toContain('new.ts is not in "HEAD"');
  });

  test("follows an input whose move git does not see", () => {
    const top = committed({ "src/a.ts": "export type A = 1 | 2;", "src/b.ts": "" });
    rmSync(join(top, "src/a.ts"));
    writeFiles(top, { "api/a.ts": "export type A = 1;" });
    expect(againstMain(join(top, "api"), ".")).toMatchObject({
      stderr: "",
      stdout: expect.stringContaining("A: It no longer takes 2."),
    });
  });

  test("names a missing ref and a shallow clone", () => {
    const { top, cwd } = workspace();
    expect(runCli(["diff", "--base", "v9"], { cwd }).stderr).toContain('no commit "v9".');
    git(top, "commit", "--allow-empty", "-m", "Second");
    const clone = project();
    git(clone, "clone", "--depth", "1", `file://${top}`, ".");
    const result = runCli(["diff", "--base", "HEAD~1", "shared"], { cwd: clone });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("shallow clone") });
  });

  test("compares what only the old config chose, under another extension too", () => {
    const cwd = committed({
      "typeferry.config.json": '{ "inputs": ["a.ts"], "roots": ["A", "B"] }',
      "a.ts": "export type A = 1; export type B = 2; export type C = 3;",
    });
    git(cwd, "rm", "typeferry.config.json");
    writeFiles(cwd, {
      "typeferry.config.mjs": 'export default { inputs: ["a.ts"], roots: ["A"] };',
      "a.ts": "export type A = 1;",
    });
    expect(againstMain(cwd).stdout).toMatch(/breaking B: The type is gone.\n1 breaking/);
  });

  test("warns of an old config that does not load", () => {
    const cwd = committed({ "typeferry.config.json": "{", "a.ts": "export type A = 1;" });
    writeFiles(cwd, { "typeferry.config.json": '{ "inputs": ["a.ts"] }' });
    expect(againstMain(cwd)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("does not load"),
    });
  });

  test("finds the change from a hook, through a link, and in a folder that was moved", () => {
    const top = committed({
      "app/typeferry.config.json": '{ "inputs": ["src/*.ts"] }',
      "app/src/a.ts": "export type A = 1;",
      "app/src/b.ts": "export type B = 1;",
    });
    git(top, "rm", "app/src/b.ts");
    const found = { status: 1, stderr: "", stdout: expect.stringContaining("B: The type is gone") };
    const env = { ...process.env, GIT_DIR: join(top, ".git") };
    expect(runCli(["diff", "--base", "main"], { cwd: join(top, "app"), env })).toMatchObject(found);
    const link = join(project(), "link");
    symlinkSync(top, link, "junction");
    expect(againstMain(top, join(link, "app/src"))).toMatchObject(found);
    git(top, "mv", "app", "web");
    expect(againstMain(join(top, "web"))).toMatchObject(found);
    expect(againstMain(top, "web/src/*.ts")).toMatchObject(found);
  });

  test("reads a built package from its old source, also after a move", () => {
    const top = committed({
      ".gitignore": "node_modules\ndist",
      "app/api.ts": 'import type { Kind } from "shared"; export type Order = { kind: Kind };',
      "lib/package.json": '{ "name": "shared", "exports": { "types": "./dist/index.d.ts" } }',
      "lib/src/index.ts": 'export * from "./kind.js";',
      "lib/src/kind.ts": "export type Kind = 1 | 2;",
      "lib/dist/index.d.ts": "export type Kind = 1 | 2;",
    });
    git(top, "mv", "lib", "shared");
    mkdirSync(join(top, "node_modules"));
    symlinkSync(join(top, "shared"), join(top, "node_modules/shared"), "junction");
    expect(againstMain(top, "app")).toMatchObject({ status: 0, stderr: "" });
    writeFiles(top, { "shared/src/kind.ts": "export type Kind = 1;" });
    expect(againstMain(top, "app").stderr).toContain(
      "kind.ts has changed since its package was built",
    );
    writeFiles(top, { "shared/dist/index.d.ts": "export type Kind = 1;" });
    expect(againstMain(top, "app")).toMatchObject({
      stderr: "",
      stdout: expect.stringContaining("no longer takes 2"),
    });
  });

  test("takes generated types as they are now, and says so", () => {
    const top = committed({
      ".gitignore": "generated",
      "api.ts": 'import type { Role } from "./generated/db"; export type User = { role: Role };',
      "generated/db.ts": "export type Role = 1 | 2;",
    });
    expect(againstMain(top, "api.ts")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("Git ignores generated/db.ts"),
    });
  });
});
