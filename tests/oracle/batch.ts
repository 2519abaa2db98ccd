import { emitters, formats, verdicts } from "../validation/verdicts.ts";
import { convert, readAll, writeProjects } from "./convert.ts";
import { render } from "./project/render.ts";
import { valuesOf } from "./samples.ts";
import { expectedVerdicts } from "./tsc.ts";

/** This warning is about a generic's own declaration, and promises that each use is exact. */
const EXCUSES_NOTHING = ["open-generic"];

/** The validators that check a project a second time, written as a Python package. */
const IN_PACKAGE = { "runtime in a package": "runtime", "pydantic in a package": "pydantic" };

/** Beside the usual validators, `published` judges by the JSON Schema that Pydantic gives. */
const FORMATS = {
  ...formats,
  published: "pydantic",
  "runtime in a package": "python",
  "pydantic in a package": "pydantic",
};

/** A `datetime` takes fewer strings than a `Date`'s type does, so here it is a string again. */
const withoutDatetime = (text) => text.replace(/^JsonDateTime = .*$/m, "JsonDateTime = str");

/**
 * Puts each sample's values to the compiler and to the validators, all in one batch. Gives:
 *
 * - `dropped`: the compiler's first error, for each sample that is not valid TypeScript.
 * - `checked`: the other samples, each with the compiler's verdicts as `expected`, and the codes of
 *   the `warnings` at its type.
 * - `disagreements`: where a validator differs from the compiler, and its format did not warn.
 *
 * `tamper` maps a validator to a function that changes its output first.
 */
export async function runBatch(samples, { validators = Object.keys(FORMATS), tamper = {} } = {}) {
  const all = samples.map((sample) => ({ ...sample, values: valuesOf(sample) }));
  const results = expectedVerdicts(all);
  const dropped = results.flatMap(({ errors }) => errors.slice(0, 1));
  const checked = all
    .map((sample, at) => ({ ...sample, expected: results[at].verdicts, warnings: new Set() }))
    .filter((_, at) => results[at].errors.length === 0);

  const runs = await convertAll(checked, validators, tamper);
  const jobs = runs.flat().filter((job) => job.output !== undefined);
  const asked = jobs.map((job) => ({
    ...job,
    validator: IN_PACKAGE[job.validator] ?? job.validator,
  }));
  for (const [at, answers] of verdicts(asked).entries()) jobs[at].answers = answers;
  const compare = (run) => run.flatMap((job) => disagreement(job, run) ?? []);
  const doubted = runs.filter((run) => compare(run).length > 0).map(([job]) => job.sample);
  readSharedKeysAsBrands([...new Set(doubted)]);
  return { dropped, checked, disagreements: runs.flatMap(compare) };
}

/**
 * `({ a: string } & { a: Error })["a"]`, or `T[K]` in a mapping of it, is the very type `string & Error`.
 * That is a branded string, and so a string. A sample that disagrees is judged again with that reading.
 */
function readSharedKeysAsBrands(samples) {
  if (samples.length === 0) return;
  const results = expectedVerdicts(samples.map((sample) => ({ ...sample, readsBrands: true })));
  for (const [at, { verdicts: expected, errors }] of results.entries())
    if (errors.length === 0) samples[at].expected = expected;
}

/** For each reading of each sample, one job for each validator. */
async function convertAll(samples, validators, tamper) {
  const rendered = samples.map((sample) => render(sample));
  const requests = samples.flatMap((sample, index) => {
    const inputs = rendered[index].inputs.map((input) => `${index}/${input}`);
    return sample.rootSets.map((roots) => ({ index, inputs, roots, together: !sample.setup }));
  });
  const results = readAll(writeProjects(rendered), requests);
  const runs = [];
  for (const [at, { index, roots }] of requests.entries()) {
    const sample = samples[index];
    const { options, values } = sample;
    const converted = {};
    const run = [];
    for (const validator of validators) {
      if (IN_PACKAGE[validator] && !sample.setup) continue;
      const format = FORMATS[validator];
      converted[format] ??= await convert(results[at], format, options);
      const { output: text, diagnostics } = converted[format];
      const output = text && (tamper[validator]?.(text) ?? withoutDatetime(text));
      const warnings = diagnostics.filter((each) => isAtType(each, rendered[index], index));
      for (const { code } of warnings) sample.warnings.add(code);
      const error = diagnostics.find((each) => each.severity === "error");
      const files = text && IN_PACKAGE[validator] && packageOf(results[at], validator, options);
      run.push({ sample, roots, validator, options, values, output, files, warnings, error });
    }
    runs.push(run);
  }
  return runs;
}

function packageOf({ model }, validator, options) {
  const { files } = emitters[IN_PACKAGE[validator]].emitFiles(model, options);
  const helpers = files["_helpers.py"];
  return helpers ? { ...files, "_helpers.py": withoutDatetime(helpers) } : files;
}

/** Whether it is a warning in a file of the project that `Root` depends on. */
function isAtType({ severity, code, location }, { files, decoys }, index) {
  if (severity !== "warning" || EXCUSES_NOTHING.includes(code)) return false;
  return Object.keys(files).some(
    (path) => location?.file === `${index}/${path}` && !decoys.has(path),
  );
}

function disagreement({ sample, roots, validator, values, answers, warnings, error }, run) {
  const { tree, setup, seed, options } = sample;
  const actual = answers ?? values.map(() => error?.message ?? "no output");
  // The compiler cannot forbid extra keys, so there the validators are held to Ajv's verdict.
  const byAjv = options.extraKeys === "forbid" && run.find((job) => job.validator === "ajv");
  const expected = (byAjv ? byAjv.answers : undefined) ?? sample.expected;
  // What JSON Schema cannot say, such as the end of a tuple, is warned of for our own schema.
  const ajv = byAjv || (validator === "published" && run.find((job) => job.validator === "ajv"));
  // A warning excuses a wrong verdict, but not an output that fails to load.
  const isExcused = (n) =>
    typeof actual[n] === "boolean" && warnings.length + (ajv ? ajv.warnings.length : 0) > 0;
  const [n] = [...values.keys()]
    .filter((at) => actual[at] !== expected[at] && !isExcused(at))
    .sort((a, b) => JSON.stringify(values[a]).length - JSON.stringify(values[b]).length);
  if (n === undefined) return undefined;
  const found = { validator, value: values[n], expected: expected[n], got: actual[n] };
  return { tree, setup, seed, options, rootSets: [roots], ...found };
}
