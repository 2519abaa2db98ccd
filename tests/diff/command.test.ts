import { mkdirSync, readFileSync, statSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { diff } from "typeferry";
import { describe, expect, test } from "vitest";
import { blocksIn } from "../cli/running.ts";
import { run, runCli } from "../support/processes.ts";
import { project, writeFiles } from "../support/project.ts";

const page = blocksIn("docs/diff.md");
const sides = { "old.ts": page["old.ts"], "new.ts": page["new.ts"] };

describe("two inputs", () => {
  const cwd = project(sides);
  const typeferry = (...args) => runCli(["diff", ...args], { cwd });

  test("give what docs/diff.md shows, from the command and the library", async () => {
    expect(typeferry("old.ts", "new.ts")).toMatchObject({
      status: 1,
      stdout: page.report,
      stderr: "",
    });
    const { changes } = JSON.parse(typeferry("old.ts", "new.ts", "--json").stdout);
    expect(changes[0]).toEqual(JSON.parse(page.json).changes[0]);
    const result = await diff({ root: cwd, old: ["old.ts"], inputs: ["new.ts"] });
    expect(result).toEqual({ ok: false, changes, diagnostics: [] });
  });

  test("may be a stored model and standard input", () => {
    runCli(["old.ts", "-f", "model", "-o", "old.json"], { cwd });
    const result = runCli(["diff", "old.json", "-"], { cwd, input: sides["old.ts"] });
    expect(result).toMatchObject({ status: 0, stdout: "No breaking changes.\n" });
  });

  test("may lack a chosen type, unless both do", () => {
    writeFiles(cwd, { "renamed.ts": sides["old.ts"].replaceAll("Order", "Purchase") });
    const gone = typeferry("old.ts", "renamed.ts", "--type", "Order");
    expect(gone).toMatchObject({ status: 1, stdout: expect.stringContaining('to "Purchase"') });
    expect(typeferry("old.ts", "renamed.ts", "--type", "Purchase").status).toBe(0);
    const unknown = typeferry("old.ts", "new.ts", "--type", "Ordr", "--json");
    expect(unknown).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining('"Order"'),
    });
  });

  test.each([
    [["old.ts"], 2, "OLD and NEW"],
    [["old.ts", "new.ts", "--direction", "up"], 2, "backward, forward or both"],
    [["old.ts", "new.ts", "--extra-keys", "no"], 2, "--extra-keys"],
    [["old.ts", "nwe.ts"], 1, "missing-input"],
    [["--base", "main", "new.ts"], 1, "not a git repository"],
  ])("%j is refused", (args, status, text) => {
    expect(typeferry(...args)).toMatchObject({
      status,
      stdout: "",
      stderr: expect.stringContaining(text),
    });
  });
});

function git(cwd, ...args) {
  const identity = ["-c", "user.name=Test", "-c", "user.email=test@example.com"];
  const { status, stdout, stderr } = run("git", [...identity, ...args], { cwd });
  if (status !== 0) throw new Error(stderr);
  return stdout;
}

/** An app whose types come from a path alias, a package of the workspace and an installed one. */
function workspace() {
  const top = project({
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
  git(top, "init", "-b", "main");
  git(top, "add", ".");
  git(top, "commit", "-m", "First");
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

  test("names a missing ref and a shallow clone", () => {
    const { top, cwd } = workspace();
    expect(runCli(["diff", "--base", "v9"], { cwd }).stderr).toContain('no commit "v9".');
    git(top, "commit", "--allow-empty", "-m", "Second");
    const clone = project();
    git(clone, "clone", "--depth", "1", `file://${top}`, ".");
    const result = runCli(["diff", "--base", "HEAD~1", "shared"], { cwd: clone });
    expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("shallow clone") });
  });
});
