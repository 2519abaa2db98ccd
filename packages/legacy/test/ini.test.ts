import fc from "fast-check";
import { expect, test } from "vitest";
import { budget, timeout } from "../../core/test/fuzz-budget.ts";
import { readIni } from "../src/ts2python/ini.ts";

const read = (text) => readIni("a.ini", text, "ts2python");

test("fuzz: entries come back, however they are laid out", { timeout }, () => {
  const pad = fc.constantFrom("", " ", "\t ");
  const value = fc.oneof(fc.boolean(), fc.stringMatching(/^[\w #;=:[\]]*$/));
  const layout = fc.tuple(
    pad,
    fc.constantFrom("=", ":"),
    fc.constantFrom('"', "'"),
    fc.constantFrom("", "# 'note'", '; a = "b"'),
    fc.constantFrom("", "\n", "\n# x = 1", "\n[DHParser]\nA = f(1)\n[ts2python]"),
  );
  const entry = fc.tuple(fc.stringMatching(/^\w+$/), value, layout);
  const property = fc.property(fc.array(entry), (entries) => {
    const lines = entries.map(([key, value, [pad, sign, quote, comment, after]]) => {
      const text = typeof value === "string" ? quote + value + quote : value ? "True" : "False";
      return [key, sign, text, comment].join(pad) + after;
    });
    const result = read(["[ts2python]", ...lines].join("\n"));
    expect(result.diagnostics).toEqual([]);
    expect(result.entries).toMatchObject(entries.map(([key, value]) => ({ key, value })));
  });
  fc.assert(property, budget(500));
});

test("fuzz: each line of the section is an entry or a located error", { timeout }, () => {
  const piece = fc.oneof(fc.constantFrom(..."=:'\"\\ #]"), fc.string({ unit: "binary" }));
  const line = fc.array(piece).map((pieces) => `k${pieces.join("").replaceAll("\n", "")}`);
  const property = fc.property(fc.array(line), (lines) => {
    const { entries, diagnostics } = read(["[ts2python]", ...lines].join("\n"));
    const numbers = [...entries, ...diagnostics].map(({ location }) => location.line);
    expect(numbers.sort((a, b) => a - b)).toEqual(lines.map((_, index) => index + 2));
  });
  fc.assert(property, budget(500));
});

test("a value is never run", () => {
  const { entries, diagnostics } = read('[ts2python]\nUseEnum = print("ran")');
  expect(entries).toEqual([]);
  expect(diagnostics).toMatchObject([{ code: "invalid-setting", location: { line: 2 } }]);
});
