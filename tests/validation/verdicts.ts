import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Reader } from "@typeferry/core";
import { schema } from "@typeferry/emit-json-schema";
import { pydantic, python } from "@typeferry/emit-python";
import Ajv07 from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import { python as defaultPython, runPython } from "../support/processes.ts";
import { project, writeFiles } from "../support/project.ts";

const script = readFileSync(new URL("verdicts.py", import.meta.url), "utf8");

/** Any other needs the packages of requirements-dev.txt. */
export const interpreter = process.env.ORACLE_PYTHON ?? defaultPython;

/** The emitter behind each validator. */
export const emitters = { runtime: python, pydantic, ajv: schema, jsonschema: schema };

/** The format that each validator reads. */
export const formats = {
  runtime: "python",
  pydantic: "pydantic",
  ajv: "schema",
  jsonschema: "schema",
};

/** `strictTuples` refuses every tuple with a rest element, and formats are not enforced. */
export function strictAjv(schemaDraft, options = {}) {
  const Ajv = schemaDraft === "draft-07" ? Ajv07 : Ajv2020;
  return new Ajv({ strict: true, strictTuples: false, validateFormats: false, ...options });
}

/** Reads the type `Root` of each source, with one compiler. */
export function readRoots(sources) {
  const files = sources.map((text, index) => [`${index}.ts`, text]);
  const reader = new Reader(project(Object.fromEntries(files)));
  try {
    return reader.readEach(files.map(([file]) => ({ inputs: [file], roots: ["Root"] })));
  } finally {
    reader.close();
  }
}

const compilers = { "2020-12": strictAjv("2020-12"), "draft-07": strictAjv("draft-07") };

/**
 * For each job `{ validator, model, options, values }`, what that validator says of each value
 * against the type `Root`: true, false, or the text of a failure. A job may bring its `output` in
 * place of a model, or the `files` of a package. One Python
 * process serves all.
 */
export function verdicts(jobs, replaced = {}) {
  const folder = project();
  const forPython = [];
  const results = jobs.map(({ validator, model, output, files, options = {}, values }, index) => {
    try {
      const job = { index, validator, values: values.map((value) => JSON.stringify(value)) };
      if (files) {
        writeFiles(join(folder, `job${index}`), files);
        forPython.push({ ...job, module: `job${index}` });
        return [];
      }
      const emitter = replaced[validator] ?? emitters[validator];
      const emitted = output ?? emitter.emit(model, options).text;
      const text = formats[validator] === "schema" ? aimedAtRoot(emitted) : emitted;
      if (validator === "ajv") return ajvVerdicts(JSON.parse(text), options, values);
      if (validator !== "jsonschema") writeFiles(folder, { [`job${index}.py`]: text });
      forPython.push({
        ...job,
        ...(validator === "jsonschema" ? { text } : { module: `job${index}` }),
      });
      return [];
    } catch (error) {
      return values.map(() => error.stack);
    }
  });
  if (forPython.length === 0) return results;
  const answers = JSON.parse(
    runPython(script, { interpreter, cwd: folder, input: JSON.stringify(forPython) }),
  );
  for (const [at, { index }] of forPython.entries()) results[index] = answers[at];
  return results;
}

/** A schema that was made without roots holds only definitions. This makes `Root` its root. */
function aimedAtRoot(text) {
  const document = JSON.parse(text);
  const { $schema, $comment, ...rest } = document;
  const [key, ...others] = Object.keys(rest);
  if (others.length > 0 || !["$defs", "definitions"].includes(key)) return text;
  if (!Object.hasOwn(rest[key], "Root")) return text;
  return JSON.stringify({ ...document, allOf: [{ $ref: `#/${key}/Root` }] });
}

function ajvVerdicts(document, { schemaDraft = "2020-12" }, values) {
  const check = compilers[schemaDraft].compile(document);
  compilers[schemaDraft].removeSchema(document);
  return values.map((value) => check(value));
}

/** A line for each verdict that is not the one in its job's `accept` or `reject`. */
export function wrongVerdicts(jobs) {
  const all = jobs.map((job) => ({ ...job, values: [...job.accept, ...job.reject] }));
  return verdicts(all).flatMap((results, index) => {
    const { name, validator, options, values, accept } = all[index];
    return results.flatMap((verdict, at) =>
      verdict === at < accept.length
        ? []
        : `${name} ${validator} ${JSON.stringify(options)} ${JSON.stringify(values[at])}: ${verdict}`,
    );
  });
}
