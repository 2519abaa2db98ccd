import {
  among,
  extendable,
  intersection,
  jsonObject,
  list,
  merged,
  object,
  production,
  property,
  type,
  variant,
} from "./combinators.ts";

/** Values of a type that holds itself, which stop at a depth of two. */
function nesting(make) {
  const at = (depth) => type("", (random) => make(depth < 2 && at(depth + 1)).value(random));
  return at(0).value;
}

/** Object types that come from classes and from inheritance. */
export const classes = {
  subclass: production(["type", "property*"], ([item, ...parts], scope, n) => {
    const inherited = object([property("inherited", item, n)]);
    const base = scope.named(`declare ${n % 2 ? "abstract " : ""}class`, inherited.text);
    const own = object(parts);
    const unseen = scope.differently(
      "static count: number; private secret: 1; protected inner: 1;",
      "",
    );
    const body = `extends ${base} { ${n % 3 ? "" : unseen} ${own.text.slice(1)}`;
    return merged(scope.named("declare class", body), [inherited, own]);
  }),
  classOfValue: production(["object", "type"], ([base, item], scope, n) => {
    const own = object([property("added", item, n)]);
    const name = scope.name();
    const parameters = scope.applied("");
    const instance = scope.named("type", intersection(base, own, scope));
    scope.declare(`declare const ${name}: new ${parameters}() => ${instance};`);
    return merged(scope.named("declare class", `extends ${name}${parameters} {}`), [base, own]);
  }),
  classMembers: production(["type", "type"], ([first, second], scope) => {
    const whole = object([property("given", first, 1), property("read", second, 1)]);
    const body = scope.ambient
      ? `{ constructor(hidden: 1); given: ${first.text}; get read(): ${second.text}; }`
      : `{ constructor(public given: ${first.text}, hidden: 1) {} get read(): ${second.text} { throw 1; } }`;
    return { ...whole, text: scope.named("class", body) };
  }),
  thisType: production(["scalar", "type"], ([first, second], scope, n) => {
    const keyword = n % 2 ? "interface" : "declare class";
    const [key, link] = variant(n >> 1, [
      ["next", (self) => ({ ...self, text: "this" })],
      ["all", (self) => list("this[]", self)],
    ]);
    const base = (self) =>
      object([property("head", first, 1), ...(self ? [property(key, link(self), 3)] : [])]);
    const own = object([property("own", second, 1)]);
    const name = scope.named(keyword, base(first).text);
    return {
      text: scope.named(keyword, `extends ${name} ${own.text}`),
      keys: ["head", key, "own"],
      value: nesting((self) => merged("", [base(self), own])),
    };
  }),
  recursiveBase: production(["type", "scalar"], ([held, id], scope, n) => {
    const [tree, named] = [scope.name(), scope.name()];
    const inner = object([property("held", { ...held, text: "V" }, 1)]);
    const [argument, item] = variant(n, [
      [inner.text, inner],
      ["V[]", list("", held)],
      ["V", held],
    ]);
    scope.declare(`interface ${tree}<V> { value: V; kids?: ${tree}<V>[] }`);
    scope.declare(`interface ${named}<V> extends ${tree}<${argument}> { id: ${id.text} }`);
    const node = (self) =>
      object([property("value", item, 1), ...(self ? [property("kids", list("", self), 3)] : [])]);
    const whole = merged("", [type("", nesting(node)), object([property("id", id, 1)])]);
    const text = scope.named("interface", `extends ${named}<${held.text}> {}`);
    return { text, value: whole.value, keys: ["value", "kids", "id"] };
  }),
  implementing: production(["object", "type"], ([base, item], scope, n) => {
    // A class merges with an interface of its name, and takes nothing from what it implements.
    const own = object([property("added", item, n)]);
    const other = scope.named("interface", "{ unseen?: 1; added?: unknown }");
    const parent = extendable(base, scope);
    const text = scope.named("declare class", `implements ${other} ${own.text}`);
    scope.declare(`interface ${text} extends ${parent} {}`);
    return merged(text, [base, own]);
  }),
};

export const generics = {
  /** A key whose type includes `undefined` may be absent, so the oracle reads it as optional. */
  undefinedArgument: production(["scalar", "type"], ([item, other], scope, n) => {
    const name = scope.name();
    const nothing = variant(n >> 3, ["undefined", "void"]);
    scope.declare(`interface ${name}<B, A = ${nothing}> { ok: B; data: A }`);
    const holder = () => scope.named("interface", `{ nick?: ${item.text} }`);
    const [argument, data] = variant(n, [
      () => ["", { ...item, text: "never" }],
      () => [`, ${nothing}`, { ...item, text: "never" }],
      () => [`, ${item.text} | undefined`, item],
      () => [`, ${holder()}["nick"]`, item],
      () => [`, ${scope.named("type", `${item.text} | undefined`)}`, item],
    ])();
    const use = `${name}<${other.text}${argument}>`;
    const source = n % 3 ? use : scope.named("interface", `extends ${use} {}`);
    const whole = object([property("ok", other, 1), property("data", data, 3)]);
    return type(scope.differently(source, jsonObject(whole.text, scope)), whole.value);
  }),
  mergedGeneric: production(["scalar"], ([item], scope, n) => {
    const name = scope.name();
    const heads = [`<V = ${item.text}>`, "<V>"];
    scope.declare(`interface ${name}${variant(n, heads)} { a: V }`);
    scope.declare(`interface ${name}${variant(n + 1, heads)} { b?: V }`);
    return { ...object([property("a", item, 1), property("b", item, 3)]), text: name };
  }),
  deepPartial: production(["scalar"], ([item], scope, n) => {
    const name = scope.name();
    const body = `V extends object ? { [K in keyof V]${variant(n, ["?", ""])}: ${name}<V[K]> } : V`;
    scope.declare(`type ${name}<V> = ${body};`);
    const date = among(scope.differently("Date", "string"), ["2024-01-01T00:00:00.000Z"]);
    const whole = object([
      property("at", date, 1),
      property("all", list(`${date.text}[]`, date), 1),
      property("a", item, 1),
    ]);
    return { ...whole, text: `${name}<${whole.text}>` };
  }),
};
