import type { Site } from "../lower/context.ts";
import type { Key, RecordParts } from "../lower/dialect.ts";
import { docOf } from "../lower/docs.ts";
import { fieldNames } from "../naming/members.ts";
import {
  annotated,
  call,
  display,
  isSymbol,
  keyword,
  NONE,
  OBJECT,
  STR,
  scalar,
  subscript,
  symbol,
} from "../syntax/build.ts";
import type { Class, Expression, Field } from "../syntax/tree.ts";
import { encodable } from "./strings.ts";

export function fillModel(definition: Class, parts: RecordParts, site: Site): void {
  const { target } = site.context;
  const { bases, keys, extra, patterns } = parts;
  const sourceNames = keys.map(({ property }) =>
    encodable(property.name, site.context, property.location),
  );
  const names = fieldNames(sourceNames, target.snakeCase, parts.inherits);
  const hasAliases = names.some((name, index) => name !== sourceNames[index]);
  if (hasAliases || patterns.length > 0) definition.bases = [...bases, symbol("_KeyedModel")];
  else definition.bases = bases.length > 0 ? bases : [symbol("_Model")];

  const settings: Field[] = [];
  if (target.closed && (extra || patterns.length > 0 || !parts.closed)) {
    settings.push({
      name: "model_config",
      value: call("ConfigDict", [keyword("extra", scalar("allow"))]),
    });
  }
  if (extra && !takesEverything(extra)) {
    settings.push({
      name: "__pydantic_extra__",
      type: subscript("dict", [STR, extra]),
      value: call("Field", [keyword("init", scalar(false))]),
      pragma: "pyright: ignore[reportIncompatibleVariableOverride]",
    });
  }
  definition.fields = [
    ...settings,
    ...keys.map((key, index) => fieldOf(key, sourceNames[index] ?? "", names[index] ?? "")),
  ];

  if (patterns.length === 0) return;
  const entries = patterns.map((pair) => display("()", pair));
  if (parts.closed && !extra) entries.push(display("()", [NONE, symbol("Never")]));
  definition.methods.push({
    name: "_key_types",
    decorators: ["classmethod"],
    parameters: [],
    arguments: [{ name: "cls" }],
    returns: OBJECT,
    result: display("[]", entries),
  });
}

function fieldOf({ property, type, mayBeAbsent }: Key, key: string, name: string): Field {
  const isNullable =
    takesEverything(type) ||
    (type.kind === "union" ? type.items : [type]).some((each) => isSymbol(each, "None"));
  const held = mayBeAbsent && !isNullable ? subscript("Omittable", [type]) : type;
  // In `Annotated`, the alias is hidden from type checkers, which then take the field's name.
  const alias = call("Field", [keyword("alias", scalar(key))]);
  return {
    name,
    type: name === key ? held : annotated(held, [alias]),
    value: mayBeAbsent ? NONE : undefined,
    doc: docOf(property),
  };
}

function takesEverything(type: Expression): boolean {
  return isSymbol(type, "Any") || isSymbol(type, "object");
}
