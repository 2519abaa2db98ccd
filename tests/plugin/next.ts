import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { repository, writeFiles } from "../support/project.ts";
import { contents, eventually, start } from "../support/running.ts";
import { complete } from "./bundlers.ts";
import { count, freePort, offline, textAt } from "./frameworks.ts";

const example = join(repository, "apps/example-next");
const next = join(example, "node_modules/next/dist/bin/next");

/** How many milliseconds webpack may take over the first page, on a busy machine. */
const FIRST_COMPILE = 120_000;

export const leaf = (key) => ({ "src/leaf.ts": `export interface Leaf { ${key}: string }` });
const protocol = `import type { Leaf } from "./leaf";
import type { Late } from "./late";
/** One checkout. */
export interface Order { leaf: Leaf; late: Late; lost: Lost }`;

/** A copy of the example. Turbopack follows no link out of the workspace, so it is inside ours. */
export function nextApp(files = {}) {
  mkdirSync(join(repository, ".tmp"), { recursive: true });
  const cwd = mkdtempSync(join(repository, ".tmp/next-"));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true, maxRetries: 5 }));
  const filter = (path) => !/(node_modules|\.next|out|\.d\.ts)$/.test(path);
  cpSync(example, cwd, { recursive: true, filter });
  symlinkSync(join(example, "node_modules"), join(cwd, "node_modules"), "junction");
  writeFiles(cwd, files);
  return cwd;
}

export const withGaps = { "src/protocol.ts": `// @ts-nocheck\n${protocol}`, ...leaf("first") };

/** Builds from another folder, as `next build apps/web` does. */
export const nextBuild = (app, bundler) =>
  complete([next, "build", app, `--${bundler}`], { cwd: repository, env: offline });

export async function nextDev(cwd, bundler) {
  const port = await freePort();
  const args = [next, "dev", `--${bundler}`, "--hostname", "127.0.0.1", "--port", port];
  const running = start(args, { cwd, env: offline });
  return {
    running,
    port,
    /** Waits until the page and the output both have the key. */
    shows: (key) =>
      eventually(async () => {
        expect(await textAt(port)).toContain(`${key}: `);
        expect(contents(cwd, "out/protocol.py")).toContain(`${key}: `);
      }, FIRST_COMPILE),
    async stop() {
      running.child.kill("SIGINT");
      await running.exited;
      await eventually(() => expect(running.processes()).toEqual([]));
    },
  };
}

export async function followsEdits(bundler) {
  const cwd = nextApp(withGaps);
  const { running, shows, stop } = await nextDev(cwd, bundler);
  await shows("first");
  writeFiles(cwd, leaf("edited"));
  await shows("edited");
  await eventually(() => expect(contents(cwd, "src/typeferry-modules.d.ts")).toContain("edited"));
  writeFiles(cwd, { "src/leaf.ts": "export interface Leaf { a: ; }" });
  await eventually(() => expect(running.log()).toContain("leaf.ts:1:28"));
  writeFiles(cwd, leaf("mended"));
  await shows("mended");
  writeFiles(cwd, { "src/late.ts": "export interface Late { arrived: 1 }" });
  await shows("arrived");
  expect(count(running.log(), 'Cannot find "Lost"')).toBe(1);
  await stop();
}
