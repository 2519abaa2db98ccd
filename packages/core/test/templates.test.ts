import { join } from "node:path";
import fc from "fast-check";
import { API } from "typescript/sync";
import { expect, test } from "vitest";
import { project } from "../../../tests/support/project.ts";
import { modelOfFile } from "../../../tests/support/read.ts";

const TEMPLATES = [
  "`${number}`",
  "`${number}px`",
  "`${bigint}`",
  "`${string}-${number}`",
  "`${number}.${number}`",
  "`${number}-${number}`",
  "`${string}${number}`",
  "`${number}${string}`",
  "`a${string}ab${number}b`",
  "`${Uppercase<string>}-${string}`",
  "Lowercase<string>",
  "Capitalize<string>",
  "`a${string}` & `${string}b`",
  "`(${string}]${number}`",
];
const piece = fc.constantFrom(..."0 1 9 . - + e x a b A ab px ( ] É".split(" "), " ", "\n");
const texts = [
  ...new Set(
    fc.sample(
      fc.array(piece, { maxLength: 5 }).map((parts) => parts.join("")),
      { seed: 1, numRuns: 1500 },
    ),
  ),
  "aab1b",
  "(]1",
  "A-a",
  "1px",
  "1-1",
  "-1-1",
  "1--1",
  "1.1",
  "1.1.1",
];

test("a template's pattern matches the strings that the compiler assigns to it", () => {
  const file = join(
    project({
      "main.ts": TEMPLATES.map((type, index) => `export type T${index} = ${type};`).join("\n"),
    }),
    "main.ts",
  );
  const { declarations } = modelOfFile(file);
  const api = new API();
  try {
    const program = api.createProgram([file], { strict: true, lib: ["lib.es5.d.ts"] });
    const { checker } = program.getProject();
    const literals = texts.map((text) => checker.getStringLiteralType(text));
    program.getSourceFile(file).statements.forEach((statement, index) => {
      const type = checker.getTypeAtLocation(statement.type);
      const verdicts = api.batch(
        ...literals.map((literal) => checker.isTypeAssignableTo.gen(literal, type)),
      );
      const pattern = new RegExp(declarations[index].type.pattern, "u");
      expect(verdicts, TEMPLATES[index]).toContain(true);
      expect(
        texts.filter((text, at) => pattern.test(text) !== verdicts[at]),
        TEMPLATES[index],
      ).toEqual([]);
    });
  } finally {
    api.close();
  }
});
