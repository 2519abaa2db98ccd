import { join } from "node:path";
import { projectWithNodeTypes } from "../support/fixtures.ts";
import { run } from "../support/processes.ts";
import { repository, writeFiles } from "../support/project.ts";
import { DEFAULT_OPTIONS } from "./project/configurations.ts";
import { MAIN, render } from "./project/render.ts";

const tsc = join(repository, "tests/node_modules/typescript/bin/tsc");

/** The codes with which the compiler says that one type is not assignable to another. */
const NOT_ASSIGNABLE = /^(2322|2375|2559|2719|2739|2740|2741|2820|4104)$/;

/** Syntax errors. After one the compiler checks nothing, and every value would seem to fit. */
const SYNTAX = /^(100\d|101\d|1109|1110|1128|1131|1434)$/;

/**
 * No scalar or array has this type. It has a required member, so an intersection with it is never
 * a weak type.
 */
const JSON_OBJECT = "interface JsonObject { valueOf(): object; [Symbol.iterator]?: never }";

/**
 * A `Record` that is a JSON object. Under the index signature of an intersection the compiler skips
 * a check that it makes everywhere else, so the `Listed` keys are also properties.
 */
const JSON_RECORD = `
type JsonRecord<K extends PropertyKey, V, Listed extends string> =
  Record<K, V> & { [P in Listed]?: V } & JsonObject;`;

/** `A & B`, where a branded primitive or array under a key of both is that primitive or array. */
const UNBRANDED = `
type Unbranded<A, B, Both = A & B> = {
  [K in keyof Both]: K extends keyof A & keyof B ? Meet<A[K], B[K]> : Both[K];
};
type Meet<A, B> = unknown extends A | B ? A & B : A extends unknown ? B extends unknown
  ? IsBrand<A, B> extends true ? B : IsBrand<B, A> extends true ? A : A & B
  : never : never;
type IsBrand<Brand, Of> = Brand extends object
  ? Of extends string | number | boolean ? true
  : Of extends readonly unknown[] ? Brand extends JsonObject ? true : false : false
  : false;`;

/**
 * For each program `{ files, inputs, main, values }`, what `tsc` says: `verdicts` on whether each
 * value is assignable to `Root` in the file `main`, and any other `errors`. A program has its own
 * tsconfig or the default one; those marked `isModule` are a single module, and share a program.
 * Nothing of Typeferry takes part.
 */
export function compile(programs) {
  const root = projectWithNodeTypes({});
  const shared = [];
  const configs = [];
  const configure = (path, config) => {
    writeFiles(root, { [path]: JSON.stringify(config) });
    configs.push(path);
  };
  const checking = { noEmit: true, skipDefaultLibCheck: true, allowImportingTsExtensions: true };
  const withoutTsconfig = (files) => ({
    compilerOptions: { ...DEFAULT_OPTIONS, ...checking },
    files,
  });
  const firstRows = programs.map(({ files, inputs, main, values, isModule }, index) => {
    // JSON text is also a type, and a declared type is neither widened nor checked for extra keys.
    const lines = [...values.map((value) => JSON.stringify(value)), "unknown"].map(
      (text, at) =>
        `declare const v${at}: ${text}; const r${at}: ${at < values.length ? "Root" : "never"} = v${at};`,
    );
    writeFiles(join(root, `${index}`), { ...files, [main]: [files[main], ...lines].join("\n") });
    const own = ["tsconfig.app.json", "tsconfig.json"].find((name) => name in files);
    const config = own
      ? { extends: `./${own}`, compilerOptions: checking }
      : withoutTsconfig(inputs);
    if (isModule) shared.push(...inputs.map((input) => `${index}/${input}`));
    else configure(`${index}/oracle.json`, config);
    return files[main].split("\n").length + 1;
  });
  if (shared.length > 0) configure("oracle.json", withoutTsconfig(shared));

  const args = [tsc, "--build", "--pretty", "false", ...configs];
  const { stdout, stderr } = run(process.execPath, args, { cwd: root });
  // The line after the values must fail, which shows that the file was checked.
  const results = programs.map(({ values }) => ({
    verdicts: [...values, 0].map(() => true),
    errors: [],
  }));
  for (const line of (stdout + stderr).split("\n").filter((each) => /^\S/.test(each))) {
    const [, index, file, row, code] = /^(\d+)\/(.+?)\((\d+),\d+\): error TS(\d+)/.exec(line) ?? [];
    if (!code || SYNTAX.test(code)) throw new Error(`The oracle failed: ${line}`);
    const at = file === programs[index].main ? row - firstRows[index] : -1;
    if (at >= 0 && NOT_ASSIGNABLE.test(code)) results[index].verdicts[at] = false;
    else results[index].errors.push(line);
  }
  for (const { verdicts, errors } of results) {
    if (verdicts.pop() && errors.length === 0) throw new Error("The oracle skipped a program.");
  }
  return results;
}

/**
 * For each sample with its `values`, `{ verdicts, errors }`. There are errors if the source, or the
 * oracle's reading of it, is not valid TypeScript.
 */
export function expectedVerdicts(samples) {
  const firstModule = samples.find((sample) => !sample.setup);
  const programs = samples.flatMap((sample) => {
    const common = { main: MAIN, isModule: !sample.setup };
    const forOracle = render(sample, "oracle", sample.values);
    // Single modules share a program, and so one declaration of the global.
    const json =
      sample.setup || sample === firstModule
        ? { "src/json.d.ts": JSON_OBJECT + JSON_RECORD + UNBRANDED }
        : {};
    const files = { ...forOracle.files, ...json };
    return [
      {
        ...common,
        files,
        inputs: [...forOracle.inputs, ...Object.keys(json)],
        values: sample.values,
      },
      { ...common, ...render(sample, "compiler"), values: [] },
    ];
  });
  const results = compile(programs);
  return samples.map((_, index) => {
    const [forOracle, source] = results.slice(2 * index, 2 * index + 2);
    return { verdicts: forOracle.verdicts, errors: [...source.errors, ...forOracle.errors] };
  });
}
