import { once } from "node:events";
import {
  chmodSync,
  chownSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { cli, python, run, runCli } from "../../../tests/support/processes.ts";
import { corpora, project, repository } from "../../../tests/support/project.ts";
import { contents, eventually, shell, start } from "../../../tests/support/running.ts";

const config = (...files) =>
  JSON.stringify({ inputs: ["a.ts"], outputs: files.map((file) => ({ file })) });
const members = Array.from({ length: 200 }, (_, index) => `key${index}: string;`).join("\n");
const types = `export interface A {\n${members}\n}\n`;

/** A project with two outputs that are both out of date. */
const outdated = (files) =>
  project({
    "a.ts": types,
    "typeferry.config.json": config("out/one.json", "out/two.json"),
    "out/one.json": "old",
    "out/two.json": "old",
    ...files,
  });

const stateOf = (cwd) =>
  Object.fromEntries(
    readdirSync(join(cwd, "out")).map((name) => {
      const text = contents(cwd, "out", name);
      return [name, text === "old" ? text : Object.keys(JSON.parse(text).A).length];
    }),
  );
const allOld = { "one.json": "old", "two.json": "old" };
const allNew = { "one.json": 200, "two.json": 200 };

/** A preload script that runs `fault` in place of the second rename of an output. */
const atSecondRename = (fault) => `const fs = require("node:fs");
const rename = fs.renameSync;
let calls = 0;
fs.renameSync = (from, to) => { if (to.endsWith(".json") && ++calls === 2) ${fault}; rename(from, to); };`;

/** Root may write anywhere, so once all is loaded this preload script makes it somebody else. */
const humble = `const fs = require("node:fs");
const access = fs.accessSync;
fs.accessSync = (file, mode) => {
  if (file.endsWith("one.json") && process.getuid() === 0) process.seteuid(65534);
  access(file, mode);
};`;

describe("a write that fails changes nothing", () => {
  test("no space left", () => {
    const cwd = outdated();
    // The limit on a file's size fails a write halfway, as a full disk does.
    const script = 'trap "" XFSZ; ulimit -f 2; exec "$@"';
    const result = run("sh", ["-c", script, "sh", process.execPath, cli], { cwd });
    expect(result.stderr).toBe("error write-failed: Cannot write out/one.json: file too large.\n");
    expect([result.status, stateOf(cwd)]).toEqual([1, allOld]);
  });

  test.runIf(process.platform === "linux")(
    "a full device, as a file and as standard output",
    () => {
      const cwd = outdated({ "typeferry.config.json": config("out/one.json", "/dev/full") });
      expect(runCli([], { cwd }).stderr).toContain("no space left on device");
      expect([stateOf(cwd), statSync("/dev/full").isCharacterDevice()]).toEqual([allOld, true]);
      const script = '"$@" a.ts > /dev/full';
      const piped = run("sh", ["-c", script, "sh", process.execPath, cli], { cwd });
      expect(piped).toMatchObject({
        status: 1,
        stderr: expect.stringMatching(/^error write-failed/),
      });
    },
  );

  test("a read-only folder", () => {
    const cwd = outdated({
      "typeferry.config.json": config("out/one.json", "locked/two.json"),
      "humble.cjs": humble,
    });
    mkdirSync(join(cwd, "locked"), 0o555);
    for (const path of [".", "out", "out/one.json"]) chmodSync(join(cwd, path), 0o777);
    const result = run(process.execPath, ["-r", "./humble.cjs", cli], { cwd });
    expect(result.stderr).toContain("Cannot write locked/two.json: permission denied.");
    expect([result.status, stateOf(cwd)]).toEqual([1, allOld]);
  });

  test("a rename that fails takes back the one before it", () => {
    const cwd = outdated({ "fault.cjs": atSecondRename('throw new Error("busy")') });
    const result = run(process.execPath, ["-r", "./fault.cjs", cli], { cwd });
    expect(result.stderr).toContain("Cannot write out/two.json: busy.");
    expect([result.status, stateOf(cwd)]).toEqual([1, allOld]);
  });

  test.each([
    ["a folder", "out", "Cannot write out: it is a folder."],
    ["a file below a file", "a.ts/x.json", "Cannot write a.ts/x.json: not a directory."],
    ["a symlink loop", "loop", "Cannot write loop: too many symbolic links"],
    ["the same file", "./out/one.json", "Two outputs are aimed at out/one.json."],
    ["the same file through a link", "link/one.json", "Two outputs are aimed at link/one.json."],
  ])("an output that is %s", (_, file, message) => {
    const cwd = outdated({ "typeferry.config.json": config("out/one.json", file) });
    symlinkSync("loop", join(cwd, "loop"));
    symlinkSync("out", join(cwd, "link"));
    const result = runCli([], { cwd });
    expect(result.stderr).toContain(message);
    expect([result.status, stateOf(cwd)]).toEqual([1, allOld]);
  });
});

describe("a file that is written keeps all but its text", () => {
  const posix = process.platform !== "win32";

  test.runIf(posix)("a stream that is redirected to a file is appended to", () => {
    const cwd = project({ "a.ts": "export type A = 1;", log: "earlier\n" });
    symlinkSync("/dev/fd/3", join(cwd, "link"));
    const text = runCli(["a.ts"], { cwd }).stdout;
    shell(
      "{ typeferry a.ts -o /dev/stdout; typeferry a.ts -o link 3>&1; echo later; } >> log",
      cwd,
    );
    expect(contents(cwd, "log")).toBe(`earlier\n${text}${text}later\n`);
  });

  test("its other names, and its owner", () => {
    const cwd = outdated();
    linkSync(join(cwd, "out/one.json"), join(cwd, "out/twin.json"));
    // Only root can give a file away.
    if (process.getuid?.() === 0) chownSync(join(cwd, "out/two.json"), 1234, 5678);
    const { uid, gid } = statSync(join(cwd, "out/two.json"));
    expect(runCli([], { cwd }).stderr).toBe("");
    expect(stateOf(cwd)).toEqual({ ...allNew, "twin.json": 200 });
    expect(statSync(join(cwd, "out/two.json"))).toMatchObject({ uid, gid });
  });

  test.runIf(posix)("a hard link is whole after a write that runs out of space", () => {
    const cwd = outdated({ "typeferry.config.json": config("out/one.json") });
    linkSync(join(cwd, "out/one.json"), join(cwd, "twin.json"));
    expect(shell('trap "" XFSZ; ulimit -f 2; typeferry', cwd).stderr).toContain("file too large");
    expect(stateOf(cwd)).toEqual(allOld);
  });

  test("its place in a read-only folder", () => {
    const cwd = outdated({ "humble.cjs": humble });
    for (const path of [".", "out/one.json", "out/two.json"]) chmodSync(join(cwd, path), 0o777);
    chmodSync(join(cwd, "out"), 0o555);
    const { stderr } = run(process.execPath, ["-r", "./humble.cjs", cli], { cwd });
    chmodSync(join(cwd, "out"), 0o755);
    expect([stderr, stateOf(cwd)]).toEqual(["", allNew]);
  });

  test("a rename that is refused for a moment, as on Windows, is tried again", () => {
    const refusal = 'throw Object.assign(new Error("held"), { code: "EPERM" })';
    const cwd = outdated({ "fault.cjs": atSecondRename(refusal) });
    rmSync(join(cwd, "out/two.json"));
    const result = run(process.execPath, ["-r", "./fault.cjs", cli], { cwd });
    expect([result.stderr, stateOf(cwd)]).toEqual(["", allNew]);
  });
});

test("the cache of compiled code is not trusted when it is damaged, or of other source", () => {
  const cwd = project({ "code.cjs": `exports.answer = () => "${"first".repeat(20)}";` });
  const loader = join(repository, "packages/cli/dist/command/load-cached.cjs");
  const script = `require(process.argv[1]).loadCached(require.resolve("./code.cjs")).answer()`;
  const answer = () => run(process.execPath, ["-p", script, loader], { cwd }).stdout.slice(0, 5);
  expect(answer()).toBe("first");
  const cache = join(
    cwd,
    readdirSync(cwd).find((name) => name.endsWith(".v8")),
  );
  const { ino } = statSync(cache);
  expect([answer(), statSync(cache).ino]).toEqual(["first", ino]);

  writeFileSync(cache, readFileSync(cache).fill(0xff, 64));
  expect(answer()).toBe("first");
  const { atime, mtime } = statSync(join(cwd, "code.cjs"));
  writeFileSync(join(cwd, "code.cjs"), contents(cwd, "code.cjs").replaceAll("first", "other"));
  utimesSync(join(cwd, "code.cjs"), atime, mtime);
  expect(answer()).toBe("other");
});

describe("a run that is cut short", () => {
  test("a kill during writing leaves whole files, and the next run tidies up", async () => {
    const cwd = outdated({ "fault.cjs": atSecondRename('process.kill(process.pid, "SIGKILL")') });
    const killed = start(["-r", "./fault.cjs", cli], { cwd });
    expect(await killed.exited).toBe("SIGKILL");
    expect(stateOf(cwd)).toMatchObject({ "one.json": 200, "two.json": "old" });
    await eventually(() => expect(killed.processes()).toEqual([]));
    expect([runCli([], { cwd }).status, stateOf(cwd)]).toEqual([0, allNew]);
  });

  test.each([
    ["Ctrl-C", (pid) => process.kill(-pid, "SIGINT"), "SIGINT"],
    ["a kill of the command alone", (pid) => process.kill(pid, "SIGKILL"), "SIGKILL"],
  ])("%s while reading leaves no process", async (_, interrupt, signal) => {
    const cwd = outdated();
    const running = start([cli, corpora.devtools, "-o", "out/one.json"], { cwd });
    await eventually(() => expect(running.compilers()).toHaveLength(1));
    interrupt(running.child.pid);
    expect([await running.exited, stateOf(cwd)]).toEqual([signal, allOld]);
    await eventually(() => expect(running.processes()).toEqual([]));
  });

  test("a compiler that dies is replaced or reported", async () => {
    const cwd = outdated();
    const running = start([cli, corpora.devtools, "-o", "out/one.json"], { cwd });
    const compiler = await eventually(() => running.compilers()[0].pid);
    process.kill(compiler, "SIGKILL");
    const status = await running.exited;
    const written = contents(cwd, "out/one.json");
    expect(status).toBe(written === "old" ? 1 : 0);
    if (written !== "old") expect(Object.keys(JSON.parse(written))).not.toEqual([]);
    expect(running.log()).not.toMatch(/\n\s+at /);
    await eventually(() => expect(running.processes()).toEqual([]));
  });

  test("a large output reaches a pipe whole, and a closed pipe is no error", async () => {
    const args = [corpora.dap, "-f", "model"];
    const whole = runCli(args, { cwd: repository }).stdout;
    expect(whole.length).toBeGreaterThan(200_000);
    expect(JSON.parse(whole).version).toBe(1);
    const running = start([cli, ...args], { cwd: repository });
    await once(running.child.stdout, "data");
    running.child.stdout.destroy();
    expect(await running.exited).toBe(0);
    expect(running.log()).not.toContain("EPIPE");
    await eventually(() => expect(running.processes()).toEqual([]));
  });
});

test("runs at once all succeed", async () => {
  const cwd = outdated();
  const runs = [1, 2, 3].map(() => start([cli], { cwd }).exited);
  expect([await Promise.all(runs), stateOf(cwd)]).toEqual([[0, 0, 0], allNew]);
});

test("symlink loops among the inputs end, and an output's link and mode are kept", () => {
  const cwd = outdated({ "src/deep/a.ts": types });
  symlinkSync("..", join(cwd, "src/deep/up"));
  symlinkSync("self.ts", join(cwd, "src/self.ts"));
  symlinkSync("out/one.json", join(cwd, "link.json"));
  chmodSync(join(cwd, "out/one.json"), 0o640);
  expect(runCli(["src", "-o", "link.json"], { cwd }).stderr).toBe("");
  expect(Object.keys(JSON.parse(contents(cwd, "out/one.json")))).toEqual(["A"]);
  expect(lstatSync(join(cwd, "link.json")).isSymbolicLink()).toBe(true);
  expect(statSync(join(cwd, "out/one.json")).mode & 0o777).toBe(0o640);
  expect(runCli(["src/self.ts"], { cwd }).stderr).toContain("too many symbolic links");
});

test("past a second a terminal shows progress, and a pipe does not", () => {
  const cwd = outdated({ "slow.cjs": "let now = 0; performance.now = () => (now += 1500);" });
  const args = [process.execPath, "-r", "./slow.cjs", cli];
  const inTerminal = "import pty, sys; pty.spawn(sys.argv[1:])";
  const env = { ...process.env, TERM: "xterm" };
  const { stdout } = run(python, ["-c", inTerminal, ...args], { cwd, env });
  expect(stdout).toMatch(/\rWriting json \(\d+ s\).*Wrote out\/one\.json/s);
  expect(run(args[0], args.slice(1), { cwd, env }).stderr).toBe("");
});
