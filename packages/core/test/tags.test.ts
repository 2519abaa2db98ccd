import fc from "fast-check";
import { expect, test } from "vitest";
import { readTags } from "../src/convert/comments/tags.ts";
import { budget, timeout } from "./fuzz-budget.ts";

const TAGS =
  "minimum exclusiveMaximum multipleOf minLength maxItems pattern integer format default example deprecated see".split(
    " ",
  );
const piece = fc.oneof(
  fc.constantFrom(...TAGS.map((tag) => ` @${tag} `)),
  fc.constantFrom(
    "\n",
    "`",
    "```",
    "1",
    "-0",
    "1e999",
    "0.5",
    '"',
    "'",
    "[",
    "(",
    "\\",
    "\\_",
    "{}",
    "false",
  ),
  fc.string({ unit: "binary", maxLength: 4 }),
);

test("any comment gives constraints that every validator can use", { timeout }, () => {
  const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
    const { constraints = {}, documentation } = readTags(pieces.join(""));
    expect(JSON.parse(JSON.stringify(constraints))).toEqual(constraints);
    expect(JSON.stringify(documentation.default ?? 0)).toBeTypeOf("string");
    expect(constraints.multipleOf ?? 1).toBeGreaterThan(0);
    expect(Number.isInteger(constraints.minLength ?? 0)).toBe(true);
    expect(() => new RegExp(constraints.pattern ?? "", "u")).not.toThrow();
  });
  fc.assert(property, budget(2000));
});

test("text without our tags is kept whole", { timeout }, () => {
  const text = fc.array(
    fc.oneof(fc.constantFrom(" @see ", "a@minimum 1", "\n", "`"), fc.string({ maxLength: 4 })),
  );
  const property = fc.property(text, (pieces) => {
    expect(readTags(pieces.join("")).documentation.description ?? "").toBe(pieces.join("").trim());
  });
  fc.assert(property, budget(500));
});

test("a pattern with needless escapes keeps its meaning", () => {
  const { pattern } = readTags("@pattern ^[a\\-z]\\_\\@\\d\\.$").constraints;
  expect(["-_@1.", "b_@1.", "a_@1x"].map((text) => new RegExp(pattern, "u").test(text))).toEqual([
    true,
    false,
    false,
  ]);
});
