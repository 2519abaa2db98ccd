import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectCases } from "../support/fixtures.ts";
import { casesFolder } from "../support/project.ts";
import { compile } from "./tsc.ts";

const read = (file) => readFileSync(join(casesFolder, file), "utf8");
const all = readdirSync(casesFolder, { recursive: true });
const imported = all.filter(
  (file) => file.endsWith(".ts") && !all.includes(file.replace(/ts$/, "json")),
);
const singleFiles = all
  .filter((file) => file.endsWith(".json"))
  .map((file) => {
    const main = file.replace(/json$/, "ts");
    const files = Object.fromEntries([main, ...imported].map((each) => [each, read(each)]));
    return { name: file, files, inputs: [main], isModule: true, ...JSON.parse(read(file)) };
  });

test("the compiler gives each stored value its verdict, but for those in `unlikeTsc`", () => {
  const cases = [...singleFiles, ...projectCases]
    .map((each) => ({ ...each, main: each.inputs[0], values: [...each.accept, ...each.reject] }))
    .filter(({ values }) => values.length > 0);
  expect(cases.length).toBeGreaterThan(90);
  const found = compile(cases).map(({ verdicts, errors }, index) => {
    const { name, values, accept } = cases[index];
    const unlikeTsc = values.filter((_, at) => verdicts[at] !== at < accept.length);
    return { name, errors, unlikeTsc };
  });
  expect(found).toEqual(cases.map(({ name, unlikeTsc = [] }) => ({ name, errors: [], unlikeTsc })));
});
