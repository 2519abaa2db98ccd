import { spawn, spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** @typedef {[string, ...string[]]} Command */

/** @param {string} path */
export const here = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
/** @param {string[]} args @returns {Command} */
export const typeferry = (...args) => [
  process.execPath,
  here("node_modules/typeferry/bin/typeferry.cjs"),
  ...args,
];

export const RUNS = Number(process.env.RUNS ?? 5);
export const scratch = mkdtempSync(join(tmpdir(), "typeferry-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

/** @param {number[]} values */
export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[(sorted.length - 1) >> 1] ?? 0) + (sorted[sorted.length >> 1] ?? 0)) / 2;
}

/** Removes what a command wrote, which fails if it wrote nothing. @param {string[]} args */
function takeOutput(args) {
  const output = args.find((_, index) => ["-o", "--out"].includes(args[index - 1] ?? ""));
  if (output) rmSync(join(scratch, output), { recursive: true });
}

/**
 * Runs the commands in turn, so that all meet the same machine, and gives each one's median time
 * in ms. One round before that warms the file system's cache. Each run starts with no output.
 * @param {Command[]} commands
 */
export function medianTimes(commands, runs = RUNS, goodStatuses = [0]) {
  /** @type {number[][]} */
  const times = commands.map(() => []);
  for (let round = 0; round <= runs; round++) {
    for (const [index, [command, ...args]] of commands.entries()) {
      const start = performance.now();
      const { status, stderr } = spawnSync(command, args, {
        cwd: scratch,
        stdio: ["ignore", "ignore", "pipe"],
        maxBuffer: 2 ** 28,
      });
      if (round > 0) times[index]?.push(performance.now() - start);
      if (!goodStatuses.includes(status ?? -1))
        throw new Error(`${args.join(" ")} failed:\n${stderr}`);
      takeOutput(args);
    }
  }
  return times.map(median);
}

/**
 * The resident memory in MB of a process and all below it, from Linux's /proc.
 * @param {number} pid @returns {number}
 */
export function memoryOfTree(pid) {
  try {
    const kilobytes = /VmRSS:\s+(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))?.[1] ?? 0;
    const children = readdirSync(`/proc/${pid}/task`).flatMap((task) =>
      readFileSync(`/proc/${pid}/task/${task}/children`, "utf8").split(" ").filter(Boolean),
    );
    return children.reduce(
      (sum, child) => sum + memoryOfTree(Number(child)),
      Number(kilobytes) / 1024,
    );
  } catch {
    return 0;
  }
}

/**
 * The most memory in MB that a command's processes hold together. Polling costs time, so this is a run of its own.
 * @param {Command} command @returns {Promise<number>}
 */
export function peakMemory([command, ...args]) {
  const child = spawn(command, args, { cwd: scratch, stdio: "ignore" });
  let peak = 0;
  let before = 0;
  const poll = setInterval(() => {
    const now = memoryOfTree(child.pid ?? 0);
    // Two readings must agree, since a child shows its parent's memory until it has started its program.
    peak = Math.max(peak, Math.min(before, now));
    before = now;
  }, 2);
  return new Promise((resolve) =>
    child.on("exit", () => {
      clearInterval(poll);
      takeOutput(args);
      resolve(peak);
    }),
  );
}

/** @param {string[]} head @param {(string | number)[][]} rows */
export function printTable(head, rows) {
  console.log(
    [head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n"),
    "\n",
  );
}

export const ms = (/** @type {number} */ time) => `${time.toFixed(time < 100 ? 1 : 0)} ms`;
export const mb = (/** @type {number} */ size) => `${size.toFixed(0)} MB`;
export const times = (/** @type {number} */ ratio) => `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;
