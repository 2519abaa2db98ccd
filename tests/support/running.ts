import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished, vi } from "vitest";
import { cli, run } from "./processes.ts";
import { repository } from "./project.ts";

/** Waits until `check` stops throwing. */
export const eventually = (check, timeout = 40_000) => vi.waitFor(check, { timeout, interval: 20 });

export const contents = (...path) =>
  existsSync(join(...path)) ? readFileSync(join(...path), "utf8") : undefined;

/** Starts Node in a process group of its own, so that all that it starts can be found again. */
export function start(args, { node = process.execPath, ...options } = {}) {
  const env = { ...process.env, NODE_ENV: undefined, NO_COLOR: "1", ...options?.env };
  const child = spawn(node, args, { detached: true, ...options, env });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      log += text;
    });
  }
  const processes = () =>
    run("ps", ["-A", "-o", "pid=,pgid=,stat=,args="])
      .stdout.split("\n")
      .map((line) => line.trim().split(/\s+/))
      .filter(([, group, state]) => Number(group) === child.pid && !state.startsWith("Z"))
      .map(([pid, , , command]) => ({ pid: Number(pid), command }));
  onTestFinished(({ task }) => {
    if (task.result?.state === "fail") console.error(log);
    for (const { pid } of processes()) process.kill(pid, "SIGKILL");
  });
  return {
    child,
    processes,
    compilers: () => processes().filter(({ command }) => /typescript.*ts(c|go)$/.test(command)),
    exited: once(child, "close").then(([status, signal]) => status ?? signal),
    log: () => log,
    /** Gives a function for all that is printed from now on. */
    mark() {
      const from = log.length;
      return () => log.slice(from);
    },
  };
}

/** The code blocks of a page, by the name that follows their language, or else by language. */
export const blocksIn = (path) =>
  Object.fromEntries(
    Array.from(
      contents(repository, path).matchAll(/^```(\w+) ?(.*)\n((?:.*\n)*?)```/gm),
      (block) => [block[2] || block[1], block[3]],
    ),
  );

export const shell = (script, cwd) =>
  run("sh", ["-ec", `typeferry() { "${process.execPath}" "${cli}" "$@"; }\n${script}`], { cwd });
