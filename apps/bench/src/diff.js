import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { here, medianTimes, ms, printTable, scratch, times, typeferry } from "./measure.js";

/** @param {string} name @param {string} text */
function write(name, text) {
  writeFileSync(join(scratch, name), text);
  return name;
}

/** @param {number} count @param {(index: number) => string} line */
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** Each makes `count` types that all reach each other. `value(index)` is what the two sides differ in. */
const CYCLES = {
  /** @param {number} count @param {(index: number) => string} value */
  ring: (count, value) =>
    lines(
      count,
      (i) =>
        `export interface T${i} { v: ${value(i)}; next?: T${(i + 1) % count}; far: T${(i * 7) % count}[] }`,
    ),
  /** @param {number} count @param {(index: number) => string} value */
  "syntax tree": (count, value) =>
    `export type Tree = ${lines(count, (i) => `| T${i}`)};\n${lines(
      count,
      (i) => `export interface T${i} { kind: "t${i}"; v: ${value(i)}; child: Tree | null }`,
    )}`,
};

/** A diff exits with 1 when it finds a break, and converting with 0. */
const STATUSES = [0, 1];

export function run() {
  const protocol = readFileSync(here("node_modules/devtools-protocol/types/protocol.d.ts"), "utf8");
  let seen = 0;
  const edited = protocol.replace(/\?: /g, (mark) => (seen++ % 20 === 0 ? ": " : mark));
  const sides = [write("old.d.ts", protocol), write("new.d.ts", edited)];
  const [compared = 0, ...converted] = medianTimes(
    [typeferry("diff", ...sides), ...sides.map((side) => typeferry(side, "-f", "python"))],
    undefined,
    STATUSES,
  );
  const both = converted.reduce((sum, time) => sum + time, 0);
  const rows = [
    [
      "`devtools-protocol`, with one optional key in 20 made required",
      ms(compared),
      `both sides to Python, ${ms(both)}`,
      times(compared / both),
    ],
  ];
  for (const [name, make] of Object.entries(CYCLES)) {
    for (const [changed, every] of /** @type {const} */ ([
      ["one", Infinity],
      ["one in 10", 10],
    ])) {
      const commands = [500, 5000].map((count) => {
        const before = make(count, () => "1 | 2");
        const after = make(count, (index) => (index % every === 0 ? "1" : "1 | 2"));
        return typeferry("diff", write(`old${count}.ts`, before), write(`new${count}.ts`, after));
      });
      const [few = 0, many = 0] = medianTimes(commands, 1, STATUSES);
      const work = `A ${name} of 5,000 types, ${changed} changed`;
      rows.push([work, ms(many), `of 500, ${ms(few)}`, times(many / few)]);
    }
  }
  printTable(["Diff of", "Time", "Beside", "Ratio"], rows);
}
