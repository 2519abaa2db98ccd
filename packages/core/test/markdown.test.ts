import { Parser } from "commonmark";
import fc from "fast-check";
import { expect, test } from "vitest";
import { extractFences } from "../src/text/markdown.ts";
import { budget, timeout } from "./fuzz-budget.ts";

const linesOf = (text) => text.split("\n").flatMap((line) => line.trim() || []);

test.each([
  ["both languages", "a\n```ts\nb\n```\nc\n~~~TypeScript\nd\n~~~", ["b", "d"]],
  ["other languages", "```\na\n```\n```json\nb\n```\n```tsv\nc\n```", []],
  [
    "info strings",
    '``` ts title="a.ts"\na\n```\n```ts{1}\nb\n```\n```{.ts}\nc\n```',
    ["a", "b", "c"],
  ],
  ["a longer fence", "````ts\na\n```\n~~~~\nb\n`````\nc", ["a", "```", "~~~~", "b"]],
  ["a fence shown in another", "````md\n```ts\na\n```\n````", []],
  ["inline code", "```ts a```\nb", []],
  ["indented code", "    ```ts\n    a\n    ```", []],
  ["lists", "1. a\n   - b\n\n     ```ts\n     c\n     ```\n- ```ts\n  d\ne", ["c", "d"]],
  ["quotes", "> > ```ts\n> > A<B>\n> c\n", ["A<B>"]],
  ["an unclosed fence", "```ts\na\n\nb", ["a", "b"]],
  ["a comment", "<!--\n```ts\na\n```\n-->\n```ts\nb\n```", ["b"]],
  ["a fence right under HTML", "<details>\n```ts\na\n```\n</details>", ["a"]],
])("%s", (_, markdown, lines) => {
  expect(linesOf(extractFences(markdown))).toEqual(lines);
});

test("positions are the document's", () => {
  expect(extractFences("# 😀\n> ```ts\n>\ttype A\n> ```\n")).toBe(
    "    \n       \n \ttype A\n     \n",
  );
});

test("takes deep and long input", () => {
  for (const unit of ["> ", "- ", "* a\n", "`", " ", "\t"]) {
    expect(extractFences(unit.repeat(200_000)).trim()).toBe("");
  }
});

/** What the reference implementation of CommonMark finds. */
function referenceLines(markdown) {
  const walker = new Parser().parse(markdown).walker();
  let code = "";
  for (let step = walker.next(); step; step = walker.next()) {
    const { type, info, literal } = step.node;
    if (type === "code_block" && /^(ts|typescript)\b/.test(info ?? "")) code += literal;
  }
  return linesOf(code);
}

test("fuzz: agrees with CommonMark, and keeps every position", { timeout }, () => {
  const prefix = fc.constantFrom(" ", "  ", "   ", "\t", ">", "> ", "- ", "-", "* ", "1. ", "2) ");
  const body = fc.constantFrom(
    ...["```ts", "```ts", "~~~ typescript x", "````ts", "```", "````", "~~~", "```js", "```ts `"],
    ...["", "", "a", "A<B>", "# h", "---", "===", "***", "<!--", "-->", "<pre>", "a </pre>"],
  );
  const line = fc.tuple(fc.array(prefix, { maxLength: 3 }), body).map((all) => all.flat().join(""));
  const property = fc.property(fc.array(line, { maxLength: 14, size: "max" }), (lines) => {
    const markdown = lines.join("\n");
    const text = extractFences(markdown);
    expect(linesOf(text)).toEqual(referenceLines(markdown));
    expect(text.replace(/ /g, (_, offset) => markdown[offset])).toBe(markdown);
  });
  fc.assert(property, budget(5000));
});
