import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Reader } from "@typeferry/core";
import { expect } from "vitest";
import { runPython } from "../../../tests/support/processes.ts";
import {
  casesFolder,
  corpora,
  project,
  repository,
  writeFiles,
} from "../../../tests/support/project.ts";

export const fixtures = join(repository, "packages/emit-python/test/fixtures");

const caseNames = readdirSync(casesFolder)
  .filter((file) => file.endsWith(".ts"))
  .map((file) => file.slice(0, -3));
const moduleOfCase = (name) => `case_${name.replaceAll("-", "_")}`;

/** Source files by the name of the module that each becomes. */
export const cases = Object.fromEntries(
  caseNames.map((name) => [moduleOfCase(name), join(casesFolder, `${name}.ts`)]),
);
export const showcases = { data: join(fixtures, "data.ts"), api: join(fixtures, "api.ts") };
export const everything = { ...corpora, ...cases, ...showcases };

export const versions = [7, 8, 9, 10, 11, 12, 13, 14, 15].map((minor) => `3.${minor}`);

export function mapValues(object, change) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));
}

export function pick(object, keys) {
  return Object.fromEntries(keys.map((key) => [key, object[key]]));
}

export function readModels(sources) {
  const reader = new Reader(repository);
  try {
    const results = reader.readEach(Object.values(sources).map((file) => ({ inputs: [file] })));
    return Object.fromEntries(Object.keys(sources).map((name, at) => [name, results[at].model]));
  } finally {
    reader.close();
  }
}

/** A new folder with one module for each model. */
export function generate(emitter, models, options = {}) {
  const files = Object.entries(models).map(([name, model]) => [
    `${name}.py`,
    emitter.emit(model, options).text,
  ]);
  return project(Object.fromEntries(files));
}

function checksOf(module, type, { accept, reject }) {
  return [
    ...accept.map((value) => [module, type, JSON.stringify(value), true]),
    ...reject.map((value) => [module, type, JSON.stringify(value), false]),
  ];
}

const readJson = (file) => JSON.parse(readFileSync(file, "utf8"));

/** `[module, type, JSON text, accepted]` for each value of the cases. */
export const caseChecks = caseNames.flatMap((name) =>
  checksOf(moduleOfCase(name), "Root", readJson(join(casesFolder, `${name}.json`))),
);

/** The same for data.ts, and for spellings of numbers that JavaScript would not keep. */
export const dataChecks = [
  ...Object.entries(readJson(join(fixtures, "data.json"))).flatMap(([type, values]) =>
    checksOf("data", type, values),
  ),
  ["data", "integer", "1.0", true],
  ["data", "Level", "16.0", true],
  ["data", "Enums", '{"literals": 1.0}', true],
  ["data", "Versioned", '{"version": 1.0, "a": ""}', true],
];

export const script = (name) => readFileSync(join(fixtures, name), "utf8");

/** Judges `checks` by the modules in `cwd`, with "runtime", "pydantic" or "fastapi". */
export function expectVerdicts(cwd, validator, checks, execute = runPython) {
  writeFiles(cwd, { "checks.json": JSON.stringify({ validator, checks }) });
  const report = JSON.parse(execute(script("verdicts.py"), { cwd }));
  expect(report).toEqual({ checked: checks.length, wrong: [] });
}

/** Imports every module in `cwd` and resolves its annotations. Gives the names that each defines. */
export function load(cwd, execute = runPython) {
  return JSON.parse(execute(script("load.py"), { cwd }));
}

/** Writes `model` to `folder` as a package, in the style that a folder has by default. */
export function writePackage(folder, emitter, model, options = {}) {
  writeFiles(folder, emitter.emitFiles(model, { style: "pythonic", ...options }).files);
}

/** Imports a package's modules, up to `most` of them first, and resolves all that they define. */
export function loadPackage(cwd, name, most = 100, execute = runPython) {
  const call = `import sys; sys.argv[1:] = ["${name}", "${most}"]`;
  return JSON.parse(execute(`${call}\n${script("load_package.py")}`, { cwd }));
}
