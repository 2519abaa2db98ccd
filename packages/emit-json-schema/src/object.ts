import { keyConstraints, keyPattern, type Member } from "@typeferry/model";
import { convert, documented } from "./convert.ts";
import { portable } from "./portable.ts";
import { also, type Context, type Keywords, type Schema } from "./schema.ts";

export function objectSchema(
  members: readonly Member[],
  context: Context,
  forbidsExtra: boolean = context.closed,
): Keywords {
  const { definitions, location } = context;
  const properties: Record<string, Schema> = Object.create(null);
  const required: string[] = [];
  const patterns: [string, Schema][] = [];
  const inherited: [string, Schema][] = [];
  const keyLimits: Schema[] = [];
  let additional: Schema | undefined;
  let count = 0;
  for (const member of members) {
    context.location = member.location;
    if (member.kind === "index") {
      if (member.key.kind === "primitive" && member.key.name === "symbol") continue;
      const constraints = keyConstraints(member, context.warn);
      if (constraints)
        keyLimits.push(convert({ kind: "primitive", name: "string", constraints }, context));
      const pattern = keyPattern(member);
      const schema = documented(convert(member.type, context), member, context);
      if (pattern === undefined) additional = schema;
      else patterns.push([portable(pattern, context), schema]);
    } else if (member.kind === "property" && definitions.isData(member)) {
      const schema = documented(convert(member.type, context), member, context);
      const optional = definitions.mayBeAbsent(member);
      if (!optional) required.push(member.name);
      // Under `properties`, Ajv finds `constructor` and its like on every object's prototype.
      if (optional && member.name in Object.prototype)
        inherited.push([portable(`^${member.name}$`, context), schema]);
      else [properties[member.name], count] = [schema, count + 1];
    }
  }
  context.location = location;

  // Ajv's strict mode refuses a pattern that matches a key beside it, and `additionalProperties`
  // would skip the keys that a pattern beside it matches.
  const names = patterns.length > 0 ? Object.keys(properties) : [];
  const apart = patterns.some(
    ([pattern]) => additional !== undefined || names.some((key) => RegExp(pattern, "u").test(key)),
  );
  const closed = forbidsExtra && additional === undefined;
  const beside = apart ? inherited : [...inherited, ...patterns];

  let keywords: Keywords = { type: "object" };
  if (count > 0) keywords.properties = properties;
  if (required.length > 0) keywords.required = required;
  if (beside.length > 0) keywords.patternProperties = Object.fromEntries(beside);
  if (additional !== undefined) keywords.additionalProperties = additional;
  if (closed && !apart) keywords.additionalProperties = false;
  if (closed && apart) {
    const matching = [...inherited, ...patterns].map(([pattern]) => ({ pattern }));
    keywords.propertyNames = { type: "string", anyOf: [{ enum: names }, ...matching] };
  }
  const named = members.flatMap((member) => (member.kind === "property" ? member.name : []));
  for (const limit of keyLimits) {
    const propertyNames = named.length > 0 ? { anyOf: [{ enum: named }, limit] } : limit;
    if (keywords.propertyNames) keywords = also(keywords, { propertyNames });
    else keywords.propertyNames = propertyNames;
  }
  return apart ? also(keywords, { patternProperties: Object.fromEntries(patterns) }) : keywords;
}
