import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { here, medianTimes, ms, printTable, RUNS, scratch, times } from "./measure.js";

/** A project whose entry imports `count` modules. @param {number} count @param {string} query */
function project(count, query) {
  const root = mkdtempSync(join(scratch, "vite-"));
  const types = readFileSync(here("fixtures/orders.ts"), "utf8");
  const names = Array.from({ length: count }, (_, index) => `m${index}`);
  for (const name of names)
    writeFileSync(
      join(root, `${name}.ts`),
      `${types}\nexport type ${name} = Order[];\nexport default "${name}";`,
    );
  writeFileSync(
    join(root, "main.js"),
    names.map((name) => `export { default as ${name} } from "./${name}.ts${query}";`).join("\n"),
  );
  return root;
}

/** @param {string} root @param {string[]} plugin @returns {import("./measure.js").Command} */
const build = (root, ...plugin) => [process.execPath, here("src/vite-build.js"), root, ...plugin];

export async function run() {
  const large = project(1000, "");
  const [idle = 0, without = 0] = medianTimes([build(large, "plugin"), build(large)], 3 * RUNS);
  const [one = 0, onePlain = 0, many = 0, manyPlain = 0] = medianTimes(
    [1, 200].flatMap((count) => [
      build(project(count, "?interfaces"), "plugin"),
      build(project(count, "")),
    ]),
    3 * RUNS,
  );
  printTable(
    ["Vite build", "Measured", "Beside", "Ratio"],
    [
      [
        "1,000 modules, plugin unused",
        ms(idle),
        `no plugin, ${ms(without)}`,
        times(idle / without),
      ],
    ],
  );
  const first = one - onePlain;
  const further = (many - manyPlain - first) / 199;
  console.log(
    `The first \`?interfaces\` import adds ${ms(first)}, and each further one ${ms(further)}.\n`,
  );
}
