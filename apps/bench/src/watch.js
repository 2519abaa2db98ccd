import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, mkdtempSync, readFileSync, watch, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout } from "node:timers/promises";
import {
  here,
  mb,
  median,
  medianTimes,
  memoryOfTree,
  ms,
  printTable,
  scratch,
  times,
  typeferry,
} from "./measure.js";

/**
 * Runs the command with `--watch`, and saves a file again and again with another addition. Gives
 * the time from each save to the output that shows it, and the memory after it.
 * @param {{ args: string[], edited: string, output: string, edits: number, addition(text: string): string }} work
 */
export async function watchEdits({ args, edited, output, edits, addition }) {
  const source = readFileSync(edited, "utf8");
  const [command, ...rest] = typeferry(...args, "--watch");
  const child = spawn(command, rest, { cwd: scratch, stdio: ["ignore", "ignore", "pipe"] });
  for (let said = ""; !said.includes("Watching"); ) said += await once(child.stderr, "data");
  child.stderr.resume();
  const folder = watch(dirname(output));
  const delays = [];
  const memory = [];
  for (let edit = 1; edit <= edits; edit++) {
    // A person saves again only after the watcher has come to rest.
    await setTimeout(40 + (delays.at(-1) ?? 0));
    const start = performance.now();
    writeFileSync(edited, `${source}\n${addition(`number ${edit}`)}\n`);
    while (!readFileSync(output, "utf8").includes(`"number ${edit}"`)) await once(folder, "change");
    delays.push(performance.now() - start);
    memory.push(memoryOfTree(child.pid ?? 0));
  }
  folder.close();
  child.kill();
  return { delays, memory };
}

export async function run() {
  const cwd = mkdtempSync(join(scratch, "watch-"));
  const [input, output] = [join(cwd, "orders.ts"), join(cwd, "orders.py")];
  copyFileSync(here("fixtures/orders.ts"), input);
  const [cold = 0] = medianTimes([typeferry(input, "-o", "orders.py")]);
  const { delays, memory } = await watchEdits({
    args: [input, "-o", output],
    edited: input,
    output,
    edits: 500,
    addition: (text) => `export type Edit = "${text}";`,
  });
  const [early = 0, late = 0] = [memory[19], memory.at(-1)];
  printTable(
    ["Watch mode", "Measured", "Beside", "Ratio"],
    [
      [
        "from a save to the written output",
        ms(median(delays)),
        `a cold run, ${ms(cold)}`,
        `${times(cold / median(delays))} as fast`,
      ],
      [
        "memory of Node and the compiler after 500 edits",
        mb(late),
        `after 20, ${mb(early)}`,
        times(late / early),
      ],
    ],
  );
}
