import {
  among,
  either,
  entries,
  json,
  jsonObject,
  list,
  mapped,
  merged,
  needsObject,
  object,
  production,
  property,
  type,
  variant,
} from "./combinators.ts";

export const computed = {
  overUnion: production(["flat", "flat"], (parts, scope, n) => {
    const union = `${parts[0].text} | ${parts[1].text}`;
    const text = variant(n, [`Partial<${union}>`, `Required<${union}>`, `Readonly<${union}>`]);
    return either(jsonObject(text, scope), parts);
  }),
  renamed: production(["object"], ([base], scope) => {
    const body = "{ [K in keyof U as `x-${K & (string | number)}`]: U[K] }";
    const text = scope.named("type", body, ["U", base.text]);
    return mapped(text, base, (all) => all.map(([key, value]) => [`x-${key}`, value]));
  }),
  spread: production(["type", "type"], ([first, last], scope, n) => {
    const pair = scope.named("type", `[${first.text}, ${last.text}]`);
    const text = variant(n, [
      `[...${pair}, null?]`,
      `Partial<${pair}>`,
      `Parameters<(...all: ${pair}) => 1>`,
    ]);
    return type(text, (random) => [first.value(random), last.value(random)]);
  }),
  overlap: production(["flat", "flat*"], ([first, ...others], _, n) => {
    const text = others.map((part) => part.text).join(n % 2 ? " | " : " & ");
    return merged(`(${first.text} & (${text}))`, n % 2 ? [first, others[0]] : [first, ...others]);
  }),
  keyof: production(["object"], ([base]) => among(`(keyof ${base.text})`, [...base.keys, "a"])),
  access: production(["object"], ([base], _, n) => {
    const key = variant(n, base.keys) ?? "a";
    return type(
      `Required<${base.text}>[${json(key)}]`,
      (random) => base.value(random)[key] ?? null,
    );
  }),
  conditional: production(["scalar", "scalar", "type"], ([left, right, other], scope, n) => {
    const body = `U extends ${right.text} ? [U] : ${other.text}`;
    const wrapped = type("", (random) => [left.value(random)]);
    return variant(n, [
      () => ({ ...left, text: `Exclude<${left.text}, ${right.text}>` }),
      () => ({ ...left, text: `Extract<${left.text}, ${right.text}>` }),
      () => ({ ...left, text: `(${left.text} & ${right.text})` }),
      () => either(scope.named("type", body, ["U", left.text]), [wrapped, other]),
      () => ({ ...other, text: `([${other.text}] extends [infer I] ? I : never)` }),
      () => ({ ...other, text: `ReturnType<() => ${other.text}>` }),
      () => ({ ...left, text: `Awaited<Promise<NonNullable<${left.text}>>>` }),
    ])();
  }),
};

/** These read their own parts, since they change what `parameter` and `self` stand for. */
export const binders = {
  generic: {
    parts: ["type", "object"],
    bind([argument, body], scope, n) {
      const actual = scope.build(argument);
      const inner = scope.build(body, { parameter: { ...actual, text: "T" }, self: undefined });
      const name = scope.name();
      const defaulted = n % 3 === 0 && !scope.parameter;
      const head = `${name}<T${defaulted ? ` = ${actual.text}` : ""}>`;
      const member = property("item", { ...actual, text: "T" }, n >> 2);
      const own = object([member]);
      const base = scope.name();
      const other = needsObject(inner) ? jsonObject(`${base}<T>`, scope) : `${base}<T>`;
      scope.declare(`type ${base}<T> = ${inner.text};`);
      scope.declare(
        n % 2
          ? `interface ${head} extends ${base}<T> ${own.text}`
          : `type ${head} = ${jsonObject(own.text, scope)} | ${other};`,
      );
      const text = defaulted ? name : `${name}<${actual.text}>`;
      return n % 2 ? merged(text, [inner, own]) : either(text, [inner, own]);
    },
  },
  constrained: {
    parts: ["object", "type"],
    bind([base, other], scope, n) {
      const [first, second] = [base, other].map((part) => scope.build(part));
      const name = scope.name();
      const wrapped = jsonObject("A", scope);
      const [one, values] = variant(n, [
        [wrapped, first],
        [jsonObject("(A & { extra?: B })", scope), first],
        [jsonObject("Partial<A>", scope), first],
        ["(keyof A)", among("", [...first.keys, "z"])],
        ["Required<A>[keyof A][]", type("", (random) => Object.values(first.value(random)))],
      ]);
      const parts = [
        property("a", { ...values, text: first.keys.length ? one : "never" }, 3),
        property("b", { ...second, text: "B" }, n),
      ];
      const whole = object(parts);
      scope.declare(`interface ${name}<B, A extends object> ${whole.text}`);
      return { ...whole, text: `${name}<${second.text}, ${first.text}>` };
    },
  },
  recursive: {
    parts: ["type"],
    bind([body], scope, n) {
      const text = `${scope.name()}${scope.parameter ? "<T>" : ""}`;
      let depth = 0;
      const self = type(text, (random) => {
        depth++;
        const value = depth > 2 ? end(random) : whole.value(random);
        depth--;
        return value;
      });
      const inner = scope.build(body, { self });
      const node = object([property("item", inner, 3), property("next", self, 3)]);
      const nested =
        n % 3 ? list(`${text}[]`, self) : entries(`{ [key: string]: ${text} }`, ["a"], self);
      const members = `null | ${inner.text} | ${nested.text}`;
      const whole = n % 2 ? node : either("", [inner, nested]);
      const end = () => (n % 2 ? {} : null);
      // Not `jsonObject`: the compiler stops comparing an intersection that recurs, and says yes.
      const head = scope.differently(text, `${text} extends JsonObject`);
      scope.declare(n % 2 ? `interface ${head} ${node.text}` : `type ${text} = ${members};`);
      return self;
    },
  },
};
