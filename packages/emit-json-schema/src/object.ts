import { keyPattern, type Member, type Property, type Type } from "@typeferry/model";
import { convert, documented } from "./convert.ts";
import { also, type Context, type Keywords, type Schema } from "./schema.ts";

export function objectSchema(members: readonly Member[], context: Context): Keywords {
  const { definitions, location } = context;
  const properties: Record<string, Schema> = Object.create(null);
  const required: string[] = [];
  const patterns: [string, Schema][] = [];
  const inherited: [string, Schema][] = [];
  let additional: Schema | undefined;
  let count = 0;
  for (const member of members) {
    context.location = member.location;
    if (member.kind === "index") {
      if (member.key.kind === "primitive" && member.key.name === "symbol") continue;
      const pattern = keyPattern(member);
      const schema = documented(convert(member.type, context), member, context);
      if (pattern === undefined) additional = schema;
      else patterns.push([pattern, schema]);
    } else if (member.kind === "property" && isData(member, context)) {
      const schema = documented(convert(member.type, context), member, context);
      const optional = definitions.mayBeAbsent(member);
      if (!optional) required.push(member.name);
      // Under `properties`, Ajv finds `constructor` and its like on every object's prototype.
      if (optional && member.name in Object.prototype) inherited.push([`^${member.name}$`, schema]);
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
  const closed = context.closed && additional === undefined;
  const beside = apart ? inherited : [...inherited, ...patterns];

  const keywords: Keywords = { type: "object" };
  if (count > 0) keywords.properties = properties;
  if (required.length > 0) keywords.required = required;
  if (beside.length > 0) keywords.patternProperties = Object.fromEntries(beside);
  if (additional !== undefined) keywords.additionalProperties = additional;
  if (closed && !apart) keywords.additionalProperties = false;
  if (closed && apart) {
    const matching = [...inherited, ...patterns].map(([pattern]) => ({ pattern }));
    keywords.propertyNames = { type: "string", anyOf: [{ enum: names }, ...matching] };
  }
  return apart ? also(keywords, { patternProperties: Object.fromEntries(patterns) }) : keywords;
}

/** As with `JSON.stringify`, a property that holds only functions or symbols is left out. */
function isData(property: Property, context: Context): boolean {
  if (property.static) return false;
  const resolved = context.definitions.resolve(property.type);
  if (resolved.kind !== "union") return !isCode(resolved, context);
  const present = context.definitions
    .alternatives(resolved)
    .filter((each) => each.kind !== "primitive" || each.name !== "undefined");
  return present.length === 0 || !present.every((each) => isCode(each, context));
}

function isCode(type: Type, { definitions }: Context): boolean {
  if (type.kind === "primitive") return type.name === "symbol";
  if (type.kind === "library") return type.name === "Function";
  const shape = type.kind === "reference" ? definitions.get(type.id) : type;
  if (shape.kind !== "object" && shape.kind !== "interface") return type.kind === "function";
  const first = shape.members[0];
  return first?.kind === "call" || first?.kind === "construct";
}
