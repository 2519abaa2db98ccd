// What `npm start`, `npm test` and CI need, fetched into the checkout. Plain JavaScript with no
// dependencies, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("..", import.meta.url));

const isWindows = process.platform === "win32";
const venvBin = join(root, ".venv", isWindows ? "Scripts" : "bin");
const env = {
  ...process.env,
  PATH: [
    join(root, ".tools/node_modules/.bin"),
    join(root, "node_modules/.bin"),
    process.env.PATH,
  ].join(delimiter),
  TURBO_TELEMETRY_DISABLED: "1",
  TURBO_NO_UPDATE_NOTIFIER: "1",
};

/** @param {string} message @returns {never} */
export function fail(message) {
  console.error(message);
  process.exit(1);
}

/**
 * Runs a command in the checkout, and exits as it does if it fails.
 * @param {string} command @param {string[]} args
 * @param {import("node:child_process").SpawnSyncOptions} [options]
 */
export function run(command, args, options = {}) {
  // Package managers and their tools are .cmd files on Windows, which only a shell can start.
  const shell = isWindows && !/[\\/]/.test(command) && !command.startsWith("py");
  const result = spawnSync(command, args, {
    cwd: root,
    stdio: "inherit",
    shell,
    ...options,
    env: { ...env, ...options.env },
  });
  if (result.error) fail(`Cannot run ${command}: ${result.error.message}`);
  if (result.status !== 0) process.exit(result.status ?? 1);
}

/** Like `run`, but leaves standard output to the job itself. @type {typeof run} */
const prepare = (command, args) => run(command, args, { stdio: ["ignore", 2, 2] });

/**
 * Runs `step` unless it has succeeded before with the same `inputs`.
 * @param {string} marker @param {string[]} inputs @param {() => void} step
 */
function once(marker, inputs, step) {
  const hash = createHash("sha256");
  for (const input of inputs) hash.update(readFileSync(join(root, input)));
  const stamp = hash.digest("hex");
  const file = join(root, marker);
  if (existsSync(file) && readFileSync(file, "utf8") === stamp) return;
  step();
  writeFileSync(file, stamp);
}

function checkNode() {
  const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
  if ((major === 20 && minor >= 19) || (major === 22 && minor >= 12) || major > 22) return;
  fail(`Typeferry needs Node 20.19+ or 22.12+, and this is Node ${process.versions.node}.`);
}

/** The command for a Python that is new enough. */
export function findPython() {
  let found = "none is on PATH";
  for (const command of [
    "python3",
    "python",
    "python3.14",
    "python3.13",
    "python3.12",
    "python3.11",
    "py",
  ]) {
    const [, version, major, minor] =
      /^Python ((\d+)\.(\d+))/.exec(
        spawnSync(command, ["--version"], { encoding: "utf8" }).stdout ?? "",
      ) ?? [];
    if (major === "3" && Number(minor) >= 11) return command;
    if (version && found.startsWith("none")) found = `${command} is ${version}`;
  }
  return fail(`Typeferry needs Python 3.11+, and ${found}.`);
}

const install = [
  "install",
  "--frozen-lockfile",
  "--prod=false",
  "--config.confirmModulesPurge=false",
  "--reporter=append-only",
  "--loglevel=warn",
];

/** Installs pnpm and the dependencies, and builds the packages. */
export function setUpNode({ packagesOnly = false } = {}) {
  checkNode();
  const { packageManager } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  once(".tools/installed", ["package.json"], () =>
    prepare("npm", [
      "install",
      "--prefix",
      ".tools",
      "--global=false",
      "--no-save",
      "--no-audit",
      "--no-fund",
      "--loglevel=error",
      packageManager,
    ]),
  );
  if (packagesOnly) prepare("pnpm", [...install, "--filter=.", "--filter=./packages/*"]);
  else once("node_modules/.installed", ["pnpm-lock.yaml"], () => prepare("pnpm", install));
  const build = spawnSync("turbo", ["run", "build", "--filter=./packages/*"], {
    cwd: root,
    env,
    shell: isWindows,
    encoding: "utf8",
  });
  if (build.status !== 0) fail(`The build failed.\n${build.stdout}${build.stderr}`);
}

/** Installs the frameworks and the old bundlers that only the long tests use. */
export function setUpToolchains() {
  const folder = "tests/plugin/toolchains";
  once(`${folder}/node_modules/.installed`, [`${folder}/pnpm-lock.yaml`], () =>
    prepare("pnpm", ["--dir", folder, ...install]),
  );
}

/** Makes the Python environment for tests and checks, and gives its interpreter. */
export function setUpPython() {
  const python = join(venvBin, isWindows ? "python.exe" : "python");
  if (!existsSync(python)) prepare(findPython(), ["-m", "venv", ".venv"]);
  once(".venv/installed", ["requirements-dev.txt"], () =>
    prepare(python, ["-m", "pip", "install", "--quiet", "-r", "requirements-dev.txt"]),
  );
  return python;
}

/** The path of a Chromium, which is installed if the machine has none. */
export function setUpChromium() {
  const names = ["chromium", "chromium-browser", "google-chrome"];
  const onPath = () =>
    (process.env.PATH ?? "")
      .split(delimiter)
      .flatMap((folder) => names.map((name) => join(folder, name)))
      .find(existsSync);
  if (process.env.CHROMIUM || onPath()) return process.env.CHROMIUM || onPath();
  if (
    process.getuid?.() === 0 &&
    existsSync("/etc/debian_version") &&
    !/ubuntu/i.test(readFileSync("/etc/os-release", "utf8"))
  ) {
    prepare("apt-get", ["update", "-qq"]);
    prepare("apt-get", ["install", "-y", "-qq", "chromium"]);
    return onPath();
  }
  // With no path given, Playwright takes its own download.
  prepare("pnpm", ["--dir", "tests", "exec", "playwright-core", "install", "chromium"]);
  return undefined;
}
