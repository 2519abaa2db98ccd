/*
 * The grammar of random types. Each production is one construct of the mapping table. `parts` names
 * the nonterminals that it holds, with `*` for several. `make(parts, scope, n)` gives its text, and
 * a function for values that are likely to fit; only the compiler says whether they do.
 *
 * `scope.differently(source, forOracle)` marks an intended difference from the compiler. Typeferry
 * reads the first text, and `tsc`, as the oracle, reads the second: `Date`, and `string`.
 */

export const json = JSON.stringify;
export const variant = (n, items) => items[n % items.length];
export const type = (text, value) => ({ text, value });
export const among = (text, values) => type(text, (random) => random.pick(values));
export const either = (text, parts) => type(text, (random) => random.pick(parts).value(random));
export const list = (text, item) =>
  type(text, (random) => random.several(2, () => item.value(random)));
export const leaf = (make) => ({ parts: [], make: (_, scope, n) => make(scope, n) });
export const production = (parts, make) => ({ parts, make });

/** A name for `base` that may follow `extends`: its own, if it has one. */
export const extendable = (base, scope) =>
  /^[\w.]+(<T>)?$/.test(base.text) ? base.text : scope.named("type", base.text);

/**
 * The compiler knows no constraints. So the oracle reads a constrained type as the union of those
 * scalars that pass `test`, among `examples` and all that occur in the values being judged.
 */
export function literalsThat(test, examples, scope) {
  const passing = new Set([...examples, ...scope.scalars].filter(test));
  return `(${[...passing].map((each) => json(each)).join(" | ")})`;
}

/** An object type needs a JSON object, and is spared the weak-type check: see tsc.ts. */
export const jsonObject = (text, scope) => scope.differently(text, `(${text} & JsonObject)`);

/** Of the object types, only `{}` does not. An interface does, even if it has no members. */
export const needsObject = ({ keys, isInterface }) => keys?.length > 0 || isInterface === true;

/**
 * Of two objects. A key that both have may become `string & { a: 1 }`, which a mapped type hands on
 * as a brand. The oracle reads it as one in a sample that has `readsBrands`.
 */
export function intersection(first, second, scope) {
  const text = `${first.text} & ${second.text}`;
  const sharesKey = first.keys.some((key) => second.keys.includes(key));
  return sharesKey && scope.readsBrands
    ? scope.differently(text, `Unbranded<${first.text}, ${second.text}>`)
    : text;
}

export function entries(text, keys, item) {
  return type(text, (random) =>
    Object.fromEntries(random.several(2, () => [random.pick(keys), item.value(random)])),
  );
}

export function property(key, item, n) {
  const optional = n % 3 === 0;
  const text = `${n % 7 === 0 ? "readonly " : ""}${json(key)}${optional ? "?" : ""}: ${item.text};`;
  return {
    key,
    text,
    value: (random) => (optional && random.below(2) ? {} : { [key]: item.value(random) }),
  };
}

export function object(all) {
  const own = [...new Map(all.map((each) => [each.key, each])).values()];
  const text = `{ ${own.map((each) => each.text).join(" ")} }`;
  return { ...merged(text, own), keys: own.map((each) => each.key) };
}

export function merged(text, parts) {
  const value = (random) => Object.assign({}, ...parts.map((part) => part.value(random)));
  return { text, value, keys: parts.flatMap((part) => part.keys ?? []) };
}

export function mapped(text, base, change) {
  const value = (random) => Object.fromEntries(change(Object.entries(base.value(random)), random));
  return { text, value, keys: base.keys };
}
