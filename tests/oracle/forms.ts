import {
  among,
  either,
  entries,
  form,
  json,
  jsonObject,
  leaf,
  list,
  merged,
  object,
  of,
  property,
  type,
} from "./building.ts";
import { classes, generics } from "./class-forms.ts";
import { binders, computed } from "./computed-forms.ts";
import { constrained, constrainedProperty } from "./constrained-forms.ts";
import { KEYS, STRINGS } from "./dice.ts";
import { overlaps } from "./intersection-forms.ts";
import { lookups } from "./lookup-forms.ts";
import { flatProperties, objects } from "./object-forms.ts";

function enumeration(scope, n) {
  const values = of(n, [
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
  literal: leaf((_, n) => among(`(${json(of(n, LITERALS))})`, [of(n, LITERALS)])),
  scalarUnion: form(["scalar", "scalar"], (parts) =>
    either(`(${parts[0].text} | ${parts[1].text})`, parts),
  ),
};

const leaves = {
  top: leaf((_, n) =>
    type(of(n, ["unknown", "any", "{}", "object", "never"]), (r) => r.anything()),
  ),
  template: leaf((_, n) =>
    of(n, [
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
    return among(scope.wire(name, `(${values.map((each) => json(each)).join(" | ")})`), values);
  }),
  enumMember: leaf((scope, n) => {
    const { member, values } = enumeration(scope, n);
    return among(scope.wire(member, `(${json(values[1])})`), values);
  }),
  toJson: leaf((scope, n) => {
    const wrap = (text) => (n % 5 ? text : `Readonly<${text}>`);
    const library = of(n, ["", "Date", scope.project.hasDom ? "URL" : "Date"]);
    if (library) return among(scope.wire(wrap(library), "string"), STRINGS);
    const name = scope.name();
    const members = "{ cents: number; toJSON(): number }";
    const written = `class ${name} { cents = 0; toJSON(): number { return this.cents; } }`;
    scope.declare(
      of(n >> 4, [
        scope.ambient ? `class ${name} ${members}` : written,
        `interface ${name} ${members}`,
        `type ${name} = ${members};`,
      ]),
    );
    return among(scope.wire(wrap(name), "number"), [1, 1.5]);
  }),
  brand: leaf((scope) => among(scope.wire('(string & { __brand: "id" })', "string"), STRINGS)),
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
  array: form(["type"], ([item], scope, n) => {
    const set = scope.wire(`Set<${item.text}>`, `Array<${item.text}>`);
    return list(
      of(n, [`(${item.text}[])`, `(readonly ${item.text}[])`, `Array<${item.text}>`, set]),
      item,
    );
  }),
  tuple: form(["type*"], (parts, _, n) => {
    const kinds = of(n, ["", "", "?", "??", "*", "?*", "* "]).padStart(4).slice(-parts.length);
    const texts = parts.map(({ text }, at) => {
      const label = n % 2 ? `e${at}` : "";
      if (kinds[at] === "*") return `...${label && `${label}: `}${text}[]`;
      const mark = kinds[at] === "?" ? "?" : "";
      return label ? `${label}${mark}: ${text}` : text + mark;
    });
    const most = { "?": 1, "*": 2 };
    return type(`[${texts.join(", ")}]`, (roll) =>
      parts.flatMap(({ value }, at) =>
        most[kinds[at]] ? roll.several(most[kinds[at]], () => value(roll)) : [value(roll)],
      ),
    );
  }),
  union: form(["type", "type*"], (parts) =>
    either(`(${parts.map((part) => part.text).join(" | ")})`, parts),
  ),
  tagged: form(["object", "object*"], (parts, _, n) => {
    const tags = of(n, [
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
  taggedByEnum: form(["type", "type*"], (parts, scope, n) => {
    const { name, values } = enumeration(scope, n);
    const members = parts.map((part, at) => {
      const value = values[at % 2];
      const tag = among(scope.wire(`${name}.${at % 2 ? "b" : "None"}`, json(value)), [value]);
      const member = object([property(of(n >> 4, KEYS), tag, 1), property("item", part, n >> at)]);
      return n % 4 ? { ...member, text: scope.named("interface", member.text) } : member;
    });
    return either(`(${members.map((member) => member.text).join(" | ")})`, members);
  }),
  record: form(["type"], ([item], scope, n) => {
    const key = of(n, ["string", "string", "number", "`data-${string}`"]);
    const record = jsonObject(`Record<${key}, ${item.text}>`, scope);
    const text = n % 8 === 0 ? scope.wire(`Map<string, ${item.text}>`, record) : record;
    return entries(text, ["a", "1", "01", "1.5", "data-x"], item);
  }),
  indexed: form(["flat", "scalar"], ([named, item], scope, n) => {
    const index = `[key: ${of(n, ["string", "number", "`data-${string}`"])}]: ${item.text};`;
    const rest = entries("", ["z", "2", "data-y"], item);
    if (n % 2) return merged(jsonObject(`(${named.text} & { ${index} })`, scope), [rest, named]);
    const all = `[key: string]: ${item.text} | ${named.text}[keyof ${named.text}];`;
    const body = `${named.text.slice(0, -1)} ${n % 3 ? index : all} }`;
    return merged(jsonObject(scope.named("interface", body), scope), [rest, named]);
  }),
  orUndefined: form(["scalar", "type"], ([first, second], scope) => {
    const loose = scope.wire(`a: ${first.text} | undefined;`, `a?: ${first.text};`);
    const a = { ...property("a", first, 0), text: loose };
    return object([a, property("b", second, 1)]);
  }),
  alias: form(["type"], ([inner], scope) => ({ ...inner, text: scope.named("type", inner.text) })),
  namespaced: form(["scalar"], ([inner], scope) => {
    const name = scope.name();
    const { text, value } = object([property("a", inner, 1)]);
    scope.declare(`namespace ${name} { export interface Root ${text} }`);
    return type(`${name}.Root`, value);
  }),
};

/** The forms of each sort. The first of a sort is its simplest. */
export const sorts = {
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
    property: form(["type"], ([item], _, n) => property(of(n >> 4, KEYS), item, n)),
    constrainedProperty,
  },
  flat: { flat: form(["flatProperty*"], object) },
  flatProperty: flatProperties,
};
