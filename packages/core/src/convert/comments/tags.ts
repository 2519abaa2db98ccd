import {
  type Constraints,
  type Documentation,
  type JsonValue,
  typeTagsText,
} from "@typeferry/model";

export interface Tagged {
  documentation: Documentation;
  constraints?: Constraints;
  /** Tags that cannot be used, each with the reason. */
  problems: [tag: string, problem: string][];
}

const NUMBER_TAGS = [
  "minimum",
  "maximum",
  "exclusiveMinimum",
  "exclusiveMaximum",
  "multipleOf",
] as const;
const COUNT_TAGS = ["minLength", "maxLength", "minItems", "maxItems"] as const;
const FLAG_TAGS = ["integer", "uniqueItems"] as const;

/** Code in backticks holds no tags, and a pattern may hold anything up to its line's end. */
const TAG_OR_CODE = /```[\s\S]*?```|`[^`\n]*`|(?<!\S)@([A-Za-z](?:[\w.-]*\w)?)(?!\S)/g;

/** Takes the tags that we understand out of a comment. All others stay in the description. */
export function readTags(comment: string): Tagged {
  const tagged: Tagged = { documentation: {}, problems: [] };
  const starts = [...comment.matchAll(TAG_OR_CODE)].filter((match) => match[1]);
  let description = comment.slice(0, starts[0]?.index);
  starts.forEach((match, index) => {
    const whole = comment.slice(match.index, starts[index + 1]?.index);
    description += takeTag(tagged, match[1] as string, whole.slice(match[0].length)) ?? whole;
  });
  if (description.trim()) tagged.documentation.description = description.trim();
  // They stay in the description too, since only some outputs honour them.
  const tags = typeTagsText(description);
  if (tags) tagged.constraints = { ...tagged.constraints, tags };
  return tagged;
}

/** Gives back the text that the tag does not use, or undefined when it is not taken. */
function takeTag(tagged: Tagged, tag: string, text: string): string | undefined {
  const { documentation } = tagged;
  if (tag === "deprecated") {
    documentation.deprecated = text.trim();
    return "";
  }
  if (tag === "default" || tag === "defaultValue" || tag === "example") {
    const value = parseValue(text.trim());
    if (value === undefined) return undefined;
    if (tag === "example") documentation.examples = [...(documentation.examples ?? []), value];
    else documentation.default = value;
    return "";
  }
  const lineEnd = text.includes("\n") ? text.indexOf("\n") : text.length;
  const line = text.slice(0, lineEnd).trim();
  const [word = ""] = tag === "pattern" ? [line] : line.split(/\s/, 1);
  const parsed = parseConstraint(tag, word);
  if (parsed === undefined) return undefined;
  if (typeof parsed === "string") {
    tagged.problems.push([tag, parsed]);
    return undefined;
  }
  tagged.constraints = { ...tagged.constraints, ...parsed };
  const used = isOneOf(FLAG_TAGS, tag) && word !== "true" && word !== "false" ? 0 : word.length;
  const rest = (line.slice(used) + text.slice(lineEnd)).trimStart();
  return rest;
}

/** A constraint, the reason why the tag is malformed, or undefined for some other tag. */
function parseConstraint(tag: string, word: string): Constraints | string | undefined {
  const got = word ? `, but has ${JSON.stringify(word)}` : "";
  if (isOneOf(FLAG_TAGS, tag)) return word === "false" ? {} : { [tag]: true };
  if (isOneOf(COUNT_TAGS, tag)) {
    return /^\d{1,15}$/.test(word) ? { [tag]: Number(word) } : `needs a whole number from 0${got}`;
  }
  if (isOneOf(NUMBER_TAGS, tag)) {
    const value = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(word)
      ? Number(word) + 0
      : Number.NaN;
    if (!Number.isFinite(value)) return `needs a number${got}`;
    return tag === "multipleOf" && value <= 0 ? `needs a number above 0${got}` : { [tag]: value };
  }
  if (tag === "pattern") return parsePattern(word);
  // A bare @format is Prettier's pragma.
  return tag === "format" && word ? { format: word } : undefined;
}

function parsePattern(source: string): Constraints | string {
  if (!source) return "needs a regular expression";
  // JSON Schema reads patterns with the `u` flag, which refuses needless escapes such as `\_`.
  const relaxed = source.replace(/\\([\s\S])/g, (whole, character: string) =>
    /[ -,:-@_`~-]/.test(character) && !/[$()*+?]/.test(character)
      ? `\\x${character.charCodeAt(0).toString(16)}`
      : whole,
  );
  let problem = "";
  for (const pattern of [source, relaxed]) {
    try {
      new RegExp(pattern, "u");
      return { pattern };
    } catch (error) {
      problem ||= (error as Error).message.replace(/^.*: /s, "");
    }
  }
  return `is not a valid regular expression (${problem})`;
}

function parseValue(text: string): JsonValue | undefined {
  const bare = /^`([^`]+)`$/.exec(text)?.[1] ?? text;
  // Most examples are prose, and a failed parse is slow.
  if (!/^\s*(?:[[{"]|(?:-?\d[\d.e+-]*|true|false|null)\s*$)/i.test(bare))
    return /^'([^'\\]*)'$/.exec(bare)?.[1];
  try {
    return JSON.parse(bare, (_, value: unknown) => {
      if (typeof value === "number" && !Number.isFinite(value)) throw new RangeError("Not JSON");
      return value;
    }) as JsonValue;
  } catch {
    return undefined;
  }
}

function isOneOf(tags: readonly string[], tag: string): boolean {
  return tags.includes(tag);
}
