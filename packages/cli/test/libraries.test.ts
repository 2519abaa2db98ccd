// The command on projects that use real libraries: a web framework, and a schema library.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runCli, runPython } from "../../../tests/support/processes.ts";
import { project, repository } from "../../../tests/support/project.ts";

function projectWithPackages(files) {
  const cwd = project(files);
  symlinkSync(join(repository, "tests/node_modules"), join(cwd, "node_modules"), "junction");
  return cwd;
}

const headlines = ({ stderr }) => stderr.split("\n").filter((line) => /^\S+:\d+:\d+ /.test(line));

const verdicts = (cwd, type, values) =>
  runPython(
    `import json, out
from typeferry import is_valid
print([is_valid(value, out.${type}) for value in json.loads('${JSON.stringify(values)}')])`,
    { cwd },
  ).trim();

const router = `import { Hono } from "hono";
import { hc, type InferResponseType } from "hono/client";
const app = new Hono()
  .get("/posts", (c) => c.json([{ id: 1, at: new Date() }]))
  .post("/posts", (c) => c.json({ ok: true }, 201));
export type App = typeof app;
const client = hc<App>("/");
export type Posts = InferResponseType<typeof client.posts.$get>;
`;

test("a router's warnings are one, at the user's line", () => {
  const cwd = projectWithPackages({ "app.ts": router });
  const result = runCli(["app.ts", "-o", "out.py"], { cwd });
  expect(headlines(result)).toEqual([
    expect.stringMatching(/^app\.ts:6:13 warning package-warnings: "App" .* "hono"/),
  ]);
  expect(result.stderr).toMatch(/--type.*--style pythonic/);
  expect(runCli(["app.ts", "-o", "out.py", "--strict"], { cwd }).status).toBe(1);
  const env = { ...process.env, TYPEFERRY_DEBUG: "1" };
  expect(headlines(runCli(["app.ts", "-o", "out.py"], { cwd, env })).length).toBeGreaterThan(100);
});

test.each([
  ["--type", "Posts"],
  ["--style", "pythonic"],
])("with %s %s, a route's response converts without a warning", (...flags) => {
  const cwd = projectWithPackages({ "app.ts": router });
  expect(runCli(["app.ts", "-o", "out.py", "--strict", ...flags], { cwd }).status).toBe(0);
  const values = [[{ id: 1, at: "2026" }], [{ id: 1, at: 0 }], [{ at: "2026" }]];
  expect(verdicts(cwd, "Posts", values)).toBe("[True, False, False]");
});

test("warnings are gathered by package, and not for a package that is an input", () => {
  const cwd = project({
    "main.ts": `import type { A } from "@scope/a"; import type { B } from "b";
      export interface Order {
        a: A;
        b: B;
      }`,
    "node_modules/@scope/a/index.d.ts": "export interface A { x: Lost1; y: Lost2 }",
    "node_modules/b/index.d.ts": "export interface B { x: Lost3 }",
  });
  expect(headlines(runCli(["main.ts", "-f", "python"], { cwd }))).toEqual([
    expect.stringMatching(/^node_modules\/b\/index\.d\.ts:1:\d+ warning unresolved-type/),
    expect.stringMatching(/^main\.ts:3:9 warning package-warnings: "Order\.a" .* "@scope\/a"/),
  ]);
  const direct = runCli(["node_modules/@scope/a/index.d.ts", "-f", "python"], { cwd });
  expect(headlines(direct)).toHaveLength(2);
});

test("--run-schemas carries the checks of zod into Python", () => {
  const cwd = projectWithPackages({
    "user.ts": `import { z } from "zod";
      export const User = z.object({ age: z.int().min(0), email: z.email() });`,
  });
  expect(runCli(["user.ts", "-o", "out.py", "--run-schemas", "--strict"], { cwd }).status).toBe(0);
  const user = { age: 1, email: "ann@example.com" };
  const values = [user, { ...user, age: -1 }, { ...user, age: 1.5 }, { ...user, email: "ann" }];
  expect(verdicts(cwd, "User", values)).toBe("[True, False, False, False]");
});
