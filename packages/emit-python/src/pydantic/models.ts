import type { Limits, RecordParts } from "../dialect.ts";
import type { UseSite } from "../lower/context.ts";
import { offerAsBase } from "../lower/inheritance.ts";
import { fieldNames } from "../naming/members.ts";
import {
  call,
  display,
  keyword,
  NONE,
  OBJECT,
  STR,
  scalar,
  subscript,
  symbol,
} from "../syntax/build.ts";
import type { Class, Expression, Field } from "../syntax/tree.ts";
import { fieldOf, takesEverything } from "./fields.ts";
import { encodable } from "./strings.ts";

export function fillModel(definition: Class, parts: RecordParts, site: UseSite): void {
  const { context } = site;
  const { target } = context;
  const { bases, extra, patterns, lineage } = parts;
  const needsKeyed = patterns.length > 0 && !lineage.ownerOf("patterns");
  if (needsKeyed) definition.bases = [...bases, symbol("_KeyedModel")];
  else definition.bases = bases.length > 0 ? bases : [symbol("_Model")];
  definition.fields = [...settingsOf(parts, site), ...fieldsOf(parts, site)];

  if (patterns.length > 0) {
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
    lineage.add("patterns", definition);
  }
  if (extra || patterns.length > 0) lineage.add("index", definition);
  // Where only some types refuse extra keys, a child must find out for itself whether it does.
  if (!target.closed || parts.closed) offerAsBase(definition, lineage, context);
}

export function countKeys({ bases, keywords }: Class, limits: Limits): void {
  const entries = limits.map(
    ([name, value]): Expression => ({ kind: "labelled", label: `"${name}": `, items: [value] }),
  );
  bases.push(symbol("_Counted"));
  keywords.push(keyword("json_schema_extra", display("{}", entries)));
}

function settingsOf(
  { extra, patterns, closed, lineage }: RecordParts,
  { context }: UseSite,
): Field[] {
  const settings: Field[] = [];
  if (context.target.closed && (extra || patterns.length > 0 || !closed)) {
    settings.push({
      name: "model_config",
      value: call("ConfigDict", [keyword("extra", scalar("allow"))]),
    });
  }
  const replaces = lineage.ownerOf("typed extra") !== undefined;
  if (extra && (replaces || !takesEverything(extra))) {
    settings.push({
      name: "__pydantic_extra__",
      type: subscript("dict", [STR, extra]),
      value: call("Field", [keyword("init", scalar(false))]),
      pragma: replaces
        ? "type: ignore[assignment, unused-ignore]"
        : "pyright: ignore[reportIncompatibleVariableOverride]",
    });
    lineage.add("typed extra", extra);
  }
  return settings;
}

/** A key that a base has keeps the name that it has there. */
function fieldsOf({ keys, lineage }: RecordParts, site: UseSite): Field[] {
  const { context } = site;
  const entries = keys.map((key) => ({
    key,
    text: encodable(key.property.name, context, key.property.location),
    overrides: lineage.ownerOf(`.${key.property.name}`) as Field[] | undefined,
  }));
  const fresh = entries.filter((entry) => !entry.overrides).map((entry) => entry.text);
  const isTaken = (name: string): boolean => lineage.ownerOf(`field ${name}`) !== undefined;
  const names = fieldNames(fresh, context.target.snakeCase, isTaken).values();
  return entries.map(({ key, text, overrides }) => {
    const field = fieldOf(key, text, overrides?.[0]?.name ?? names.next().value ?? "", site);
    field.overrides = overrides;
    lineage.set(`.${key.property.name}`, [field]);
    lineage.add(`field ${field.name}`, key.property.name);
    return field;
  });
}
