import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, watch, writeFileSync } from "node:fs";
import { join } from "node:path";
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

export async function run() {
  const cwd = mkdtempSync(join(scratch, "watch-"));
  const [input, output] = [join(cwd, "orders.ts"), join(cwd, "orders.py")];
  const source = readFileSync(here("fixtures/orders.ts"), "utf8");
  writeFileSync(input, source);
  const [cold = 0] = medianTimes([typeferry(input, "-o", "orders.py")]);

  const [command, ...args] = typeferry(input, "-o", output, "--watch");
  const child = spawn(command, args, { cwd, stdio: ["ignore", "ignore", "pipe"] });
  for (let said = ""; !said.includes("Watching"); ) said += await once(child.stderr, "data");
  child.stderr.resume();
  const folder = watch(cwd);
  const memory = () =>
    memoryOfTree(child.pid ?? 0, "VmRSS").reduce((sum, [, size]) => sum + size, 0);
  const delays = [];
  let early = 0;
  for (let edit = 1; edit <= 500; edit++) {
    // A person saves again only after the watcher has come to rest.
    await setTimeout(40);
    const start = performance.now();
    writeFileSync(input, `${source}\nexport type Edit = "number ${edit}";\n`);
    while (!readFileSync(output, "utf8").includes(`"number ${edit}"`)) await once(folder, "change");
    delays.push(performance.now() - start);
    if (edit === 20) early = memory();
  }
  const late = memory();
  folder.close();
  child.kill();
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
