import { describe, expect, test } from "vitest";
import { readRoots, wrongVerdicts } from "./verdicts.ts";

const r = String.raw;

/** Each row: tags, the type that they are on, values that pass, and values that do not. */
const CONSTRAINTS = [
  ["@minimum 0 @maximum 2", "number", [0, 2, 1.5], [-1, 2.5, "1", true]],
  ["@exclusiveMinimum 0 @exclusiveMaximum 2", "number", [1], [0, 2]],
  ["@minimum 0.5", "integer", [1], [0, 1.5]],
  ["@multipleOf 0.1", "number", [0, 0.5, 2], [0.3, 0.55]],
  ["@multipleOf 3", "integer", [-3, 9], [4]],
  ["@integer", "number", [1, 1e21], [1.5]],
  ["@integer @minimum 1", "number | string | null", [1, "", null], [0, 1.5, true]],
  ["@minimum 1", "0 | 1 | 2", [1, 2], [0, 3]],
  ["@minimum 1", "Level", [1], [0, 5]],
  ["@maximum 5", "Positive", [1, 5], [0, 6]],
  ["@minimum 0", "Positive", [1], [0]],
  ["@minimum 1 @minLength 2", "unknown", [1, "ab", [], null], [0, "a"]],
  ["@minLength 1 @maxLength 2", "string", ["😀😀", "a"], ["", "abc"]],
  ["@minLength 2", '"a" | "bc"', ["bc"], ["a"]],
  ["@maxLength 1", "string | string[]", ["a", ["ab", "cd"]], ["ab"]],
  [r`@pattern ^\d+$`, "string", ["12"], ["٣", "12\n", ""]],
  [r`@pattern \bb\w`, "string | null", ["ébc", null], ["abc", "bé"]],
  [r`@pattern ^(?<q>['"]).\k<q>$`, "string", ["'😀'", '"a"'], ["'a\"", "'\r'"]],
  [r`@pattern ^\p{Lu}(?<!A)\s$`, "string", ["É\ufeff"], ["é ", "A ", "B\x1c"]],
  ["@pattern 0", "`${number}px`", ["10px"], ["1px", "0"]],
  ["@format email @default x", "string", ["no address"], [1]],
  ["@minItems 1 @maxItems 2", "number[]", [[1], [1, 2]], [[], [1, 2, 3]]],
  ["@maxItems 2", "[string, ...number[]]", [["", 1]], [["", 1, 2], [1]]],
  ["@minItems 1", "Box<string>[] | null", [null, [{ item: "" }]], [[]]],
  ["@minimum 1", "Same<number>", [1], [0]],
  [
    "@uniqueItems",
    "unknown[]",
    [[1, true, "1", [1], [true]]],
    [
      [
        { a: 1, b: 2 },
        { b: 2, a: 1 },
      ],
    ],
  ],
  [
    "@uniqueItems",
    "Box<number>[]",
    [[{ item: 1 }, { item: 1, z: 1 }]],
    [[{ item: 1 }, { item: 1 }]],
  ],
];

const DECLARATIONS = `
type integer = number;
/** @exclusiveMinimum 0 */
type Positive = number;
enum Level { Low, High }
interface Box<T> { item: T }
type Same<T> = T;
`;

/** Each row: the source of `Root`, and values that pass and do not when extra keys are forbidden. */
const CLOSED = [
  ["type Root = { a: { b?: 1 } }", [{ a: {} }], [{ a: {}, z: 1 }, { a: { z: 1 } }]],
  ["interface Root extends Box<1> { b: 2 }", [{ item: 1, b: 2 }], [{ item: 1, b: 2, z: 1 }]],
  ["type Root = { a: 1 } & { b: 2 }", [{ a: 1, b: 2 }], [{ a: 1, b: 2, z: 1 }]],
  ["type Root = { a: 1 } | { b: 2 }", [{ a: 1 }, { b: 2 }], [{ a: 1, b: 2 }]],
  ["type Root = { k: 1 } | { k: 2; b: 2 }", [{ k: 2, b: 2 }], [{ k: 1, b: 2 }]],
  ["type Root = Record<string, Box<1>>", [{ z: { item: 1 } }], [{ z: { item: 1, y: 1 } }]],
  ["interface Root { a: 1; [key: string]: number }", [{ a: 1, z: 2 }], [{ a: 1, z: "" }]],
  ["interface Root extends Box<1> { [key: string]: unknown }", [{ item: 1, z: [] }], [{ z: 1 }]],
  ["type Root = Record<number, string>", [{ 1: "" }], [{ z: "" }, { 1: 1 }]],
  [
    "interface Root { a: 1; x1?: 2; [key: `x${string}`]: number | undefined }",
    [{ a: 1, x1: 2, x2: 3 }],
    [
      { a: 1, z: 1 },
      { a: 1, x2: "" },
      { a: 1, x1: 3 },
    ],
  ],
  [
    'type Root = { "content-type": 1; userId?: 1 }',
    [{ "content-type": 1 }],
    [{ "content-type": 1, user_id: 1 }],
  ],
  ["type Root = { a: unknown; b: object }", [{ a: { z: 1 }, b: { z: 1 } }], [{ a: 1, b: 1 }]],
];

const inObjects = (values) => values.map((value) => ({ value }));
const cases = [
  ...CONSTRAINTS.flatMap(([tags, type, accept, reject]) => {
    const comment = `/**\n${tags.replaceAll(" @", "\n@")}\n*/`;
    return [
      { source: `${comment} type Root = ${type}`, accept, reject },
      {
        source: `interface Root {\n${comment} value?: ${type} }`,
        accept: [{}, ...inObjects(accept)],
        reject: inObjects(reject),
      },
    ];
  }),
  ...CLOSED.map(([source, accept, reject]) => ({ source, accept, reject, extraKeys: "forbid" })),
];

const results = readRoots(cases.map(({ source }) => `${DECLARATIONS}${source}\nexport {};`));

describe.each([
  ["runtime", {}],
  ["runtime", { pythonVersion: "3.8" }],
  ["pydantic", {}],
  ["pydantic", { fieldNames: "snake_case" }],
  ["ajv", {}],
  ["ajv", { schemaDraft: "draft-07" }],
])("%s with %o", (validator, options) => {
  const jobs = cases.map(({ source, accept, reject, extraKeys }, index) => ({
    ...{ name: source, model: results[index].model, accept, reject, validator },
    options: { ...options, ...(extraKeys && { extraKeys }) },
  }));

  test("enforces constraints", () => {
    expect(wrongVerdicts(jobs.filter((job) => !job.options.extraKeys))).toEqual([]);
  });

  test("forbids extra keys", () => {
    expect(wrongVerdicts(jobs.filter((job) => job.options.extraKeys))).toEqual([]);
  });
});
