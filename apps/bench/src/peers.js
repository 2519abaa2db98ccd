import { copyFileSync } from "node:fs";
import { join } from "node:path";
import {
  here,
  mb,
  medianTimes,
  ms,
  peakMemory,
  printTable,
  scratch,
  times,
  typeferry,
} from "./measure.js";

/** A copy, so that no tool finds a tsconfig or packages beside it. @param {string} from @param {string} name */
function input(from, name) {
  copyFileSync(here(from), join(scratch, name));
  return join(scratch, name);
}

export async function run() {
  const vscode = input("node_modules/@types/vscode/index.d.ts", "vscode.d.ts");
  // quicktype finds no types in a file named .d.ts.
  const forQuicktype = input(
    "node_modules/devtools-protocol/types/protocol.d.ts",
    "for-quicktype.ts",
  );
  const devtools = input("node_modules/devtools-protocol/types/protocol.d.ts", "protocol.d.ts");
  const small = input("fixtures/orders.ts", "orders.ts");
  const node = process.execPath;
  const generator = here("node_modules/ts-json-schema-generator/bin/ts-json-schema-generator.js");
  /** @param {string} file @returns {import("./measure.js").Command} */
  const schemaPeer = (file) => [
    node,
    generator,
    "--path",
    file,
    "--no-type-check",
    "--out",
    "out.json",
  ];
  /** @type {[string, string, string, string, import("./measure.js").Command][]} */
  const works = [
    [
      "`@types/vscode` to Python",
      vscode,
      "python",
      "ts2python",
      [here("../../.venv/bin/ts2python"), vscode, "-o", "out"],
    ],
    [
      "`devtools-protocol` to a schema",
      devtools,
      "schema",
      "ts-json-schema-generator",
      schemaPeer(devtools),
    ],
    [
      "`devtools-protocol` to Python",
      devtools,
      "python",
      "quicktype",
      [
        node,
        here("node_modules/quicktype/dist/index.js"),

        forQuicktype,
        "-o",
        "out.py",
      ],
    ],
    ["a 20-line file to a schema", small, "schema", "ts-json-schema-generator", schemaPeer(small)],
  ];
  const rows = [];
  for (const [work, file, format, name, peer] of works) {
    const ours = typeferry(file, "-f", format, "-o", "out");
    const [own = 0, theirs = 0, bare = 0] = medianTimes([
      ours,
      peer,
      [node, here("src/bare.js"), file],
    ]);
    const memory = `${mb(await peakMemory(ours))} / ${mb(await peakMemory(peer))}`;
    rows.push([
      work,
      ms(own),
      `${name}, ${ms(theirs)}`,
      times(theirs / own),
      times(own / bare),
      memory,
    ]);
  }
  printTable(
    [
      "Work",
      "Typeferry",
      "Peer",
      "Faster by",
      "Time of the bare script",
      "Peak memory, ours / peer's",
    ],
    rows,
  );
}
