import type { Diagnostic } from "@typeferry/model";

export function notSet(what: string, method: string): Diagnostic {
  return {
    severity: "error",
    code: "incomplete-rules",
    message: `The rules name no ${what}.`,
    hint: `Call ${method}() with a path.`,
  };
}

export function missingSource(file: string): Diagnostic {
  return {
    severity: "error",
    code: "missing-source",
    message: `Cannot find the source "${file}".`,
    hint: "Paths are relative to the working directory.",
  };
}

export function missingMainType(name: string, near: string | undefined): Diagnostic {
  return {
    severity: "error",
    code: "missing-main-type",
    message: `The sources declare no interface or alias "${name}".`,
    hint: near ? `Did you mean "${near}"?` : "Name the type to start from with mainType().",
  };
}

export function missingMarker(target: string, marker: string, which: "start" | "end"): Diagnostic {
  const place = which === "end" ? " after the start marker" : "";
  return {
    severity: "error",
    code: "missing-marker",
    message: `"${target}" has no ${which} marker /${marker}/${place}.`,
    hint: "Add it to the file. A marker is a regular expression, so escape signs such as * and (.",
  };
}

export function invalidMarker(why: string): Diagnostic {
  return {
    severity: "error",
    code: "invalid-marker",
    message: why,
    hint: "A marker is a regular expression, so escape signs such as * and (.",
  };
}

export function unusableTarget(target: string, why: string): Diagnostic {
  return {
    severity: "error",
    code: "unusable-target",
    message: `Cannot update "${target}": ${why}`,
  };
}
