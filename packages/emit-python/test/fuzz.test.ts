import { rmSync } from "node:fs";
import { pydantic, python } from "@typeferry/emit-python";
import fc from "fast-check";
import { expect, test } from "vitest";
import { runPython } from "../../../tests/support/processes.ts";
import { project } from "../../../tests/support/project.ts";
import { expectRuffToPass } from "./checkers.ts";
import { alias, declaration, literal, model, property, record, string, union } from "./models.ts";
import { script } from "./samples.ts";

const seconds = Number(process.env.TYPEFERRY_FUZZ_SECONDS ?? 0);
const SAMPLES_PER_ROUND = 150;

const fragment = fc.oneof(
  { weight: 4, arbitrary: fc.constantFrom(...`"'\\\n\r\t\0\f\v #{}%$_-.:=aZ9`) },
  fc.constantFrom('"""', "'''", "\\N{", "\\u", "\\x", "\\\n", "*/", "__", "\n  ", "\n\n"),
  fc.constantFrom(
    "\u2028",
    "\u2029",
    "\u0085",
    "\u00a0",
    "\ufeff",
    "\u202e",
    "\u200d",
    "\x1a",
    "\x7f",
  ),
  fc.constantFrom("\ud800", "\udfff", "😀", "é", "e\u0301", "ﬁ", "ª", "漢", "ｆｒｏｍ", "²", "ß"),
  fc.constantFrom("from", "None", "str", "self", "name", "json", "model_config", "Keys", "Literal"),
  fc.constantFrom('";ran(1);"', '""";ran(1);"""', "\nran(1)\n", "coding: utf-7 ", "+AAo-ran(1)#"),
  fc.constantFrom("type: int", "fmt: off", "a rather long run of plain words"),
  fc.string({ unit: "binary", maxLength: 2 }),
);
const text = fc.array(fragment, { maxLength: 8 }).map((parts) => parts.join(""));
const texts = fc.uniqueArray(text, {
  minLength: 2,
  maxLength: 5,
  selector: (each) => each.toWellFormed(),
});
const sample = fc.record({
  keys: texts,
  words: texts,
  doc: text.map((middle) => `x${middle}`.trim()),
  file: text,
  name: text,
  format: fc.constantFrom("python", "python", "pydantic"),
  pythonVersion: fc.constantFrom("3.8", "3.10", "3.11"),
});

function modelFor({ keys, words, doc, file, name }) {
  const description = { description: doc };
  const parameters = keys.map((key) => ({ name: key, type: string }));
  const methods = keys.map((key) => ({
    ...property(key, string, description),
    kind: "method",
    signature: { parameters, returns: literal(doc) },
  }));
  const declarations = [
    record(
      "Keys",
      keys.map((key) => property(key, literal(words[0]), description)),
      description,
    ),
    record("Plain", [property("a", string, description)], description),
    alias("Words", union(words.map(literal))),
    declaration("enum", "Choice", {
      members: words.map((value) => ({ name: value, value, ...description })),
    }),
    declaration("variable", "CONSTANT", {
      type: string,
      constant: true,
      value: { [keys[0]]: words },
    }),
    record("Methods", methods),
    {
      ...record("odd", [property("a", { kind: "object", members: [property(name, string)] })]),
      name,
    },
  ];
  return model(declarations, [file]);
}

function expected({ keys, words, doc, format }) {
  const kept = doc.replace(/ +(?=\n)/g, "");
  // Pydantic's core holds strings as UTF-8, so the emitter warns and replaces a lone surrogate.
  const held = (all) => (format === "python" ? all : all.map((each) => each.toWellFormed()));
  return {
    keys: held(keys),
    literals: held(words),
    members: held(words),
    constant: { [keys[0]]: words },
    // `__doc__` cannot hold a lone surrogate.
    docs: [kept.replace(/\p{Cs}/gu, (unit) => `\\u${unit.charCodeAt(0).toString(16)}`), kept],
    ran: [],
  };
}

function runRound(seed) {
  const samples = fc.sample(sample, { seed, numRuns: SAMPLES_PER_ROUND });
  const files = Object.fromEntries(
    samples.map((each, index) => {
      const emitter = each.format === "python" ? python : pydantic;
      return [`sample${index}.py`, emitter.emit(modelFor(each), each).text];
    }),
  );
  const cwd = project({ ...files, "samples.json": JSON.stringify(Object.keys(files)) });
  const held = JSON.parse(runPython(script("texts.py"), { cwd }));
  samples.forEach((each, index) => {
    const context = `seed ${seed}: ${JSON.stringify(each)}`;
    expect(held[index], context).toEqual(expected(each));
  });
  return cwd;
}

test(
  "any text of a key, literal, comment or file name stays that text, and runs nothing",
  async () => {
    const end = Date.now() + seconds * 1000;
    // Only here, since in the long run ruff and Node differ on the width of some rare character.
    expectRuffToPass(runRound(1), "3.11", ["format"]);
    for (let seed = 2; Date.now() < end; seed++) {
      rmSync(runRound(seed), { recursive: true });
      await new Promise(setImmediate);
    }
  },
  (seconds + 180) * 1000,
);
