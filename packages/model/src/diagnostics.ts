import type { Diagnostic } from "./diagnostic.ts";
import type { Location } from "./types.ts";

export function uncheckedKeyLimit(tags: readonly string[], location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "unchecked-key-limit",
    message: `A JSON key is text, so ${tags.map((tag) => `@${tag}`).join(" and ")} on these numeric keys is not enforced.`,
    hint: "Use a string key with a @pattern.",
    location,
  };
}

export function malformedSchemaTag(
  keyword: string,
  problem: string,
  location: Location,
): Diagnostic {
  return {
    severity: "warning",
    code: "malformed-tag",
    message: `The tag for "${keyword}" ${problem}, so it is ignored.`,
    hint: "Mend the tag, or remove it.",
    location,
  };
}

export function schemaTagsSeen(tags: readonly string[], location: Location): Diagnostic {
  const names = [...new Set(tags)].slice(0, 5).map((tag) => `@${tag}`);
  return {
    severity: "info",
    code: "schema-tags-ignored",
    message: `The comments have tags that a schema generator would act on (${names.join(", ")}), and they are ignored.`,
    hint: "Turn `schemaTags` on to honour them, or off to be told no more.",
    location,
  };
}

export function opaqueBase(name: string, location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "opaque-base",
    message: `The members inherited from "${name}" are left out, so they are not checked.`,
    hint: "Declare the ones that matter in the type itself.",
    location,
  };
}
