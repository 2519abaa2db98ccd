import type { TemplateType } from "@typeferry/model";
import { type Type as CheckerType, TypeFlags } from "typescript/sync";

const ANY = "[\\s\\S]";

/** What `+text` turns into a finite number, with `§` before each character that is consumed. */
const NUMBER =
  "(?:(?:§\\s)*(?:(?:§[+-])?(?:(?:§\\d)+(?:§\\.(?:§\\d)*)?|§\\.(?:§\\d)+)(?:§[eE](?:§[+-])?(?:§\\d)+)?" +
  "|§0§[xX](?:§[\\da-fA-F])+|§0§[bB](?:§[01])+|§0§[oO](?:§[0-7])+)(?:§\\s)*|(?:§\\s)+)";
const BIGINT =
  "(?:§-)?(?:§0|§[1-9](?:§\\d)*|§0§[xX](?:§[\\da-fA-F])+|§0§[bB](?:§[01])+|§0§[oO](?:§[0-7])+)";

const CHANGED_BY: Record<string, string> = {
  Uppercase: "\\p{Changes_When_Uppercased}",
  Capitalize: "\\p{Changes_When_Uppercased}",
  Lowercase: "\\p{Changes_When_Lowercased}",
  Uncapitalize: "\\p{Changes_When_Lowercased}",
};

/** The strings that fit all of `types`. Undefined when one depends on a type parameter. */
export function convertTemplate(types: readonly CheckerType[]): TemplateType | undefined {
  const parts = types.map(describe);
  if (!parts.every((part) => part !== undefined)) return undefined;
  const [first, ...others] = parts;
  if (!first) return undefined;
  const pattern = `^${others.map((other) => `(?=${other.pattern}$)`).join("")}${first.pattern}$`;
  return { kind: "template", text: parts.map(({ text }) => text).join(" & "), pattern };
}

interface Described {
  text: string;
  pattern: string;
}

function describe(type: CheckerType): Described | undefined {
  if (type.isStringMappingType()) return describeHole(type, undefined);
  if (!type.isTemplateLiteralType()) return undefined;
  const [head = "", ...texts] = type.texts;
  const described = { text: `\`${head}`, pattern: escapeText(head) };
  for (const [index, hole] of type.getTypes().entries()) {
    const after = texts[index] ?? "";
    const part = describeHole(hole, index < texts.length - 1 ? after : undefined);
    if (!part) return undefined;
    described.text += `\${${part.text}}${after}`;
    described.pattern += part.pattern + escapeText(after);
  }
  return { ...described, text: `${described.text}\`` };
}

/**
 * TypeScript never backtracks: a hole ends at the first `delimiter`, and takes one character
 * when that is empty. The last hole has no delimiter, and takes all that is left.
 */
function describeHole(type: CheckerType, delimiter: string | undefined): Described | undefined {
  const hole = type.isIntersectionType()
    ? type.getTypes().find(({ flags }) => !(flags & TypeFlags.Object))
    : type;
  if (!hole) return undefined;
  const stop = delimiter ? `(?!${escapeText(delimiter)})` : "";
  if (hole.flags & (TypeFlags.Number | TypeFlags.BigInt)) {
    const isNumber = (hole.flags & TypeFlags.Number) !== 0;
    const guard = /^[\s\da-fA-FxXoO.+-]/.test(delimiter ?? "") ? stop : "";
    const several = (isNumber ? NUMBER : BIGINT)
      .replaceAll("§", () => guard)
      .replace(/\(\?:(\\.|\[[^\]]*\]|-)\)/g, "$1");
    return {
      text: isNumber ? "number" : "bigint",
      pattern: delimiter === "" ? (isNumber ? "[\\s\\d]" : "\\d") : several,
    };
  }
  const run = (guard: string): string =>
    delimiter === "" ? guard + ANY : guard ? `(?:${guard}${ANY})*` : `${ANY}*`;
  if (hole.flags & (TypeFlags.String | TypeFlags.Any)) {
    const isOneCharacter = delimiter !== undefined && [...delimiter].length === 1;
    return { text: "string", pattern: isOneCharacter ? `[^${escapeText(delimiter)}]*` : run(stop) };
  }
  if (!hole.isStringMappingType()) return delimiter === undefined ? describe(hole) : undefined;
  const name = hole.getSymbol()?.name ?? "";
  const inner = describeHole(hole.getTarget(), delimiter);
  const changed = `(?!${CHANGED_BY[name]})`;
  if (!inner || !CHANGED_BY[name]) return undefined;
  const text = `${name}<${inner.text}>`;
  if (name.endsWith("case"))
    return {
      text,
      pattern:
        inner.text === "string"
          ? run(stop + changed)
          : `(?=${run(stop + changed)}${delimiter === undefined ? "$" : escapeText(delimiter)})${inner.pattern}`,
    };
  return { text, pattern: changed + inner.pattern };
}

function escapeText(text: string): string {
  return text
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(
      /[\p{C}\u2028\u2029]/gu,
      (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`,
    );
}
