import type { Diagnostic, Location } from "@typeferry/model";

export function unknownVersion(version: string): Diagnostic {
  return {
    severity: "error",
    code: "unknown-python-version",
    message: `Expected a Python version from "3.7" to "3.15", got ${JSON.stringify(version)}.`,
  };
}

export function needsTypingExtensions(feature: string, since: string): Diagnostic {
  return {
    severity: "error",
    code: "needs-typing-extensions",
    message: `The standard library has no ${feature} before Python ${since}.`,
    hint: "Raise `pythonVersion`, or leave `typingExtensions` on.",
  };
}

export function invalidPythonName(name: string, path: string): Diagnostic {
  return {
    severity: "error",
    code: "invalid-python-name",
    message: `The \`types\` option maps "${name}" to ${JSON.stringify(path)}, which is no Python name.`,
    hint: 'Give a builtin such as "bytes", or a module and a name such as "decimal.Decimal".',
  };
}

export function invalidBaseClass(path: string): Diagnostic {
  return {
    severity: "error",
    code: "invalid-python-name",
    message: `The \`baseClass\` option is ${JSON.stringify(path)}, which is no dotted Python name.`,
    hint: 'Give a module and a class, such as "myapp.models.Base".',
  };
}

export function sharedName(
  name: string,
  owner: string,
  given: string,
  location: Location,
): Diagnostic {
  return {
    severity: "info",
    code: "shared-name",
    message: `Two files declare "${name}". In Python the name means that of ${owner}, and this one is ${given}.`,
    hint: "To choose, export one under another name (`export { A as B }`), or write a package with `-o FOLDER/`.",
    location,
  };
}

export function notOffered(
  name: string,
  modules: string[],
  others: string[],
  location: Location,
): Diagnostic {
  const listed = (items: string[]): string =>
    items.slice(0, 5).join(", ") + (items.length > 5 ? ` and ${items.length - 5} more` : "");
  const also = others.length > 0 ? ` The same holds for ${listed(others)}.` : "";
  return {
    severity: "info",
    code: "shared-name",
    message: `The modules ${listed(modules)} each have "${name}", so the top of the package offers none of them.${also}`,
    hint: "Import it from its module, or export one under another name (`export { A as B }`).",
    location,
  };
}

export function opaqueType(name: string, location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "opaque-type",
    message: `"${name}" has no JSON form, so any value passes for it.`,
    hint: "Map it to a Python type with the `types` option.",
    location,
  };
}

export function notJson(name: string, location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "opaque-type",
    message: `"${name}" has no JSON form, so no JSON value passes for it.`,
    hint: "Declare the type that is sent in its place, or map it with the `types` option.",
    location,
  };
}

export function absentByDefault(name: string, location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "absent-by-default",
    message: `The default argument of "${name}" lets a key be absent, which the generic Python class requires.`,
    hint: `Validate against an alias, which is exact: \`type Plain${name} = ${name}\`.`,
    location,
  };
}

export function untranslatablePattern(reason: string, location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "untranslatable-pattern",
    message: `Python's re module cannot say this pattern, so it is not enforced: ${reason}`,
    hint: "Write the pattern without that feature.",
    location,
  };
}

export function lostWithoutExtensions(what: string, location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "lost-without-extensions",
    message: `This Python cannot say ${what} without typing_extensions, so more values pass.`,
    hint: "Raise `pythonVersion`, or leave `typingExtensions` on.",
    location,
  };
}

/** 3.8 caches `Literal[…]` by equality, for the whole process, and to Python `True == 1`. */
export function confusedLiterals(location: Location): Diagnostic {
  return {
    ...lostWithoutExtensions("a literal", location),
    message:
      "Without typing_extensions, this Python mistakes true for 1 and false for 0, or the reverse, once any module has used the other in a Literal.",
  };
}

export function endlessInstances(name: string, location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "endless-instances",
    message: `"${name}" is written out for each use, and its uses grow without end, so any value passes from here on.`,
    hint: "Pass its type parameters on unchanged where it refers to itself.",
    location,
  };
}

export function reorderedParameters(name: string, order: string[], location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "reordered-parameters",
    message: `Before Python 3.12 an alias takes its arguments in the order of their first use, so in Python this is ${name}[${order.join(", ")}].`,
    hint: "Declare the type parameters in that order, or raise `pythonVersion` to 3.12.",
    location,
  };
}

export function loneSurrogate(text: string, location: Location): Diagnostic {
  return {
    severity: "warning",
    code: "lone-surrogate",
    message: `Pydantic cannot hold ${JSON.stringify(text)}, so U+FFFD stands in for its half of a surrogate pair.`,
    hint: "Use whole characters, or the `python` format.",
    location,
  };
}
