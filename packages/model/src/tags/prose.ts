import type { Documentation, JsonValue } from "../types.ts";
import { type BlockTag, parseValue, splitTags } from "./block-tags.ts";
import { isHidingTag, isTypeTag, splitValue } from "./schema-tags.ts";

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** For documentation tools. The rest of the line is their argument. */
const LINE_TAGS = words(`category group module memberof alias document mergeModuleWith sortStrategy
  inheritDoc inheritdoc expandType inlineType preventExpand preventInline`);
/** For documentation tools, with no argument. */
const MODIFIERS = words(`public override sealed virtual readonly packageDocumentation expand inline
  hideconstructor showCategories hideCategories showGroups hideGroups useDeclaredType export`);
/** All their text is for someone other than the reader of the type. */
const SECTIONS = words("privateRemarks categoryDescription groupDescription license copyright");
/** Their text is the description, or more of it. */
const DESCRIPTIONS = words("description desc remarks summary classdesc");

const INLINE_OR_CODE =
  /```[\s\S]*?```|`[^`\n]*`|(?:\[([^[\]\n]*)\])?\{@(link(?:code|plain)?|code|literal|include(?:Code)?|inherit[Dd]oc|label)(?:\s+([^{}]*))?\}/g;
const BANNER =
  /^[^\p{L}\p{N}@©(]*(?:copyright\s+(?:\(c\)|©|\d{4})|(?:©|\(c\))\s*\d{4}|SPDX-(?:License-Identifier|FileCopyrightText):|licensed (?:under|to) the|this source code (?:form )?is (?:licensed|subject)|(?:the )?MIT licen[cs]e(?: \(MIT\))?\s*$)/imu;

/** Whether a declaration's comment is the licence at the top of its file. */
export function isBanner(description: string): boolean {
  return BANNER.test(description.split("\n", 3).join("\n"));
}

/**
 * `notes` for a reader who has no TypeDoc: links are plain text, the tags of tools are gone, and
 * those with a place of their own are there. It is the same object if nothing changes.
 */
export function asProse<Notes extends Documentation>(notes: Notes): Notes {
  const { description = "", deprecated, trailingComment } = notes;
  if (![description, deprecated, trailingComment].some((text) => text?.includes("@"))) return notes;
  const result = { ...notes };
  const { summary, tags } = splitTags(description);
  let text = summary;
  for (const tag of tags) {
    const rest = takeTag(tag, result);
    if (rest === undefined) text += `@${tag.name}${tag.text}`;
    else if (rest.trim()) {
      const opensParagraph = DESCRIPTIONS.has(tag.name.replace(/^TJS-/, ""));
      text = opensParagraph ? `${text.trimEnd()}\n\n${rest.trimStart()}` : text + rest.trimStart();
    }
  }
  result.description = withoutInlineTags(text)
    .replace(/\n{3,}/g, "\n\n")
    .trim();
  if (!result.description) delete result.description;
  if (deprecated) result.deprecated = withoutInlineTags(deprecated).trim();
  // It is the description as written, or comes second to one.
  if (trailingComment?.includes("@")) delete result.trailingComment;
  return result;
}

/** Gives back the text that the tag leaves in the description, or undefined if it stays whole. */
function takeTag(tag: BlockTag, notes: Documentation): string | undefined {
  const name = tag.name.replace(/^TJS-/, "");
  const { text } = tag;
  const line = /^.*/.exec(text)?.[0] ?? "";
  if (isTypeTag(tag.name) || isHidingTag(tag.name)) return splitValue(tag).prose;
  if (SECTIONS.has(name)) return "";
  if (LINE_TAGS.has(name)) return text.slice(line.length);
  if (MODIFIERS.has(name) || DESCRIPTIONS.has(name)) return text;
  if (name === "title") {
    if (line.trim()) notes.title = withoutInlineTags(line).trim();
    return text.slice(line.length);
  }
  if (name === "deprecated") {
    notes.deprecated = text.trim();
    return "";
  }
  if (!["default", "defaultValue", "example", "examples"].includes(name)) return undefined;
  // An example that is only a caption and an included file has nothing left to show.
  if (/^[^\n{]*\s*(?:\{@include(?:Code)?\s[^{}]*\}\s*)+$/.test(text)) return "";
  let rest = "";
  let value = parseValue(text);
  if (value === undefined && name !== "example")
    [value, rest] = [parseValue(line), text.slice(line.length)];
  if (value === undefined) return undefined;
  if (name.startsWith("default")) notes.default = value;
  else {
    const values: JsonValue[] = name === "examples" && Array.isArray(value) ? value : [value];
    notes.examples = [...(notes.examples ?? []), ...values];
  }
  return rest;
}

function withoutInlineTags(text: string): string {
  return text.replace(INLINE_OR_CODE, (whole, before?: string, name?: string, inside = "") => {
    if (!name) return whole;
    const body = (inside as string).trim().replace(/\s+/g, " ");
    if (!name.startsWith("link")) {
      const own = name === "code" ? `\`${body}\`` : name === "literal" ? body : "";
      return (before === undefined ? "" : `[${before}]`) + own;
    }
    const [, target = "", written] = /^([^\s|]*)\s*\|?\s*(.*)$/.exec(body) ?? [];
    const label = before || written;
    if (/^\w+:\/\//.test(target)) return label ? `${label} (${target})` : target;
    if (label) return name === "linkcode" && !label.includes("`") ? `\`${label}\`` : label;
    return `\`${target.replace(/^.*!/, "").replace(/^#/, "").replace(/[#~]/g, ".")}\``;
  });
}
