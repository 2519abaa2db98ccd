import { existsSync, readdirSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { install } from "../plugin/bundlers.ts";
import { run, runPython } from "../support/processes.ts";
import { project, repository } from "../support/project.ts";
import { blocksIn, contents, shell } from "./running.ts";

const { "client/protocol.py": after, commands, printed, ...files } = blocksIn("README.md");
const start = () => install(project(files), "typeferry", "unplugin-typeferry", "webpack");

test("the README's commands give its Python, which prints its error", () => {
  const cwd = start();
  expect(shell(commands.replaceAll("npx ", ""), cwd)).toMatchObject({ status: 0, stderr: "" });
  expect(contents(cwd, "client/protocol.py")).toBe(after);
  expect(runPython("import main", { cwd: join(cwd, "client"), env: process.env })).toBe(printed);
});

test("the README's Vite and webpack configs build", () => {
  const cwd = start();
  const vite = join(repository, "tests/node_modules/vite/bin/vite.js");
  expect(run(process.execPath, [vite, "build", "--ssr", "src/index.mjs"], { cwd }).status).toBe(0);
  expect(contents(cwd, "client/protocol.py")).toBe(after);
  rmSync(join(cwd, "dist"), { recursive: true });
  const build =
    'require("webpack")(require("./webpack.config.cjs"), () => require("./dist/main.js"))';
  expect(run(process.execPath, ["-e", build], { cwd }).stdout).toBe("One checkout.\n");
  expect(contents(cwd, "dist/protocol.py")).toBe(after);
});

test("every link in the manual leads to a file", () => {
  const pages = [
    "README.md",
    "CONTRIBUTING.md",
    ...readdirSync(join(repository, "docs"))
      .filter((name) => name.endsWith(".md"))
      .map((name) => `docs/${name}`),
  ];
  const broken = pages.flatMap((page) =>
    (
      contents(repository, page)
        .replace(/^```[\s\S]*?^```|`[^`\n]*`/gm, "")
        .match(/(?<=\]\()(?!https?:)[^)#]+/g) ?? []
    )
      .filter((link) => !existsSync(join(repository, dirname(page), link)))
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
});
