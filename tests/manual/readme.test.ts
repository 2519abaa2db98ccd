import { existsSync, readdirSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { install } from "../plugin/bundlers.ts";
import { python, run } from "../support/processes.ts";
import { project, repository } from "../support/project.ts";
import { blocksIn, contents, shell } from "../support/running.ts";

const { after, ...files } = blocksIn("README.md");

const SERVER = `require("readline").createInterface(process.stdin).on("line", (line) => {
  const result = { status: "paid", lines: [] };
  console.log(JSON.stringify({ jsonrpc: "2.0", id: JSON.parse(line).id, result }));
});`;

test("the README's command gives its Python, whose client makes its call", () => {
  const cwd = project({ ...files, "server.js": SERVER });
  const [, command] = /`npx (typeferry .*?)`/.exec(contents(repository, "README.md"));
  expect(shell(command, cwd)).toMatchObject({ status: 0, stderr: "" });
  expect(contents(cwd, "shop.py")).toContain(after);
  expect(run(python, ["main.py"], { cwd })).toMatchObject({ stdout: "paid\n", stderr: "" });
});

test("the README's Vite config builds", () => {
  const entry = 'export { default } from "./shop.ts?interfaces=schema";';
  const cwd = install(project({ ...files, "src/index.js": entry }), "unplugin-typeferry");
  const vite = join(repository, "tests/node_modules/vite/bin/vite.js");
  expect(run(process.execPath, [vite, "build", "--ssr", "src/index.js"], { cwd }).status).toBe(0);
  expect(contents(cwd, "shop.py")).toContain(after);
});

test("the first page prints what it shows", () => {
  const blocks = blocksIn("docs/getting-started.md");
  const cwd = project(blocks);
  expect(shell(blocks.generate.replace("npx ", ""), cwd)).toMatchObject({ status: 0, stderr: "" });
  expect(run(python, ["client.py"], { cwd })).toMatchObject({ stdout: blocks.printed, stderr: "" });
});

const withoutCode = (page) => contents(repository, page).replace(/^```[\s\S]*?^```/gm, "");
const anchorsOf = (page) =>
  Array.from(withoutCode(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, "")
      .replaceAll(" ", "-"),
  );
const pages = readdirSync(join(repository, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);

test("every link in the manual leads to a file, and to a heading that it has", () => {
  const broken = ["README.md", "CONTRIBUTING.md", ...pages].flatMap((page) =>
    (
      withoutCode(page)
        .replace(/`[^`\n]*`/g, "")
        .match(/(?<=\]\()(?!https?:)[^)]+/g) ?? []
    )
      .filter((link) => {
        const [file, anchor] = link.split("#");
        const target = file ? join(dirname(page), file) : page;
        if (!existsSync(join(repository, target))) return true;
        return anchor !== undefined && !anchorsOf(target).includes(anchor);
      })
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});

test("the README links to every page", () => {
  expect(pages.filter((page) => !withoutCode("README.md").includes(`(${page})`))).toEqual([]);
});
