import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Reader } from "@typeferry/core";
import { expect, test } from "vitest";
import { casesFolder } from "../support/project.ts";
import { wrongVerdicts } from "./verdicts.ts";

const names = readdirSync(casesFolder)
  .filter((file) => file.endsWith(".json"))
  .map((file) => file.replace(".json", ""));
const reader = new Reader(casesFolder);
const results = reader.readEach(names.map((name) => ({ inputs: [`${name}.ts`], roots: ["Root"] })));
reader.close();

const cases = names.map((name, index) => ({
  name,
  model: results[index].model,
  ...JSON.parse(readFileSync(join(casesFolder, `${name}.json`), "utf8")),
}));

/** Ajv mishandles the keys `__proto__` and `""`. */
const beyondAjv = ["basic-key-proto", "empty-and-odd-keys"];

test.each([
  ["runtime", { pythonVersion: "3.11" }],
  ["runtime", { pythonVersion: "3.8" }],
  ["runtime", { enums: "literal", readonly: true }],
  ["ajv", { schemaDraft: "2020-12" }],
  ["ajv", { schemaDraft: "draft-07" }],
  ["jsonschema", { schemaDraft: "2020-12" }],
  ["jsonschema", { schemaDraft: "draft-07" }],
])("%s with %o gives every value of the cases its verdict", (validator, options) => {
  const jobs = cases
    .filter(({ name }) => validator !== "ajv" || !beyondAjv.includes(name))
    .map((each) => ({ ...each, validator, options }));
  expect(jobs.length).toBeGreaterThan(60);
  expect(wrongVerdicts(jobs)).toEqual([]);
});
