import { expect, test } from "vitest";
import { formatDiagnostic } from "../src/format-diagnostic.ts";

function frameOf(text, word) {
  const location = { file: "a.ts", line: 1, column: text.indexOf(word) + 1, length: word.length };
  const diagnostic = { severity: "error", code: "example", message: "Here.", location };
  const printed = formatDiagnostic(diagnostic, { inputs: [{ file: "a.ts", text }] });
  return printed
    .split("\n")
    .slice(1)
    .map((line) => line.slice("  1 │ ".length));
}

test("marks line up after tabs and wide letters", () => {
  expect(frameOf("\t名前: Lost;", "Lost")).toEqual(["  名前: Lost;", "        ^^^^"]);
});

test("a long line is cut around the place", () => {
  const [line, marks] = frameOf(`${"a".repeat(5000)} Lost ${"b".repeat(5000)}`, "Lost");
  expect(line).toMatch(/^…a{59} Lost b{55}…$/);
  expect(marks.indexOf("^")).toBe(line.indexOf("Lost"));
});

test("control characters do not reach the terminal", () => {
  expect(frameOf("/* \x1b[2J */ Lost", "Lost")[0]).toBe("/* ·[2J */ Lost");
});
