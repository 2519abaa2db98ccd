import { join } from "node:path";
import { pydantic, python } from "@typeferry/emit-python";
import { afterAll, describe, expect, test } from "vitest";
import {
  caseChecks,
  dataChecks,
  everything,
  expectVerdicts,
  generate,
  load,
  loadPackage,
  readModels,
  versions,
  writePackage,
} from "../../packages/emit-python/test/samples.ts";
import { shop, shopVerdicts } from "../../packages/emit-python/test/shop-project.ts";
import { project } from "../support/project.ts";
import { findInterpreter } from "./interpreters.ts";

const models = readModels(everything);
const { shopModel } = readModels({ shopModel: join(project(shop), "src/index.ts") });
const checks = [...caseChecks, ...dataChecks];
const interpreters = new Map(versions.map((version) => [version, findInterpreter(version)]));
const ran = new Map();

afterAll(() => {
  const lines = versions.map(
    (version) =>
      `  ${version.padEnd(4)}  ${ran.get(version) ?? (interpreters.get(version) ? "did not run" : "not found")}`,
  );
  process.stdout.write(`\nPythons that ran:\n${lines.join("\n")}\n`);
});

describe.each(versions.filter((version) => interpreters.get(version)))("%s", (pythonVersion) => {
  const minor = Number(pythonVersion.slice(2));
  const { bare, equipped } = interpreters.get(pythonVersion);
  // From 3.11 the output needs nothing installed.
  const execute = minor < 11 ? equipped : bare;
  const expectToLoad = (folder, how) =>
    expect(Object.keys(load(folder, how))).toHaveLength(Object.keys(models).length);

  test("imports its own output, and gives the compiler's verdicts", () => {
    const folder = generate(python, models, { pythonVersion });
    const name = execute("import platform as p; print(p.python_version(), p.system())", {
      cwd: folder,
    });
    expect(name).toContain(`${pythonVersion}.`);
    ran.set(pythonVersion, name.trim());
    expectToLoad(folder, execute);
    if (minor >= 8) expectVerdicts(folder, "runtime", checks, execute);
  });

  const packaged = [...(minor >= 8 ? [python] : []), ...(minor >= 9 && equipped ? [pydantic] : [])];
  for (const emitter of packaged) {
    test(`resolves the import cycles of a ${emitter.name} package`, () => {
      const cwd = project({ "app/__init__.py": "" });
      // Pyodide has no `typing_extensions`, which index signatures would otherwise need.
      const typingExtensions = minor < 11;
      writePackage(join(cwd, "app/shop"), emitter, shopModel, { pythonVersion, typingExtensions });
      const how = emitter === python ? execute : equipped;
      expect(loadPackage(cwd, "app.shop", 100, how).classes).toBeGreaterThan(12);
      how(`import sys; sys.path.insert(0, ".")\n${shopVerdicts(emitter.name)}`, { cwd });
    });
  }

  if (minor >= 8 && minor <= 10) {
    test("needs no typing_extensions when told so, and is exact unless it warns", () => {
      const options = { pythonVersion, typingExtensions: false };
      const folder = generate(python, models, options);
      expectToLoad(folder, bare);
      const isExact = ([module]) => python.emit(models[module], options).diagnostics.length === 0;
      expectVerdicts(folder, "runtime", caseChecks.filter(isExact), bare);
    });
  }

  if (minor > 11) {
    test("takes the output for the default target too", () => {
      expectVerdicts(generate(python, models), "runtime", checks, bare);
    });
  }

  if (minor >= 9 && equipped) {
    test("gives the compiler's verdicts through Pydantic", () => {
      expectVerdicts(generate(pydantic, models, { pythonVersion }), "pydantic", checks, equipped);
    });
  }
});
