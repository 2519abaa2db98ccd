import { python } from "@typeferry/emit-python";
import { uniqueNames } from "@typeferry/model";
import { describe, expect, test } from "vitest";
import { corpora, writeFiles } from "../../../tests/support/project.ts";
import { expectRuffToPass, mypy, pyright } from "./checkers.ts";
import {
  caseChecks,
  dataChecks,
  everything,
  expectVerdicts,
  generate,
  load,
  pick,
  readModels,
  script,
  versions,
} from "./samples.ts";

const models = readModels(everything);

describe("the six corpora, the cases and the showcases", () => {
  const folder = generate(python, models);

  test("import, resolve their hints, and hold every declaration", () => {
    const defined = load(folder);
    expect(Object.keys(defined).sort()).toEqual(Object.keys(models).sort());
    for (const corpus of Object.keys(corpora)) {
      const names = new Set(defined[corpus]);
      const missing = [...uniqueNames(models[corpus]).values()]
        .map((name) => name.replaceAll(".", "_"))
        .filter((name) => !names.has(name) && !names.has(`${name}_`));
      expect(missing, corpus).toEqual([]);
    }
  });

  test("need only the standard library", () => {
    for (const model of Object.values(models)) {
      const modules = python
        .emit(model, {})
        .text.match(/(?<=^(from|import) )[\w.]+(?= import|$)/gm);
      const others = modules?.filter(
        (each) => !/^(builtins|collections\.abc|enum|re|typing)$/.test(each),
      );
      expect(others ?? []).toEqual([]);
    }
  });

  test("have no Any but what the source asks for, or a gap that is warned about", () => {
    const importsAny = (model) =>
      /^from typing import (\([^)]*|.*)\bAny\b/m.test(python.emit(model, {}).text);
    const withoutAny = (model) =>
      JSON.parse(JSON.stringify(model), (_, type) =>
        type?.kind === "unresolved" || (type?.kind === "primitive" && type.name === "any")
          ? { kind: "primitive", name: "unknown" }
          : type,
      );
    expect(importsAny(models.dap)).toBe(true);
    expect(Object.keys(models).filter((name) => importsAny(withoutAny(models[name])))).toEqual([]);
  });

  test("have no blanket ignore", () => {
    for (const model of Object.values(models)) {
      const { text } = python.emit(model, {});
      expect(text).not.toMatch(/# (type|pyright): ignore(?!\[)|# (ruff: )?noqa(?!:)|# mypy:/);
    }
  });

  test("give the validator the compiler's verdicts", () => {
    expectVerdicts(folder, "runtime", [...caseChecks, ...dataChecks]);
  });

  test.each([mypy, pyright])("pass %o, which refuses exactly the wrong uses", (checker) => {
    const checked = generate(python, models);
    const uses = script("uses.py");
    writeFiles(checked, { "uses.py": uses });
    const findings = checker(checked, "3.11");
    expect(findings.filter((finding) => !finding.startsWith("uses.py"))).toEqual([]);
    const refused = new Set(findings.map((finding) => Number(finding.split(":")[1])));
    const wrong = uses.split("\n").flatMap((line, at) => (line.endsWith("# wrong") ? at + 1 : []));
    expect(
      [...refused].sort((a, b) => a - b),
      findings.join("\n"),
    ).toEqual(wrong);
  });
});

describe("every target", () => {
  test.each(versions)("%s passes ruff", (pythonVersion) => {
    expectRuffToPass(generate(python, models, { pythonVersion }), pythonVersion);
  });

  test.each([
    { pythonVersion: "3.7", readonly: true, enums: "literal" },
    { pythonVersion: "3.9", typingExtensions: false },
    { pythonVersion: "3.12" },
    { pythonVersion: "3.15", extraKeys: "forbid" },
  ])("%o passes all three checkers", (options) => {
    const folder = generate(python, pick(models, ["data", "api", "geojson", "estree"]), options);
    expectRuffToPass(folder, options.pythonVersion);
    expect(mypy(folder, options.pythonVersion)).toEqual([]);
    expect(pyright(folder, options.pythonVersion)).toEqual([]);
  });
});
