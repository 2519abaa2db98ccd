import { KEYS, STRINGS } from "../random.ts";
import {
  among,
  entries,
  json,
  jsonObject,
  leaf,
  list,
  literalsThat,
  production,
  property,
  variant,
} from "./combinators.ts";

const NUMBERS = [0, 1, 2, -1, 1.5, 2 ** 63];

/** A tag, the type that it is put on, and the same rule in JavaScript. */
const RULES = [
  ["@minimum 1", "number", (value) => value >= 1],
  ["@exclusiveMaximum 2", "number", (value) => value < 2],
  ["@maximum 9223372036854775807", "number", (value) => value <= 2 ** 63],
  ["@integer", "number", Number.isInteger],
  ["@minLength 2", "string", (value) => [...value].length >= 2],
  ["@maxLength 1", "string", (value) => [...value].length <= 1],
  ["@pattern ^[a-z]+$", "string", (value) => /^[a-z]+$/u.test(value)],
  ["@pattern ^\\d", "string", (value) => /^\d/u.test(value)],
];

function rule(scope, n) {
  const [tag, base, holds] = variant(n, RULES);
  const test = (value) => typeof value === base && holds(value);
  const examples = base === "number" ? NUMBERS : STRINGS;
  const text = scope.differently(base, literalsThat(test, examples, scope));
  return {
    tag: `/** ${tag} */`,
    ...among(text, [...examples.filter(test), variant(n >> 3, examples)]),
  };
}

function alias(scope, n) {
  const { tag, text, value } = rule(scope, n);
  const name = scope.name();
  scope.declare(`${tag} type ${name} = ${text};`);
  return { text: name, value };
}

function integer(scope, n) {
  const name = variant(n, ["integer", "uinteger", "bigint"]);
  if (name !== "bigint") scope.declare(`type ${name} = number;`);
  const values = [0, 1, 2, -1];
  return among(scope.differently(name, literalsThat(Number.isInteger, values, scope)), values);
}

export const constrained = {
  integer: leaf(integer),
  constrainedAlias: leaf(alias),
  constrainedAndComputed: leaf((scope, n) => {
    const item = n % 3 ? alias(scope, n >> 2) : integer(scope, n >> 2);
    const { text } = item;
    const keyed = (whole) => entries(jsonObject(whole, scope), ["k"], item);
    return variant(n >> 6, [
      list(`Readonly<${text}[]>`, item),
      keyed(`Partial<Record<"k", ${text}>>`),
      keyed(`Readonly<Record<string, ${text}>>`),
      { ...item, text: `NonNullable<${text} | null>` },
      { ...item, text: `Exclude<${text} | boolean, boolean>` },
      { ...item, text: `(${text}[])[number]` },
    ]);
  }),
  constrainedArray: production(["flat"], ([item], scope, n) => {
    const element = variant(n, ["U", "Partial<U>"]);
    const forOracle = jsonObject(element, scope);
    const name = scope.name();
    const [tag, tuple] = variant(n >> 1, [
      ["@minItems 1", `[${forOracle}, ...${forOracle}[]]`],
      ["@maxItems 1", `[${forOracle}?]`],
    ]);
    scope.declare(`/** ${tag} */ type ${name}<U> = ${scope.differently(`${element}[]`, tuple)};`);
    return list(`${name}<${item.text}>`, item);
  }),
  constrainedKey: production(["type"], ([item], scope) => {
    const key = scope.name();
    scope.declare(`/** @pattern ^[a-z]+$ */ type ${key} = string;`);
    const refused = scope.keys.filter((each) => !/^[a-z]+$/u.test(each));
    const absent = `{ ${refused.map((each) => `${json(each)}?: never;`).join(" ")} }`;
    const record = `Record<${key}, ${item.text}>`;
    const listed = `JsonRecord<${key}, ${item.text}, "a" | "b" | "from">`;
    const text = scope.differently(record, `(${listed} & ${absent})`);
    return entries(text, ["a", "b", "from", "data-x"], item);
  }),
};

export const constrainedProperty = leaf((scope, n) => {
  const { tag, ...item } = rule(scope, n >> 2);
  const own = property(variant(n >> 6, KEYS), item, n);
  // The compiler gives a comment to the member that follows only if it starts a line.
  return { ...own, text: `\n${tag} ${own.text}` };
});
