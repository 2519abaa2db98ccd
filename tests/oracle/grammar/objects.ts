import { KEYS } from "../random.ts";
import {
  either,
  extendable,
  json,
  jsonObject,
  list,
  mapped,
  merged,
  object,
  production,
  property,
  type,
  variant,
} from "./combinators.ts";

export const objects = {
  object: production(["property*"], object),
  interface: production(["property*"], (parts, scope, n) => {
    const whole = object(parts);
    return { ...whole, text: scope.named(n % 4 ? "interface" : "declare class", whole.text) };
  }),
  extends: production(["object", "property*"], ([base, ...parts], scope) => {
    const own = object(parts);
    const body = `extends ${extendable(base, scope)} ${own.text}`;
    return merged(scope.named("interface", body), [base, own]);
  }),
  merged: production(["flatProperty", "object", "type"], ([first, base, item], scope, n) => {
    const second = object([property("later", item, n)]);
    const bases = [base, second].map((each) => extendable(each, scope));
    const name = scope.named("interface", `extends ${bases.join(", ")} {}`);
    const own = object([first]);
    scope.declare(`interface ${name} ${own.text}`);
    return merged(name, [base, second, own]);
  }),
  narrowed: production(["scalar", "scalar"], ([kept, dropped], scope, n) => {
    const wide = property("a", either(`${kept.text} | ${dropped.text}`, [kept]), n);
    const own = object([property("a", kept, 1)]);
    const base = scope.named("interface", object([wide]).text);
    return { ...own, text: scope.named("interface", `extends ${base} ${own.text}`) };
  }),
  intersection: production(["object", "type"], ([base, item], scope, n) => {
    const own = object([property(scope.unique("k"), item, n)]);
    return merged(`(${base.text} & ${own.text})`, [base, own]);
  }),
  utility: production(["object"], ([base], _, n) => {
    const key = variant(n >> 3, base.keys) ?? "a";
    const { text } = base;
    const only = (keep) => (all) => all.filter(([name]) => (name === key) === keep);
    return variant(n, [
      mapped(`Partial<${text}>`, base, (all, random) => all.filter(() => random.below(2))),
      { ...base, text: `Required<${text}>` },
      { ...base, text: `Readonly<${text}>` },
      { ...mapped(`Pick<${text}, ${json(key)}>`, base, only(true)), keys: [key] },
      {
        ...mapped(`Omit<${text}, ${json(key)}>`, base, only(false)),
        keys: base.keys.filter((k) => k !== key),
      },
    ]);
  }),
  mapped: production(["object"], ([base], scope, n) => {
    const body = `{ [K in keyof U]${variant(n, ["", "?", "-?"])}: U[K][] | null }`;
    const text = scope.named("type", body, ["U", base.text]);
    return mapped(text, base, (all) => all.map(([key, value]) => [key, [value]]));
  }),
  finiteRecord: production(["type"], ([item], _, n) => {
    const keys = [variant(n, KEYS), "b"];
    const whole = object(keys.map((key) => property(key, item, 1)));
    return { ...whole, text: `Record<${keys.map((key) => json(key)).join(" | ")}, ${item.text}>` };
  }),
};

/** A key has one kind of type in every flat object, so that no intersection makes a brand. */
export const flatProperties = {
  flatProperty: production(["scalar"], ([item], scope, n) => {
    const key = variant(n >> 2, ["a", "b", "1", "data-x", "list", "inner"]);
    const { text, value } = object([property(variant(n, ["a", "b"]), item, n >> 5)]);
    const inner = type(jsonObject(text, scope), value);
    return property(key, { list: list(`${item.text}[]`, item), inner }[key] ?? item, n >> 8);
  }),
};
