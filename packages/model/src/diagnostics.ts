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
