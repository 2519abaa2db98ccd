import type { Diagnostic, Location } from "@typeferry/model";

export const schemaChecksNotRead = (location: Location): Diagnostic => ({
  severity: "info",
  code: "schema-checks-not-read",
  message: "Only the shapes of schemas such as this one are read, not their checks.",
  hint: "To read those too, set `runSchemas` (--run-schemas). It runs the modules that hold them.",
  location,
});

export const uncheckedSchemaCheck = (
  location: Location,
  checks: readonly string[],
): Diagnostic => ({
  severity: "warning",
  code: "unchecked-schema-check",
  message: `The schema's ${checks.length === 1 ? "check" : "checks"} ${checks.map((check) => `"${check}"`).join(", ")} cannot be enforced here.`,
  hint: "Use built-in checks and patterns with no flags, after any rewrite, or repeat the check on the other side.",
  location,
});

export const schemaNotConverted = (location: Location, problem: string): Diagnostic => ({
  severity: "warning",
  code: "schema-not-converted",
  message: `This schema's checks are not read: ${problem.replace(/\.$/, "")}.`,
  hint: "It takes zod 4.2 or later, ArkType, TypeBox, or Valibot with @valibot/to-json-schema.",
  location,
});

export const schemaNotReached = (location: Location): Diagnostic => ({
  severity: "warning",
  code: "schema-not-converted",
  message: "The checks of the schemas behind this `typeof` are not read.",
  hint: "Put the schema in a top-level constant, and infer the type from that.",
  location,
});

export const schemaModuleFailed = (location: Location, cause: string): Diagnostic => ({
  severity: "error",
  code: "schema-module-failed",
  message: `${location.file} was loaded for its schemas, and ${cause.replace(/\.$/, "")}.`,
  hint: "Keep schemas in a module that does nothing else when it loads, or leave `runSchemas` off.",
  location,
});
