import {
  among,
  extendable,
  form,
  jsonObject,
  list,
  merged,
  object,
  of,
  property,
  type,
} from "./building.ts";

/** Values of a type that holds itself, which stop at a depth of two. */
function nesting(make) {
  const at = (depth) => type("", (roll) => make(depth < 2 && at(depth + 1)).value(roll));
  return at(0).value;
}

/** Object types that come from classes and from inheritance. */
export const classes = {
  subclass: form(["type", "property*"], ([item, ...parts], scope, n) => {
    const inherited = object([property("inherited", item, n)]);
    const base = scope.named(`declare ${n % 2 ? "abstract " : ""}class`, inherited.text);
    const own = object(parts);
    const unseen = scope.wire("static count: number; private secret: 1; protected inner: 1;", "");
    const body = `extends ${base} { ${n % 3 ? "" : unseen} ${own.text.slice(1)}`;
    return merged(scope.named("declare class", body), [inherited, own]);
  }),
  classOfValue: form(["object", "type"], ([base, item], scope, n) => {
    const own = object([property("added", item, n)]);
    const name = scope.name();
    const parameters = scope.applied("");
    const instance = scope.named("type", `${base.text} & ${own.text}`);
    scope.declare(`declare const ${name}: new ${parameters}() => ${instance};`);
    return merged(scope.named("declare class", `extends ${name}${parameters} {}`), [base, own]);
  }),
  classMembers: form(["type", "type"], ([first, second], scope) => {
    const whole = object([property("given", first, 1), property("read", second, 1)]);
    const body = scope.ambient
      ? `{ constructor(hidden: 1); given: ${first.text}; get read(): ${second.text}; }`
      : `{ constructor(public given: ${first.text}, hidden: 1) {} get read(): ${second.text} { throw 1; } }`;
    return { ...whole, text: scope.named("class", body) };
  }),
  thisType: form(["scalar", "type"], ([first, second], scope, n) => {
    const keyword = n % 2 ? "interface" : "declare class";
    const [key, link] = of(n >> 1, [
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
  recursiveBase: form(["type", "scalar"], ([held, id], scope, n) => {
    const [tree, named] = [scope.name(), scope.name()];
    const inner = object([property("held", { ...held, text: "V" }, 1)]);
    const [argument, item] = of(n, [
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
  implementing: form(["object", "type"], ([base, item], scope, n) => {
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
  /** A key whose type includes `undefined` may be absent, so the judge reads it as optional. */
  undefinedArgument: form(["scalar", "type"], ([item, other], scope, n) => {
    const name = scope.name();
    const nothing = of(n >> 3, ["undefined", "void"]);
    scope.declare(`interface ${name}<B, A = ${nothing}> { ok: B; data: A }`);
    const holder = () => scope.named("interface", `{ nick?: ${item.text} }`);
    const [argument, data] = of(n, [
      () => ["", { ...item, text: "never" }],
      () => [`, ${nothing}`, { ...item, text: "never" }],
      () => [`, ${item.text} | undefined`, item],
      () => [`, ${holder()}["nick"]`, item],
      () => [`, ${scope.named("type", `${item.text} | undefined`)}`, item],
    ])();
    const use = `${name}<${other.text}${argument}>`;
    const source = n % 3 ? use : scope.named("interface", `extends ${use} {}`);
    const whole = object([property("ok", other, 1), property("data", data, 3)]);
    return type(scope.wire(source, jsonObject(whole.text, scope)), whole.value);
  }),
  mergedGeneric: form(["scalar"], ([item], scope, n) => {
    const name = scope.name();
    const heads = [`<V = ${item.text}>`, "<V>"];
    scope.declare(`interface ${name}${of(n, heads)} { a: V }`);
    scope.declare(`interface ${name}${of(n + 1, heads)} { b?: V }`);
    return { ...object([property("a", item, 1), property("b", item, 3)]), text: name };
  }),
  deepPartial: form(["scalar"], ([item], scope, n) => {
    const name = scope.name();
    const body = `V extends object ? { [K in keyof V]${of(n, ["?", ""])}: ${name}<V[K]> } : V`;
    scope.declare(`type ${name}<V> = ${body};`);
    const date = among(scope.wire("Date", "string"), ["2024-01-01T00:00:00.000Z"]);
    const whole = object([
      property("at", date, 1),
      property("all", list(`${date.text}[]`, date), 1),
      property("a", item, 1),
    ]);
    return { ...whole, text: `${name}<${whole.text}>` };
  }),
};
