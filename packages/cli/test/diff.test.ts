import { diff } from "typeferry";
import { describe, expect, test } from "vitest";
import { runCli } from "../../../tests/support/processes.ts";
import { project, writeFiles } from "../../../tests/support/project.ts";
import { blocksIn } from "../../../tests/support/running.ts";

const page = blocksIn("docs/diff.md");
const sides = { "old.ts": page["old.ts"], "new.ts": page["new.ts"] };

describe("two inputs", () => {
  const cwd = project(sides);
  const typeferry = (...args) => runCli(["diff", ...args], { cwd });

  test("give what docs/diff.md shows, from the command and the library", async () => {
    expect(typeferry("old.ts", "new.ts")).toMatchObject({
      status: 1,
      stdout: page.report,
      stderr: "",
    });
    const { changes } = JSON.parse(typeferry("old.ts", "new.ts", "--json").stdout);
    expect(changes[0]).toEqual(JSON.parse(page.json).changes[0]);
    const result = await diff({ root: cwd, old: ["old.ts"], inputs: ["new.ts"] });
    expect(result).toEqual({ ok: false, changes, diagnostics: [] });
  });

  test("may be a stored model and standard input", () => {
    runCli(["old.ts", "-f", "model", "-o", "old.json"], { cwd });
    const result = runCli(["diff", "old.json", "-"], { cwd, input: sides["old.ts"] });
    expect(result).toMatchObject({ status: 0, stdout: "No breaking changes.\n" });
  });

  test("may lack a chosen type, unless both do", () => {
    writeFiles(cwd, { "renamed.ts": sides["old.ts"].replaceAll("Order", "Purchase") });
    const gone = typeferry("old.ts", "renamed.ts", "--type", "Order");
    expect(gone).toMatchObject({ status: 1, stdout: expect.stringContaining('to "Purchase"') });
    expect(typeferry("old.ts", "renamed.ts", "--type", "Purchase").status).toBe(0);
    const unknown = typeferry("old.ts", "new.ts", "--type", "Ordr", "--json");
    expect(unknown).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining('"Order"'),
    });
  });

  test("pair the types of one name by their files", () => {
    const params = (id) => `export interface Params { id: ${id} }`;
    writeFiles(cwd, {
      "v1/orders/index.ts": params("string"),
      "v1/users/index.ts": params("string"),
      "v2/orders/index.ts": params("string"),
      "v2/users/index.ts": params("number"),
    });
    for (const chosen of [[], ["--type", "Params"]]) {
      const { changes } = JSON.parse(typeferry("v1", "v2", "--json", ...chosen).stdout);
      expect(changes.map(({ location }) => location.file)).toEqual(["v2/users/index.ts"]);
    }
  });

  test("mean what the config's outputs make of them", async () => {
    writeFiles(cwd, {
      "a.ts":
        "export type At = string; export type M = { a: 1 }; export type S = { v: 1; f(a: 1 | 2): 1 };",
      "b.ts":
        "export type At = Date; export type M = { a: 1; f(): 1 }; export type S = { v: 1; f(a: 1): 1 };",
    });
    const broken = async (...outputs) => {
      const { changes } = await diff({ root: cwd, old: ["a.ts"], inputs: ["b.ts"], outputs });
      return changes.map(({ type }) => type);
    };
    expect(await broken({ format: "pydantic", file: "m.py" })).toEqual([]);
    expect(await broken({ format: "pydantic", dir: "m" })).toEqual(["At"]);
    expect(await broken({ file: "m.py" }, { file: "s.py", services: ["S"] })).toEqual(["M", "S.f"]);
  });

  test("tell a change without an example once for both directions", () => {
    writeFiles(cwd, { "c.ts": "export type A = Gap<1>;", "d.ts": "export type A = Gap<2>;" });
    expect(typeferry("c.ts", "d.ts", "--direction", "both").stdout).toMatch(
      /^.*\n1 breaking change/,
    );
  });

  test.each([
    [["old.ts"], 2, "OLD and NEW"],
    [["old.ts", "new.ts", "--direction", "up"], 2, "backward, forward or both"],
    [["old.ts", "new.ts", "--extra-keys", "no"], 2, "--extra-keys"],
    [["old.ts", "nwe.ts"], 1, "missing-input"],
    [["--base", "main", "new.ts"], 1, "not a git repository"],
  ])("%j is refused", (args, status, text) => {
    expect(typeferry(...args)).toMatchObject({
      status,
      stdout: "",
      stderr: expect.stringContaining(text),
    });
  });
});
