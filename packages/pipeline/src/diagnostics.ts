import { getSystemErrorMap, inspect } from "node:util";
import type { Diagnostic, Location, UnresolvedType } from "@typeferry/model";

const didYouMean = (near: string | undefined): { hint?: string } =>
  near === undefined ? {} : { hint: `Did you mean "${near}"?` };

const startsIn = (root: string): string =>
  `Paths start in ${root}/. The option \`root\` changes that.`;

function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  return inspect(value, { depth: 1, breakLength: Number.POSITIVE_INFINITY, maxArrayLength: 5 });
}

/** What went wrong, without the system call and the paths that Node adds. */
export function reason(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno !== undefined && getSystemErrorMap().get(errno)?.[1]) || error.message;
}

export function unknownOption(name: string, hint: string): Diagnostic {
  return { severity: "error", code: "unknown-option", message: `Unknown option ${name}.`, hint };
}

export function invalidOption(
  name: string,
  expected: string,
  value: unknown,
  near?: string,
): Diagnostic {
  const message = `${name}: expected ${expected}, got ${show(value)}.`;
  return { severity: "error", code: "invalid-option", message, ...didYouMean(near) };
}

export function conflictingOptions(message: string, hint: string): Diagnostic {
  return { severity: "error", code: "conflicting-options", message, hint };
}

export function missingConfig(file: string): Diagnostic {
  const message = `Cannot find the config file ${file}.`;
  return { severity: "error", code: "missing-config", message };
}

export function invalidConfig(file: string, why: string): Diagnostic {
  return { severity: "error", code: "invalid-config", message: `Cannot load ${file}: ${why}` };
}

/** With `root`, and no similar name in `near`, the hint says where relative paths start. */
export function missingInput(input: string, near: string | undefined, root?: string): Diagnostic {
  const message = `Cannot find ${input}.`;
  const hint = near === undefined && root ? { hint: startsIn(root) } : didYouMean(near);
  return { severity: "error", code: "missing-input", message, ...hint };
}

export function untypedPackage(input: string): Diagnostic {
  return {
    severity: "error",
    code: "missing-input",
    message: `The package is installed, but an import of "${input}" finds no types.`,
    hint: "Build the package or install its @types, check its `exports`, or name one of its files.",
  };
}

export function unreadableInput(input: string, error: unknown): Diagnostic {
  const message = `Cannot read ${input}: ${reason(error)}.`;
  return { severity: "error", code: "unreadable-input", message };
}

export function noMatch(input: string, root?: string): Diagnostic {
  const skipped =
    "Searches skip node_modules, site-packages and hidden folders. They take Markdown, and scripts without types, only for a pattern such as `*.md` or `*.js`.";
  return {
    severity: "error",
    code: "no-match",
    message: `No TypeScript file matches ${input}.`,
    hint: root ? `${startsIn(root)}\n${skipped}` : skipped,
  };
}

export function invalidModel(file: string, why: string): Diagnostic {
  return {
    severity: "error",
    code: "invalid-model",
    message: `${file} is not a stored model: ${why}.`,
    hint: "A JSON input must be what the format `model` wrote.",
  };
}

export function modelTooNew(file: string, version: number): Diagnostic {
  return {
    severity: "error",
    code: "model-too-new",
    message: `${file} is a model of version ${version}, and this Typeferry reads version 1.`,
    hint: "Upgrade Typeferry, or write the model again with this version.",
  };
}

export function modelAmongInputs(file: string): Diagnostic {
  return {
    severity: "error",
    code: "model-among-inputs",
    message: `${file} is taken for a stored model, which must be the only input.`,
    hint: "Convert it in a run of its own.",
  };
}

export function unknownRoot(name: string, file: string, near: string | undefined): Diagnostic {
  const message = `${file} has no type "${name}".`;
  return { severity: "error", code: "unknown-type", message, ...didYouMean(near) };
}

export function gap({ reason: why, name, location }: UnresolvedType): Diagnostic {
  const warning = { severity: "warning", location } as const;
  switch (why) {
    case "missing":
      return {
        ...warning,
        code: "unresolved-type",
        message: `Cannot find "${name}", so it becomes Any.`,
        hint: "Import it, or map it with the `types` option.",
      };
    case "generic":
      return {
        ...warning,
        code: "open-generic",
        message: `"${name}" is computed from a type parameter, so here it becomes Any.`,
        hint: "Uses that give the type arguments are exact. Where it is computed from `this`, name the type itself.",
      };
    case "endless":
      return {
        ...warning,
        code: "endless-type",
        message: `"${name}" expands without end, so from here it becomes Any.`,
        hint: "Let the recursion pass its type parameters on unchanged.",
      };
  }
}

export function emitterFailed(name: string, error: unknown): Diagnostic {
  const message = `The emitter "${name}" failed: ${reason(error)}`;
  return { severity: "error", code: "emitter-failed", message };
}

export function oneFileOnly(format: string): Diagnostic {
  const message = `The format "${format}" makes one file, and cannot fill a folder.`;
  return conflictingOptions(message, "Name a file: `-o FILE`, or `file` in place of `dir`.");
}

export function folderOnly(format: string): Diagnostic {
  const message = `The format "${format}" makes several files.`;
  return conflictingOptions(message, "Give its output a `dir`.");
}

export const leftOut = (
  name: string,
  what: string,
  format: string,
  location: Location,
): Diagnostic => ({
  severity: "warning",
  code: "left-out",
  message: `"${name}" is ${what}, so the format ${format} has nothing to write for it.`,
  hint: "Name a type of data. The format python also writes functions and methods.",
  location,
});

/** `example` says what the first declaration is, if there is any. */
export const emptyOutput = (
  format: string,
  example: string | undefined,
  location: Location,
): Diagnostic => ({
  severity: "warning",
  code: "empty-output",
  message: example
    ? `The ${format} output describes no data: the inputs declare only what it leaves out. ${example}.`
    : `The ${format} output is empty: the inputs declare and re-export no type.`,
  hint: "Name a file with interfaces, aliases, enums or classes. For a value, add `export type T = typeof value`.",
  location,
});

/** `uses` names the user's types and keys that lead into the package. */
export function packageWarnings(
  name: string,
  count: number,
  uses: readonly string[],
  examples: readonly string[],
  location: Location,
): Diagnostic {
  const quoted = uses.map((use) => `"${use}"`);
  const listed = uses.length > 4 ? [...quoted.slice(0, 3), `${uses.length - 3} more`] : quoted;
  const subject = `${new Intl.ListFormat("en").format(listed)} ${uses.length > 1 ? "lead" : "leads"}`;
  const advice =
    "Choose the types of your data with `--type`, or leave a library's machinery out with `--style pythonic`. TYPEFERRY_DEBUG=1 lists each warning.";
  return {
    severity: "warning",
    code: "package-warnings",
    message: `${subject} into the package "${name}", whose types give ${count} warnings.`,
    hint: [...examples, advice].join("\n"),
    location,
  };
}
