import { KEYS, STRINGS } from "../random.ts";
import { classes, generics } from "./classes.ts";
import {
  among,
  either,
  entries,
  json,
  jsonObject,
  leaf,
  list,
  merged,
  object,
  production,
  property,
  type,
  variant,
} from "./combinators.ts";
import { binders, computed } from "./computed-types.ts";
import { constrained, constrainedProperty } from "./constraints.ts";
import { overlaps } from "./intersections.ts";
import { lookups } from "./name-resolution.ts";
import { flatProperties, objects } from "./objects.ts";

function enumeration(scope, n) {
  const values = variant(n, [
    ["a", "b"],
    [0, 1, 2],
    [-1, 1.5],
    ["a", 1],
    ["", "1"],
    [1, 1],
  ]);
  const names = ["None", "b", "name"];
  const members = values.map((value, index) => `${names[index]} = ${json(value)}`).join(", ");
  const name = scope.name();
  scope.declare(`${n % 5 ? "" : "const "}enum ${name} { ${members} }`);
  return { name, values, member: `${name}.b` };
}

const LITERALS = ["a", "b", "", "1", 0, 1, -1, 1.5, true, false];
const affixed = (prefix, suffix) => STRINGS.map((text) => prefix + text + suffix);

const scalars = {
  string: leaf(() => among("string", STRINGS)),
  number: leaf(() => among("number", [0, 1, -1, 1.5, 1e21])),
  boolean: leaf(() => among("boolean", [true, false])),
  null: leaf(() => among("null", [null])),
  literal: leaf((_, n) => among(`(${json(variant(n, LITERALS))})`, [variant(n, LITERALS)])),
  scalarUnion: production(["scalar", "scalar"], (parts) =>
    either(`(${parts[0].text} | ${parts[1].text})`, parts),
  ),
};

const leaves = {
  top: leaf((_, n) =>
    type(variant(n, ["unknown", "any", "{}", "object", "never"]), (random) => random.anything()),
  ),
  template: leaf((_, n) =>
    variant(n, [
      among("`${number}px`", affixed("", "px")),
      among("`${number}`", STRINGS),
      among("`${bigint}`", STRINGS),
      among("`id.${string}`", affixed("id.", "")),
      among("`${string}-${number}`", affixed("a-", "")),
      among('`${"a" | "b"}-${1 | true}`', ["a-1", "b-true"]),
      among('Uppercase<"a" | "b">', ["A", "B"]),
      among("`${string}.log`", affixed("", ".log")),
      among("Uppercase<string>", STRINGS),
      among("Lowercase<string>", STRINGS),
    ]),
  ),
  enum: leaf((scope, n) => {
    const { name, values } = enumeration(scope, n);
    return among(
      scope.differently(name, `(${values.map((each) => json(each)).join(" | ")})`),
      values,
    );
  }),
  enumMember: leaf((scope, n) => {
    const { member, values } = enumeration(scope, n);
    return among(scope.differently(member, `(${json(values[1])})`), values);
  }),
  toJson: leaf((scope, n) => {
    const wrap = (text) => (n % 5 ? text : `Readonly<${text}>`);
    const library = variant(n, ["", "Date", scope.project.hasDom ? "URL" : "Date"]);
    if (library) return among(scope.differently(wrap(library), "string"), STRINGS);
    const name = scope.name();
    const members = "{ cents: number; toJSON(): number }";
    const written = `class ${name} { cents = 0; toJSON(): number { return this.cents; } }`;
    scope.declare(
      variant(n >> 4, [
        scope.ambient ? `class ${name} ${members}` : written,
        `interface ${name} ${members}`,
        `type ${name} = ${members};`,
      ]),
    );
    return among(scope.differently(wrap(name), "number"), [1, 1.5]);
  }),
  brand: leaf((scope) =>
    among(scope.differently('(string & { __brand: "id" })', "string"), STRINGS),
  ),
  typeof: leaf((scope, n) => {
    const name = scope.name();
    scope.declare(
      scope.ambient
        ? `const ${name}: { readonly a: readonly ["a", 1]; readonly b: true };`
        : `const ${name} = { a: ["a", 1], b: true } as const;`,
    );
    const whole = among(`(typeof ${name})`, [{ a: ["a", 1], b: true }]);
    return n % 2 ? whole : among(`(typeof ${name}.a)[number]`, ["a", 1]);
  }),
  parameter: leaf((scope) => scope.parameter ?? among("string", STRINGS)),
  self: leaf((scope) => (scope.self ? list(`${scope.self.text}[]`, scope.self) : among("1", [1]))),
};

const containers = {
  array: production(["type"], ([item], scope, n) => {
    const set = scope.differently(`Set<${item.text}>`, `Array<${item.text}>`);
    return list(
      variant(n, [`(${item.text}[])`, `(readonly ${item.text}[])`, `Array<${item.text}>`, set]),
      item,
    );
  }),
  tuple: production(["type*"], (parts, _, n) => {
    const kinds = variant(n, ["", "", "?", "??", "*", "?*", "* "]).padStart(4).slice(-parts.length);
    const texts = parts.map(({ text }, at) => {
      const label = n % 2 ? `e${at}` : "";
      if (kinds[at] === "*") return `...${label && `${label}: `}${text}[]`;
      const mark = kinds[at] === "?" ? "?" : "";
      return label ? `${label}${mark}: ${text}` : text + mark;
    });
    const most = { "?": 1, "*": 2 };
    return type(`[${texts.join(", ")}]`, (random) =>
      parts.flatMap(({ value }, at) =>
        most[kinds[at]] ? random.several(most[kinds[at]], () => value(random)) : [value(random)],
      ),
    );
  }),
  union: production(["type", "type*"], (parts) =>
    either(`(${parts.map((part) => part.text).join(" | ")})`, parts),
  ),
  tagged: production(["object", "object*"], (parts, _, n) => {
    const tags = variant(n, [
      ["a", "b", "1", ""],
      [0, 1, 2, 1.5],
      [true, false, null, 1],
      ["a", "a", "b", 1],
    ]);
    const members = parts.map((part, at) => {
      const tag = object([property("kind", among(json(tags[at]), [tags[at]]), 1)]);
      return merged(`(${tag.text} & ${part.text})`, [tag, part]);
    });
    return either(`(${members.map((member) => member.text).join(" | ")})`, members);
  }),
  taggedByEnum: production(["type", "type*"], (parts, scope, n) => {
    const { name, values } = enumeration(scope, n);
    const members = parts.map((part, at) => {
      const value = values[at % 2];
      const tag = among(scope.differently(`${name}.${at % 2 ? "b" : "None"}`, json(value)), [
        value,
      ]);
      const member = object([
        property(variant(n >> 4, KEYS), tag, 1),
        property("item", part, n >> at),
      ]);
      return n % 4 ? { ...member, text: scope.named("interface", member.text) } : member;
    });
    return either(`(${members.map((member) => member.text).join(" | ")})`, members);
  }),
  record: production(["type"], ([item], scope, n) => {
    const keys = ["a", "1", "01", "1.5", "data-x"];
    const [key, covered] = variant(n, [
      ["string", keys],
      ["string", keys],
      ["number", ["1", "1.5"]],
      ["`data-${string}`", ["data-x"]],
    ]);
    const record = scope.differently(
      `Record<${key}, ${item.text}>`,
      `JsonRecord<${key}, ${item.text}, ${covered.map((each) => json(each)).join(" | ")}>`,
    );
    const text = n % 8 === 0 ? scope.differently(`Map<string, ${item.text}>`, record) : record;
    return entries(text, keys, item);
  }),
  indexed: production(["flat", "scalar"], ([named, item], scope, n) => {
    const index = `[key: ${variant(n, ["string", "number", "`data-${string}`"])}]: ${item.text};`;
    const rest = entries("", ["z", "2", "data-y"], item);
    if (n % 2) return merged(jsonObject(`(${named.text} & { ${index} })`, scope), [rest, named]);
    const all = `[key: string]: ${item.text} | ${named.text}[keyof ${named.text}];`;
    const body = `${named.text.slice(0, -1)} ${n % 3 ? index : all} }`;
    return merged(jsonObject(scope.named("interface", body), scope), [rest, named]);
  }),
  orUndefined: production(["scalar", "type"], ([first, second], scope) => {
    const loose = scope.differently(`a: ${first.text} | undefined;`, `a?: ${first.text};`);
    const a = { ...property("a", first, 0), text: loose };
    return object([a, property("b", second, 1)]);
  }),
  alias: production(["type"], ([inner], scope) => ({
    ...inner,
    text: scope.named("type", inner.text),
  })),
  namespaced: production(["scalar"], ([inner], scope) => {
    const name = scope.name();
    const { text, value } = object([property("a", inner, 1)]);
    scope.declare(`namespace ${name} { export interface Root ${text} }`);
    return type(`${name}.Root`, value);
  }),
};

/** The productions of each nonterminal. The first of a nonterminal is its simplest. */
export const nonterminals = {
  scalar: scalars,
  type: {
    ...scalars,
    ...leaves,
    ...containers,
    ...constrained,
    ...computed,
    ...overlaps,
    ...lookups,
    ...binders,
    ...generics,
    ...objects,
    ...classes,
  },
  object: { ...objects, ...classes },
  property: {
    property: production(["type"], ([item], _, n) => property(variant(n >> 4, KEYS), item, n)),
    constrainedProperty,
  },
  flat: { flat: production(["flatProperty*"], object) },
  flatProperty: flatProperties,
};
