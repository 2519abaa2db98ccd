import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pydantic, python } from "@typeferry/emit-python";
import { describe, expect, test } from "vitest";
import { runPython } from "../../../tests/support/processes.ts";
import { project, repository } from "../../../tests/support/project.ts";
import { modelOf } from "../../../tests/support/read.ts";
import { mypy, pyright } from "./checkers.ts";

/** `pythonVersion=3.12 types.Date=datetime.date`, after a fence's language. */
function optionsIn(words) {
  const options = {};
  for (const [name, value] of words.map((word) => word.split("="))) {
    if (name.startsWith("types.")) options.types = { [name.slice("types.".length)]: value };
    else options[name] = value === "false" ? false : value;
  }
  return options;
}

/** Each Python block of a page, with the TypeScript block before it. */
function examplesIn(page) {
  const text = readFileSync(join(repository, "docs", page), "utf8");
  let source = {};
  return [...text.matchAll(/^```(ts|python)(.*)\n([\s\S]*?)^```/gm)].flatMap((match) => {
    const [, language, info, code] = match;
    const words = info.split(" ").filter(Boolean);
    if (language === "ts") source = { source: code, options: optionsIn(words) };
    const line = text.slice(0, match.index).split("\n").length;
    return language === "python" ? [{ ...source, line, code, use: words[0] ?? "output" }] : [];
  });
}

describe.each([
  ["python.md", python],
  ["optional-keys.md", python],
  ["pydantic.md", pydantic],
])("%s", (page, emitter) => {
  test.each(examplesIn(page))("line $line: $use", ({ source, options, code, use }) => {
    const { text, diagnostics } = emitter.emit(modelOf(source), options);
    expect(diagnostics).toEqual([]);
    if (use === "output") {
      for (const paragraph of code.trim().split(/\n\n+/))
        expect(text).toContain(`\n${paragraph}\n`);
      return;
    }
    const cwd = project({ "example.py": `${text}\n\n${code}` });
    if (use === "run") expect(runPython("import example; print('ran')", { cwd })).toBe("ran\n");
    else expect([mypy(cwd, "3.11").length, pyright(cwd, "3.11").length]).toEqual([0, 1]);
  });
});
