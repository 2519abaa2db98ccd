import {
  entries,
  jsonObject,
  list,
  merged,
  object,
  production,
  property,
  type,
  variant,
} from "./combinators.ts";

/** Intersections whose operands say something about the same part of a value. */
export const overlaps = {
  tupleOverlap: production(["type", "type"], ([first, second], _, n) => {
    const text = variant(n, [
      `[${first.text}, unknown] & [unknown, ${second.text}]`,
      `[${first.text}, ...unknown[]] & [unknown, ${second.text}?]`,
      `[${first.text}, ${second.text}] & unknown[]`,
    ]);
    return type(`(${text})`, (random) => [first.value(random), second.value(random)]);
  }),
  arrayOverlap: production(["flat", "flat"], (parts, scope) => {
    const [first, second] = parts.map((part) => jsonObject(part.text, scope));
    return list(`(${first}[] & ${second}[])`, merged("", parts));
  }),
  anyOverlap: {
    parts: ["type"],
    bind([part], scope, n) {
      const item = scope.build(part);
      const [make, value] = variant(n >> 1, [
        [(text) => `{ loose: ${text} }`, (random) => ({ loose: item.value(random) })],
        [(text) => `${text}[]`, (random) => [item.value(random)]],
        [(text) => `[${text}]`, (random) => [item.value(random)]],
        [
          (text) =>
            scope.differently(`Record<string, ${text}>`, `JsonRecord<string, ${text}, "a">`),
          (random) => ({ a: item.value(random) }),
        ],
      ]);
      const operands = [make("any"), make(item.text)];
      const both = `(${(n % 2 ? operands : operands.toReversed()).join(" & ")})`;
      // Beside `any` the compiler does not check that `this` is a whole intersection, and we always do.
      const holdsThis = JSON.stringify(part).includes('"thisType"');
      return type(holdsThis ? scope.differently(both, `(${operands[1]})`) : both, value);
    },
  },
  refinedArray: production(["type"], ([item], scope, n) => {
    const text = variant(n, [
      () => `(${item.text}[] & { length: 2 })`,
      () => `(${item.text}[] & { 0: ${item.text} })`,
      () => scope.named("interface", `extends Array<V> { 0: V }`, ["V", item.text]),
      () => scope.named("interface", `extends Array<V> { length: 1 | 2 }`, ["V", item.text]),
    ])();
    return type(text, (random) => random.several(3, () => item.value(random)));
  }),
  indexOverlap: production(["flat", "flat"], (parts, scope, n) => {
    const [first, second] = parts.map((part) => ({ ...part, text: jsonObject(part.text, scope) }));
    const named = object([property("main", { ...merged("", parts), text: first.text }, n)]);
    const rest = entries(`Record<string, ${second.text}>`, ["z"], second);
    return merged(`(${named.text} & ${rest.text})`, [rest, named]);
  }),
  keyOverlap: production(["flat", "flat"], (parts, scope, n) => {
    const [first, second] = parts.map((part, at) => {
      const inner = { ...merged("", parts), text: jsonObject(part.text, scope) };
      const item = n % 2 ? inner : list(`${inner.text}[]`, inner);
      return object([property("both", item, n >> (at + 1))]);
    });
    return merged(`(${first.text} & ${scope.named("interface", second.text)})`, [first, second]);
  }),
};
