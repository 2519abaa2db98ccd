import type { Diagnostic } from "../diagnostic.ts";
import type { Location } from "../types.ts";

export const notACall = (name: string, reason: string, location: Location): Diagnostic => ({
  severity: "warning",
  code: "not-a-call",
  message: `"${name}" ${reason}, so it is left out of the service.`,
  hint: "A call takes JSON and gives JSON back, once. To be rid of the warning, leave the member out of the type.",
  location,
});

export const unknownParamsTag = (word: string, location: Location): Diagnostic => ({
  severity: "warning",
  code: "malformed-tag",
  message: `@params needs "positional" or "named", but has ${JSON.stringify(word)}, so it is ignored.`,
  hint: "Mend the tag, or remove it. A parameter is described with @param.",
  location,
});

export const unknownService = (name: string, suggestion: string | undefined): Diagnostic => ({
  severity: "error",
  code: "unknown-type",
  message: `The inputs have no type named "${name}".`,
  hint: suggestion
    ? `Did you mean "${suggestion}"?`
    : "Name a type. For a tRPC router, add `export type AppRouter = typeof appRouter`.",
});

export const emptyService = (name: string, location: Location): Diagnostic => ({
  severity: "error",
  code: "empty-service",
  message: `"${name}" has no member that can be called.`,
  hint: "A service is an interface of methods, a map of `{ params, result }`, or the type of a tRPC router.",
  location,
});
