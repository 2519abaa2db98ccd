/*
 * Each form is one construct of the mapping table. `parts` names the sorts of what it holds, with
 * `*` for several. `make(parts, scope, n)` gives its text, and a function for values that are
 * likely to fit; only the compiler says whether they do. `scope.wire(source, judged)` marks each
 * intended difference: the judge reads the second text where Typeferry reads the first.
 */

export const json = JSON.stringify;
export const of = (n, items) => items[n % items.length];
export const type = (text, value) => ({ text, value });
export const among = (text, values) => type(text, (roll) => roll.pick(values));
export const either = (text, parts) => type(text, (roll) => roll.pick(parts).value(roll));
export const list = (text, item) => type(text, (roll) => roll.several(2, () => item.value(roll)));
export const leaf = (make) => ({ parts: [], make: (_, scope, n) => make(scope, n) });
export const form = (parts, make) => ({ parts, make });

/** A name for `base` that may follow `extends`: its own, if it has one. */
export const extendable = (base, scope) =>
  /^[\w.]+(<T>)?$/.test(base.text) ? base.text : scope.named("type", base.text);

/**
 * The compiler knows no constraints. So the judge reads a constrained type as the union of those
 * scalars that pass `test`, among `examples` and all that occur in the values being judged.
 */
export function literalsThat(test, examples, scope) {
  const passing = new Set([...examples, ...scope.scalars].filter(test));
  return `(${[...passing].map((each) => json(each)).join(" | ")})`;
}

/** An object type needs a JSON object, and is spared the weak-type check: see judge.ts. */
export const jsonObject = (text, scope) => scope.wire(text, `(${text} & JsonObject)`);

export function entries(text, keys, item) {
  return type(text, (roll) =>
    Object.fromEntries(roll.several(2, () => [roll.pick(keys), item.value(roll)])),
  );
}

export function property(key, item, n) {
  const optional = n % 3 === 0;
  const text = `${n % 7 === 0 ? "readonly " : ""}${json(key)}${optional ? "?" : ""}: ${item.text};`;
  return {
    key,
    text,
    value: (roll) => (optional && roll.below(2) ? {} : { [key]: item.value(roll) }),
  };
}

export function object(all) {
  const own = [...new Map(all.map((each) => [each.key, each])).values()];
  const text = `{ ${own.map((each) => each.text).join(" ")} }`;
  return { ...merged(text, own), keys: own.map((each) => each.key) };
}

export function merged(text, parts) {
  const value = (roll) => Object.assign({}, ...parts.map((part) => part.value(roll)));
  return { text, value, keys: parts.flatMap((part) => part.keys ?? []) };
}

export function mapped(text, base, change) {
  const value = (roll) => Object.fromEntries(change(Object.entries(base.value(roll)), roll));
  return { text, value, keys: base.keys };
}
