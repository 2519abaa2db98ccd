import type { Diagnostic, Location } from "@typeferry/model";
import { LIMITS } from "./limits.ts";

/** Ends a read that cannot go on. The reader turns it back into a diagnostic. */
export class Refusal extends Error {
  readonly diagnostic: Diagnostic;

  constructor(diagnostic: Diagnostic) {
    super(diagnostic.message);
    this.diagnostic = diagnostic;
  }
}

export const unreadableFile = (file: string, cause: string): Diagnostic => ({
  severity: "error",
  code: "unreadable-file",
  message: `Cannot read ${file}: ${cause}.`,
  hint: "Check the path, and that the file may be read.",
});

export const binaryFile = (file: string): Diagnostic => ({
  severity: "error",
  code: "binary-file",
  message: `${file} is a binary file, not text.`,
  hint: "Give TypeScript or Markdown, saved as UTF-8.",
});

export const legacyEncoding = (location: Location): Diagnostic => ({
  severity: "warning",
  code: "legacy-encoding",
  message: `${location.file} is not valid UTF-8, so it is read as Windows-1252.`,
  hint: "Save it as UTF-8.",
  location,
});

export const brokenEncoding = (location: Location, encoding: string): Diagnostic => ({
  severity: "error",
  code: "broken-encoding",
  message: `${location.file} is ${encoding} text with bytes that are not ${encoding}.`,
  hint: "Retype the damaged character, and save the file as UTF-8.",
  location,
});

export const fileTooLarge = (file: string, bytes: number): Diagnostic => ({
  severity: "error",
  code: "file-too-large",
  message: `${file} has ${Math.ceil(bytes / 2 ** 20)} MB, and the limit is ${LIMITS.fileBytes / 2 ** 20} MB.`,
  hint: "Split it into several files.",
  location: { file, line: 1, column: 1 },
});

export const nestedTooDeeply = (location: Location, limit: number): Diagnostic => ({
  severity: "error",
  code: "nested-too-deeply",
  message: `This is nested more than ${limit} levels deep.`,
  hint: "Give the inner types names of their own.",
  location,
});

export const expansionTooLarge = (location: Location, cause: string): Diagnostic => ({
  severity: "error",
  code: "expansion-too-large",
  message: `This type is too large to compute. ${cause}`,
  hint: "Use a wider type here, such as `string` with a @pattern.",
  location,
});

export const syntaxError = (location: Location, message: string): Diagnostic => ({
  severity: "error",
  code: "syntax-error",
  message,
  hint: "This is not valid TypeScript. Look at this place, and at the text just before it.",
  location,
});

export const nearlyTypeScript = (location: Location, message: string): Diagnostic => ({
  severity: "warning",
  code: "nearly-typescript",
  message,
  hint: "The TypeScript compiler refuses this form. Rewrite it to silence the warning.",
  location,
});

export const badTsconfig = (message: string, location?: Location): Diagnostic => ({
  severity: "error",
  code: "bad-tsconfig",
  message,
  hint: "Mend the file, or choose another with the `tsconfig` option.",
  ...(location && { location }),
});

export const incompleteTsconfig = (message: string, location: Location): Diagnostic => ({
  severity: "warning",
  code: "incomplete-tsconfig",
  message,
  hint: "Install or mend what it extends. Until then its `paths` are not known.",
  location,
});

export const incompleteProgram = (message: string, location: Location): Diagnostic => ({
  severity: "info",
  code: "incomplete-program",
  message,
  hint: "Any globals and augmentations that it declares are missing from the output.",
  location,
});

export const unresolvedImport = (location: Location, specifier: string): Diagnostic => ({
  severity: "warning",
  code: "unresolved-import",
  message: `Cannot find types for the module ${JSON.stringify(specifier)}.`,
  hint:
    process.versions.pnp && !specifier.startsWith(".")
      ? "The TypeScript compiler finds no packages under Yarn's Plug'n'Play. Set `nodeLinker: node-modules` in .yarnrc.yml, or add a workspace to `paths` in tsconfig.json."
      : "Check the path, install the package or its @types, or add it to `paths` in tsconfig.json.",
  location,
});

export const unresolvedExport = (location: Location, name: string): Diagnostic => ({
  severity: "warning",
  code: "unresolved-export",
  message: `Cannot find "${name}", so it is left out.`,
  hint: "Check that the module it comes from exports it.",
  location,
});

export const unresolvedDependency = (
  location: Location,
  name: string,
  at: Location,
): Diagnostic => ({
  severity: "warning",
  code: "unresolved-dependency",
  message: `This depends on "${name}" at ${at.file}:${at.line}:${at.column}, which cannot be found, so the result may be wrong.`,
  hint: "Install or build the package that it comes from, or add its file to tsconfig.json.",
  location,
});

export const constraintLost = (location: Location): Diagnostic => ({
  severity: "warning",
  code: "constraint-lost",
  message: "This is computed from a type that is whole or has constraints, which may be lost here.",
  hint: "Write the result out, or put the tags on the key or alias that holds it.",
  location,
});

export const inexactIntersection = (location: Location): Diagnostic => ({
  severity: "warning",
  code: "inexact-intersection",
  message: "Part of this intersection cannot be written as one type, so it takes too much.",
  hint: "Write the result out as one type.",
  location,
});

export const mergesWithLibrary = (location: Location, name: string): Diagnostic => ({
  severity: "warning",
  code: "merges-with-library",
  message: `The compiler merges "${name}" with the platform's type of that name, whose members are left out.`,
  hint: "Export the declaration, which makes it a type of its own.",
  location,
});

export const unknownRoot = (name: string, suggestion: string | undefined): Diagnostic => ({
  severity: "error",
  code: "unknown-type",
  message: `The inputs have no type named "${name}".`,
  hint: suggestion
    ? `Did you mean "${suggestion}"?`
    : "Name a type that they declare or re-export.",
});

export const ambiguousRoot = (name: string, candidates: string[]): Diagnostic => ({
  severity: "error",
  code: "ambiguous-type",
  message: `"${name}" could be ${candidates.join(" or ")}.`,
  hint: "Give the name with its namespace.",
});

export const circularType = (location: Location, name: string): Diagnostic => ({
  severity: "error",
  code: "circular-type",
  message: `"${name}" is defined as itself.`,
  hint: "A type may contain itself only inside an object, an array or a tuple.",
  location,
});

export const malformedTag = (location: Location, tag: string, problem: string): Diagnostic => ({
  severity: "warning",
  code: "malformed-tag",
  message: `@${tag} ${problem}, so it is not enforced.`,
  hint: "Mend the tag, or remove it.",
  location,
});

export const noCompiler = (cause: string): Diagnostic => ({
  severity: "error",
  code: "no-compiler",
  message: `The native TypeScript compiler for ${process.platform}-${process.arch} is not available. ${cause}`,
  hint: "Install again with optional dependencies (no --omit=optional), on a platform that TypeScript 7 supports.",
});

export const compilerStopped = (cause: string): Diagnostic => ({
  severity: "error",
  code: "compiler-stopped",
  message: `The TypeScript compiler stopped: ${cause}`,
  hint: "Run again. If it stops each time, narrow the inputs to find the type that it stops on.",
});

/** A bug of ours. `doing` is what was under way, such as `reading "Order"`. */
export function internalError(error: unknown, doing: string, location?: Location): Diagnostic {
  const { message = String(error), stack } = error as Partial<Error>;
  return {
    severity: "error",
    code: "internal-error",
    message: `Typeferry failed while ${doing}: ${message.split("\n", 1)[0]}`,
    hint:
      (process.env.TYPEFERRY_DEBUG && stack) ||
      "This is a bug. Please report it, with the stack that TYPEFERRY_DEBUG=1 prints.",
    ...(location && { location }),
  };
}
