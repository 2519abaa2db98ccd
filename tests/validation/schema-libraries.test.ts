import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { Reader } from "@typeferry/core";
import fc from "fast-check";
import * as v from "valibot";
import { expect, test } from "vitest";
import { z } from "zod";
import { project, repository } from "../support/project.ts";
import { verdicts } from "./verdicts.ts";

const seed = Number(process.env.ORACLE_SEED ?? 1);
const TYPES = Number(process.env.SCHEMA_TYPES ?? 60);
const small = fc.integer({ min: 0, max: 4 });
const bound = fc.integer({ min: -3, max: 3 });

/** Each check as `[zod, Valibot]`. One that only a single library has is empty for the other. */
const CHECKS = {
  number: [
    fc.constant([".int()", "v.integer()"]),
    ...[
      ["min", "minValue"],
      ["max", "maxValue"],
      ["gt", "gtValue"],
      ["lt", "ltValue"],
    ].map(([a, b]) => bound.map((n) => [`.${a}(${n})`, `v.${b}(${n})`])),
    fc.integer({ min: 2, max: 3 }).map((n) => [`.multipleOf(${n})`, `v.multipleOf(${n})`]),
  ],
  string: [
    ...[
      ["min", "minLength"],
      ["max", "maxLength"],
      ["length", "length"],
    ].map(([a, b]) => small.map((n) => [`.${a}(${n})`, `v.${b}(${n})`])),
    ...["startsWith", "endsWith", "includes"].map((name) =>
      fc.constantFrom('"a"', '"."').map((text) => [`.${name}(${text})`, `v.${name}(${text})`]),
    ),
    fc
      .constantFrom("/^[ab]+$/u", "/\\d/u", "/^\\w*$/")
      .map((pattern) => [`.regex(${pattern})`, `v.regex(${pattern})`]),
    fc.constantFrom(
      [".email()", "v.nonEmpty()"],
      [".uuid()", "v.digits()"],
      [".date()", "v.isoDate()"],
    ),
  ],
  array: [
    ["min", "minLength"],
    ["max", "maxLength"],
    ["length", "length"],
  ].map(([a, b]) => small.map((n) => [`.${a}(${n})`, `v.${b}(${n})`])),
};

const checked = (kind, [zod, valibot], value) =>
  fc.array(fc.oneof(...CHECKS[kind]), { maxLength: 2 }).map((checks) => ({
    zod: zod + checks.map(([each]) => each).join(""),
    valibot: `v.pipe(${[valibot, ...checks.map(([, each]) => each)].join(", ")})`,
    value,
  }));

const text = fc.oneof(
  fc.string({ unit: fc.constantFrom("a", "b", "1", ".", "\n", "é", "😀"), maxLength: 4 }),
  fc.constantFrom("a@b.co", "2024-02-28", "123e4567-e89b-42d3-a456-426614174000"),
);
const number = fc.oneof(bound, bound, fc.constantFrom(1.5, -0.5, 6, 2 ** 60));
const string = checked("string", ["z.string()", "v.string()"], text);
const both = (zod, valibot, value) => ({ zod, valibot, value });

const { schema } = fc.letrec((tie) => ({
  schema: fc.oneof(
    { maxDepth: 3 },
    checked("number", ["z.number()", "v.number()"], number),
    string,
    tie("schema").chain((a) =>
      checked(
        "array",
        [`z.array(${a.zod})`, `v.array(${a.valibot})`],
        fc.array(a.value, { maxLength: 4 }),
      ),
    ),
    tie("schema").map((a) =>
      both(`${a.zod}.nullable()`, `v.nullable(${a.valibot})`, fc.option(a.value)),
    ),
    fc
      .tuple(string, tie("schema"))
      .map(([key, a]) =>
        both(
          `z.record(${key.zod}, ${a.zod})`,
          `v.record(v.string(), ${a.valibot})`,
          fc.dictionary(text, a.value, { minKeys: 1, maxKeys: 2, noNullPrototype: true }),
        ),
      ),
    fc
      .tuple(tie("schema"), tie("schema"))
      .chain(([a, b]) =>
        fc.constantFrom(
          ...["object", "strictObject", "looseObject"].map((kind) =>
            both(
              `z.${kind}({ a: ${a.zod}, b: ${b.zod}.optional() })`,
              `v.${kind}({ a: ${a.valibot}, b: v.optional(${b.valibot}) })`,
              fc.record(
                { a: a.value, b: b.value, extra: number },
                { requiredKeys: ["a"], noNullPrototype: true },
              ),
            ),
          ),
          both(
            `z.union([${a.zod}, ${b.zod}])`,
            `v.union([${a.valibot}, ${b.valibot}])`,
            fc.oneof(a.value, b.value),
          ),
          both(
            `z.tuple([${a.zod}, ${b.zod}])`,
            `v.strictTuple([${a.valibot}, ${b.valibot}])`,
            fc.tuple(a.value, b.value),
          ),
        ),
      ),
  ),
}));

/** Valibot, with the three differences from its own JSON Schema that docs/schema-libraries.md lists. */
const valibotAsJson = {
  ...v,
  minLength: (least) => v.check((value) => [...value].length >= least),
  maxLength: (most) => v.check((value) => [...value].length <= most),
  length: (count) => v.check((value) => [...value].length === count),
  multipleOf: (step) => v.check((value) => Number.isInteger(value / step)),
  record: (...parts) =>
    v.pipe(
      v.custom((value) => !Array.isArray(value)),
      v.record(...parts),
    ),
};

const LIBRARIES = {
  zod: { line: 'import { z } from "zod"', accepts: (each, value) => each.safeParse(value).success },
  valibot: {
    line: 'import * as v from "valibot"',
    accepts: (each, value) => v.safeParse(each, value).success,
  },
};

test.each(Object.entries(LIBRARIES))(
  "with runSchemas, the validators give %s's own verdict",
  (library, { line, accepts }) => {
    const samples = fc.sample(schema, { seed, numRuns: TYPES });
    const folder = project({
      "main.ts": [
        line,
        ...samples.map((each, at) => `export const S${at} = ${each[library]};`),
      ].join("\n"),
    });
    symlinkSync(join(repository, "tests/node_modules"), join(folder, "node_modules"), "junction");
    const reader = new Reader(folder);
    const { model, diagnostics } = reader.read({ inputs: ["main.ts"], runSchemas: true });
    reader.close();
    const warned = new Set(diagnostics.map(({ location }) => location.line - 2));
    expect(warned.size, JSON.stringify(diagnostics.slice(0, 5))).toBeLessThan(TYPES / 10);

    const jobs = samples.flatMap((sample, at) => {
      if (warned.has(at)) return [];
      const values = fc.sample(sample.value, { seed: seed + at, numRuns: 25 });
      const own = new Function("z", "v", `return ${sample[library]}`)(z, valibotAsJson);
      const expected = values.map((value) => accepts(own, value));
      const { id } = model.declarations.find(
        ({ name, synthetic }) => name === `S${at}` && !synthetic,
      );
      const declarations = model.declarations.map((each) =>
        each.id === id ? { ...each, name: "Root" } : each,
      );
      const narrowed = {
        ...model,
        roots: [id],
        narrowed: true,
        declarations: declarations.filter(
          (each) =>
            each.id === id ||
            each.synthetic ||
            JSON.stringify(declarations).includes(`"reference","id":"${each.id}"`),
        ),
      };
      return ["runtime", "pydantic", "ajv"].map((validator) => ({
        validator,
        model: narrowed,
        values,
        expected,
        source: sample[library],
      }));
    });
    const wrong = verdicts(jobs).flatMap((got, index) => {
      const { validator, source, values, expected } = jobs[index];
      const at = got.findIndex((verdict, n) => verdict !== expected[n]);
      return at === -1 ? [] : `${validator} ${source} ${JSON.stringify(values[at])}: ${got[at]}`;
    });
    expect(wrong.sort((a, b) => a.length - b.length).slice(0, 10)).toEqual([]);
    const all = jobs.flatMap(({ expected }) => expected);
    expect(
      Math.min(all.filter(Boolean).length, all.filter((each) => !each).length),
    ).toBeGreaterThan(all.length / 5);
  },
);
