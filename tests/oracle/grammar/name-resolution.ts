import {
  among,
  either,
  json,
  jsonObject,
  leaf,
  list,
  object,
  production,
  property,
  variant,
} from "./combinators.ts";

/** Types that are right only if each name is looked up where the compiler looks. */
export const lookups = {
  shadowedParameter: production(["type", "scalar"], ([item, other], scope, n) => {
    const named = (body, argument) => scope.named("type", body, ["U", argument]);
    const outer = scope.named("type", other.text).replace("<T>", "");
    return variant(n, [
      () => ({ ...item, text: named("U extends (infer U)[] ? U : U", `${item.text}[]`) }),
      () => ({ ...item, text: named(`{ [U in "a"]: ${item.text} }["a"]`, other.text) }),
      () => list(scope.named("type", `${outer}[]`, [outer, item.text]), item),
    ])();
  }),
  sameTextInTwoScopes: production(["scalar", "scalar"], ([first, second], scope, n) => {
    const [name, space] = [scope.name(), scope.name()];
    const text = variant(n, [`${name}["id"]`, `Required<${name}>["id"]`]);
    const inner = `export interface ${name} { id: ${second.text} } export type Id = ${text};`;
    scope.declare(`interface ${name} { id: ${first.text} }`);
    scope.declare(`namespace ${space} { ${inner} }`);
    return object([
      property("id", { ...first, text }, 1),
      property("old", { ...second, text: `${space}.Id` }, 1),
    ]);
  }),
  typeofMember: production(["flat"], ([item], scope, n) => {
    const name = scope.name();
    const text = jsonObject(item.text, scope);
    const holder = variant(n, [
      `Record<"k", ${text}>`,
      `{ k: ${text} }`,
      `Required<{ k?: ${text} }>`,
    ]);
    scope.declare(`declare const ${name}: ${holder};`);
    return { text: `(typeof ${name}.k)`, value: item.value };
  }),
  computedKey: production(["type"], ([item], scope, n) => {
    const own = object([property("a", item, 1), property("b", among("1", [1]), 1)]);
    const key = scope.constant(json("a"), n);
    return { ...own, text: scope.named("interface", `{ [${key}]: ${item.text}; b: 1 }`) };
  }),
  enumOfConstants: leaf((scope, n) => {
    const first = scope.constant("1", n);
    const name = scope.name();
    scope.declare(`enum ${name} { A = ${first}, B = ${first} + 1 }`);
    return among(scope.differently(name, "(1 | 2)"), [1, 2]);
  }),
  library: leaf((scope, n) => {
    const text = among("", ["a"]);
    const error = object([property("name", text, 1), property("message", text, 1)]);
    return variant(n, [
      among("(keyof Error)", ["name", "stack", "cause"]),
      among('("findLast" extends keyof 1[] ? "new" : "old")', ["new", "old"]),
      among('(typeof globalThis extends { document: object } ? "dom" : 0)', ["dom", 0]),
      { ...error, text: "Error" },
      either(`(${jsonObject("Error", scope)} | null)`, [error, among("", [null])]),
    ]);
  }),
};
