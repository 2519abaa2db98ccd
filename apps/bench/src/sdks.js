import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  here,
  mb,
  median,
  medianTimes,
  ms,
  peakMemory,
  printTable,
  RUNS,
  scratch,
  times,
  typeferry,
} from "./measure.js";
import { watchEdits } from "./watch.js";

const ENTRIES = {
  openai: "resources/index.d.ts",
  "@slack/web-api": "dist/types/response/index.d.ts",
  stripe: "cjs/stripe.core.d.ts",
  "@octokit/openapi-types": "types.d.ts",
  "@types/react": "index.d.ts",
};

/** Copies the types of a package into the scratch folder, where no tsconfig of ours applies. */
function install(/** @type {string} */ from, /** @type {string} */ to) {
  const filter = (/** @type {string} */ path) =>
    /(?:\.d\.[cm]?ts|package\.json)$/.test(path) || statSync(path).isDirectory();
  cpSync(realpathSync(from), join(scratch, to), { recursive: true, filter });
}

/** A package, and those that pnpm put beside it. @param {string} name @param {string} modules */
function installWithDependencies(name, modules = here("node_modules")) {
  if (existsSync(join(scratch, "node_modules", name))) return;
  install(join(modules, name), join("node_modules", name));
  const real = realpathSync(join(modules, name));
  const beside = real.slice(0, -name.length);
  for (const entry of readdirSync(beside).filter((each) => !each.startsWith("."))) {
    const scoped = entry.startsWith("@") ? readdirSync(join(beside, entry)) : undefined;
    for (const each of scoped?.map((inner) => `${entry}/${inner}`) ?? [entry])
      installWithDependencies(each, beside);
  }
}

/** Runs the command once, and keeps what it writes. @param {string[]} args */
function generate(...args) {
  const [node, ...rest] = typeferry(...args);
  execFileSync(node, rest, { cwd: scratch, stdio: "ignore" });
}

/** @param {string} folder */
function megabytesIn(folder) {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const sizes = files
    .filter((name) => name.endsWith(".py"))
    .map((name) => statSync(join(folder, name)).size);
  return sizes.reduce((sum, size) => sum + size, 0) / 2 ** 20;
}

async function packages() {
  const tsc = here("node_modules/typescript/bin/tsc");
  const rows = [];
  for (const [name, file] of Object.entries(ENTRIES)) {
    const entry = join("node_modules", name, file);
    const ours = typeferry(entry, "-o", "out/");
    // Without a tsconfig, `tsc` does not find Node's types for Slack, says so, and exits with 2.
    const commands = [
      ours,
      /** @type {typeof ours} */ ([process.execPath, tsc, "--noEmit", entry]),
    ];
    const [own = 0, theirs = 0] = medianTimes(commands, RUNS, [0, 2]);
    const memory = await peakMemory(ours);
    const folder = `${name.replace(/\W/g, "")}_types/`;
    generate(entry, "-o", folder);
    const size = `${megabytesIn(join(scratch, folder)).toFixed(1)} MB`;
    rows.push([`\`${name}\``, ms(own), ms(theirs), times(own / theirs), mb(memory), size]);
  }
  printTable(
    ["To a package", "Typeferry", "`tsc --noEmit`", "Ratio", "Peak memory", "Python"],
    rows,
  );
}

function importOneType() {
  generate(
    join("node_modules/stripe", ENTRIES.stripe),
    "--style",
    "pythonic",
    "-o",
    "stripe_one.py",
  );
  const python = here("../../.venv/bin/python");
  const [part = 0, whole = 0] = medianTimes([
    [python, "-c", "from stripe_types import Customer"],
    [python, "-c", "from stripe_one import Customer"],
  ]);
  const beside = `the single module, ${ms(whole)}`;
  return [
    "importing `Customer` from Stripe's package",
    ms(part),
    beside,
    `${times(whole / part)} as fast`,
  ];
}

async function saveInWatchMode() {
  install(here("node_modules/openai"), "openai");
  const entry = join(scratch, "openai", ENTRIES.openai);
  const [cold = 0] = medianTimes([typeferry(entry, "-o", "out/")]);
  mkdirSync(join(scratch, "watched"));
  const { delays } = await watchEdits({
    args: [entry, "-o", join(scratch, "watched/")],
    edited: join(dirname(entry), "models.d.ts"),
    output: join(scratch, "watched/models.py"),
    edits: 2 * RUNS,
    // A type joins the output by being a key of one that is exported.
    addition: (text) => `export interface Model { edit?: "${text}" }`,
  });
  const save = median(delays);
  return [
    "a save in `--watch` on openai's types",
    ms(save),
    `a cold run, ${ms(cold)}`,
    `${times(cold / save)} as fast`,
  ];
}

export async function run() {
  for (const name of Object.keys(ENTRIES)) installWithDependencies(name);
  installWithDependencies("@types/node", here("../../node_modules"));
  await packages();
  printTable(["Work", "Measured", "Beside", "Ratio"], [await saveInWatchMode(), importOneType()]);
}
