import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { medianTimes, peakMemory, printTable, scratch, times, typeferry } from "./measure.js";

/** @param {number} count @param {(index: number) => string} line */
const lines = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join("\n");

/** @type {Record<string, [number, (count: number) => Record<string, string>]>} */
const AXES = {
  declarations: [
    2000,
    (count) => ({
      "main.ts": lines(
        count,
        (i) =>
          `/** Number ${i}. */ export interface T${i} { a: string; b?: T${i >> 1}[]; c: { d: 1 | 2 } }`,
      ),
    }),
  ],
  files: [
    200,
    (count) => ({
      "main.ts": lines(count, (i) => `export * from "./f${i}";`),
      ...Object.fromEntries(
        Array.from({ length: count }, (_, i) => [
          `f${i}.ts`,
          `${i ? `import type { T${i >> 1} } from "./f${i >> 1}";` : ""} export interface T${i} { a: string; b?: T${i >> 1} }`,
        ]),
      ),
    }),
  ],
  "members of an interface": [
    2000,
    (count) => ({
      "main.ts": `export interface T {\n${lines(count, (i) => `m${i}: string;`)}\n}\nexport type P = Partial<T>;`,
    }),
  ],
  "members of a union": [
    2000,
    (count) => ({
      "main.ts": `export type T =\n${lines(count, (i) => `| { tag: "t${i}"; v: number }`)};\nexport type K = T["tag"];`,
    }),
  ],
  "links of a chain": [
    500,
    (count) => ({
      "main.ts": `${lines(count, (i) => `export interface T${i} { next: T${i + 1} }`)}\nexport type T${count} = null;`,
    }),
  ],
};
const FORMATS = ["json", "model", "schema", "python", "pydantic"];

/** @param {Record<string, string>} files */
function write(files) {
  const folder = mkdtempSync(join(scratch, "scale-"));
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  return join(folder, "main.ts");
}

export async function run() {
  const rows = [];
  for (const [axis, [count, make]] of Object.entries(AXES)) {
    const [small, large] = [write(make(count)), write(make(10 * count))];
    const row = [`${axis}, ${count} to ${10 * count}`];
    for (const format of FORMATS) {
      const [few, many] = [typeferry(small, "-f", format), typeferry(large, "-f", format)];
      const [short = 0, long = 0] = medianTimes([few, many], 1);
      row.push(
        `${times(long / short)} / ${times((await peakMemory(many)) / (await peakMemory(few)))}`,
      );
    }
    rows.push(row);
  }
  printTable(["Ten times the input: time / memory", ...FORMATS], rows);
}
