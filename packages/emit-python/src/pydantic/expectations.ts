import type { Graph, Type } from "@typeferry/model";

const MAX_VALUES_LISTED = 8;

/** "a string or a number". Undefined unless all of `members` are scalars or lists of scalars. */
export function describeValues(members: Type[], graph: Graph, isItem = false): string | undefined {
  const kinds = new Set<string>();
  const values = new Set<string | number | boolean>();
  const lists = new Set<string>();
  let isLimited = members.some(hasLimits);
  for (const type of members.flatMap((member) => graph.alternatives(member))) {
    const isDate = type.constraints?.format === "date-time";
    isLimited ||= hasLimits(type);
    const declaration = type.kind === "reference" ? graph.get(type.id) : undefined;
    if (type.kind === "literal") values.add(type.value);
    else if (type.kind === "template") kinds.add(type.text);
    else if (type.kind === "array") {
      const item = isItem ? undefined : describeValues([type.element], graph, true);
      if (!item) return undefined;
      lists.add(`a list in which each item is ${item}`);
    } else if (declaration?.kind === "enum") {
      for (const { value } of declaration.members) {
        if (value === undefined) kinds.add("a number");
        else values.add(value);
      }
    } else if (type.kind !== "primitive" || /^(any|unknown|object|nonNull)$/.test(type.name)) {
      return undefined;
    } else if (isDate) kinds.add("a date");
    else if (type.name === "integer") kinds.add("an integer");
    else if (type.name === "null") kinds.add("null");
    else if (/^(string|number|boolean)$/.test(type.name)) kinds.add(`a ${type.name}`);
  }
  const listed = [...values].filter((value) => !kinds.has(`a ${typeof value}`));
  const shown =
    listed.length > MAX_VALUES_LISTED
      ? ["one of the listed values"]
      : listed.map((each) => JSON.stringify(each));
  const words = [...shown, ...kinds, ...lists].map((word) => word.replace(/\p{Cs}/gu, "\ufffd"));
  const last = words.pop();
  if (last === undefined) return undefined;
  return `${words.length > 0 ? `${words.join(", ")} or ` : ""}${last}${isLimited ? ", within its limits" : ""}`;
}

function hasLimits({ constraints = {} }: Type): boolean {
  return Object.keys(constraints).some((name) => name !== "format");
}
