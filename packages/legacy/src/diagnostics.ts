import { type Diagnostic, type Location, nearest } from "@typeferry/model";

export function badUsage(message: string, usage: string): Diagnostic {
  return { severity: "error", code: "bad-usage", message, hint: usage };
}

export function unreadable(file: string, error: unknown): Diagnostic {
  const { code, message } = error as NodeJS.ErrnoException;
  return code === "ENOENT"
    ? { severity: "error", code: "missing-input", message: `Cannot find "${file}".` }
    : { severity: "error", code: "unreadable-input", message: `Cannot read "${file}": ${message}` };
}

export function noSources(folder: string): Diagnostic {
  return { severity: "error", code: "no-match", message: `"${folder}" holds no TypeScript file.` };
}

export function invalidRules(file: string): Diagnostic {
  return {
    severity: "error",
    code: "invalid-rules",
    message: `"${file}" does not export a function.`,
    hint: "Write `module.exports = (parser) => { … }`, or `export default` such a function.",
  };
}

export function rulesFailed(file: string, why: string): Diagnostic {
  return {
    severity: "error",
    code: "rules-failed",
    message: `"${file}" threw: ${why}`,
    hint: "--verbose shows the stack.",
  };
}

export function invalidSetting(message: string, hint: string, location: Location): Diagnostic {
  return { severity: "error", code: "invalid-setting", message, hint, location };
}

export function unknownSetting(
  key: string,
  known: readonly string[],
  location: Location,
): Diagnostic {
  const near = nearest(key, known);
  return {
    severity: "warning",
    code: "no-effect",
    message: `There is no setting "${key}", so it has no effect.`,
    hint: near ? `Did you mean ${near}?` : `There are ${known.join(", ")}.`,
    location,
  };
}

export function noEffect(setting: string, why: string): Diagnostic {
  return { severity: "warning", code: "no-effect", message: `${setting} has no effect: ${why}.` };
}
