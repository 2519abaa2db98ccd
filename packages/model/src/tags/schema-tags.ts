import { type BlockTag, parseValue, splitTags } from "./block-tags.ts";

const NOTES = /^TJS-(?:description|title|default|examples?|deprecated)$/;
const HIDING = /^(?:TJS-)?(?:hidden|ignore|internal)$/;
const TYPING =
  /^(?:asType|nullable|m(?:in|ax)Properties|additionalProperties|items(?:\..+)?|TJS-.+)$/;
const ANY = /@(?:asType|nullable|m(?:in|ax)Prop|additionalProp|items|TJS-|hidden|ignore|internal)/;
/** These stand alone, so that what follows them is prose unless it is their value. */
const FLAGS = /^(?:TJS-)?(?:nullable|additionalProperties|hidden|ignore|internal)$|uniqueItems$/;

/** A quick test that is true of every comment with such a tag, and of few others. */
export function mentionsSchemaTag(comment: string | undefined): comment is string {
  return comment !== undefined && ANY.test(comment);
}

/** Whether a schema generator's tag changes the type that it stands on. */
export function isTypeTag(name: string): boolean {
  return TYPING.test(name) && !NOTES.test(name) && !HIDING.test(name);
}

/** Whether a schema generator's tag leaves out what it stands on. */
export function isHidingTag(name: string): boolean {
  return HIDING.test(name);
}

/** A tag's value, and the prose after it. */
export function splitValue({ name, text }: BlockTag): { value: string; prose: string } {
  const trimmed = text.trim();
  if (/^[[{]/.test(trimmed) && parseValue(trimmed) !== undefined)
    return { value: trimmed, prose: "" };
  const line = /^.*/.exec(text)?.[0] ?? "";
  const isWhole = name.endsWith("pattern") || parseValue(line) !== undefined;
  const value = (isWhole ? line : (/^\s*\S*/.exec(line)?.[0] ?? "")).trimEnd();
  if (FLAGS.test(name) && parseValue(value) === undefined) return { value: "", prose: text };
  return { value: value.trim(), prose: text.slice(value.length) };
}

/** The tags in a comment that change its type under `schemaTags`, each with its value as written. */
export function typeTagsIn(comment: string): Record<string, string> | undefined {
  if (!mentionsSchemaTag(comment)) return undefined;
  const tags = splitTags(comment).tags.filter(({ name }) => isTypeTag(name));
  if (tags.length === 0) return undefined;
  return Object.fromEntries(tags.map((tag) => [tag.name, splitValue(tag).value]));
}

/** The tag in a comment that leaves out what it stands on. `@internal` is the weakest. */
export function hidingTagIn(comment: string | undefined): string | undefined {
  if (!mentionsSchemaTag(comment)) return undefined;
  const tags = splitTags(comment).tags.filter(
    (tag) => isHidingTag(tag.name) && splitValue(tag).value !== "false",
  );
  return (tags.find(({ name }) => name !== "internal") ?? tags[0])?.name;
}

/** The same tags as a type carries them, in `Constraints.tags`. */
export function typeTagsText(comment: string): string | undefined {
  const tags = typeTagsIn(comment);
  return (
    tags &&
    Object.entries(tags)
      .map(([name, value]) => `@${name} ${value}`.trimEnd())
      .join("\n")
  );
}
