import type { Diagnostic, Location } from "@typeferry/model";

export function noJsonForm(name: string, location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "no-json-form",
    message: `"${name}" has no JSON form, so the schema takes any value there.`,
    hint: "Declare the type that is sent in its place.",
    location,
  };
}

export function endlessGeneric(name: string, location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "endless-generic",
    message: `"${name}" keeps making new instances, so the schema takes any value past a point.`,
    hint: "Pass type parameters on unchanged where a generic refers to itself.",
    location,
  };
}

export function tupleTail(exactLength: number, location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "tuple-tail",
    message: `JSON Schema cannot count from the end of an array, so the order of this tuple's last elements is checked only in arrays of up to ${exactLength} items.`,
    hint: "Put the rest element last.",
    location,
  };
}

export function unportablePattern(reason: string, location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "untranslatable-pattern",
    message: `Python's re module cannot say this pattern, so only JavaScript validators read it right: ${reason}`,
    hint: "Write the pattern without that feature.",
    location,
  };
}

export function noService(sources: readonly string[]): Diagnostic {
  return {
    severity: "error",
    code: "empty-service",
    message: `No type of ${sources.length === 1 ? sources[0] : "the inputs"} holds only calls, so there is no service to describe.`,
    hint: "Name one with `--service`, or the option `services`.",
  };
}

export function duplicateMethod(name: string, location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "not-a-call",
    message: `An earlier service also has "${name}", so this one is left out of the document.`,
    hint: "Write a document for each service.",
    location,
  };
}
