import { join } from "node:path";
import { run } from "../support/processes.ts";
import { project, repository } from "../support/project.ts";
import { render } from "./samples.ts";

const tsc = join(repository, "tests/node_modules/typescript/bin/tsc");
const compilerOptions = { strict: true, noEmit: true, skipLibCheck: true, types: [] };

/** The codes with which the compiler says that one type is not assignable to another. */
const NOT_ASSIGNABLE = /^(2322|2559|2719|2739|2740|2741|2820|4104)$/;

/**
 * No scalar or array has this type. It has a required member, so an intersection with it is never
 * a weak type.
 */
const JSON_OBJECT = "interface JsonObject { valueOf(): object; [Symbol.iterator]?: never }";

/**
 * For each `{ tree, values }`, whether `tsc` assigns each value to the type; or undefined if the
 * type is not valid TypeScript. Nothing of Typeferry takes part.
 */
export function judge(cases) {
  const files = { "tsconfig.json": JSON.stringify({ compilerOptions }), "json.d.ts": JSON_OBJECT };
  for (const [index, { tree, values }] of cases.entries()) {
    const { source } = render(tree, true);
    // JSON text is also a type, and a declared type is neither widened nor checked for extra keys.
    const lines = values.map(
      (value, at) => `declare const v${at}: ${JSON.stringify(value)}; const r${at}: Root = v${at};`,
    );
    files[`${index}.ts`] = [...lines, source].join("\n");
    files[`${index}.source.ts`] = render(tree, false).source;
  }
  const { stdout, stderr } = run(process.execPath, [tsc, "--pretty", "false"], {
    cwd: project(files),
  });
  const verdicts = cases.map(({ values }) => values.map(() => true));
  for (const line of (stdout + stderr).split("\n").filter((each) => /^\S/.test(each))) {
    const [, index, source, row, code] =
      /^(\d+)(\.source)?\.ts\((\d+),\d+\): error TS(\d+)/.exec(line) ?? [];
    // After a syntax error the compiler checks nothing, and every value would seem to fit.
    if (!code || /^1\d{3}$/.test(code)) throw new Error(`The judge failed: ${line}`);
    const aboutValue = !source && row <= cases[index].values.length && NOT_ASSIGNABLE.test(code);
    if (!aboutValue) verdicts[index] = undefined;
    else if (verdicts[index]) verdicts[index][row - 1] = false;
  }
  return verdicts;
}
