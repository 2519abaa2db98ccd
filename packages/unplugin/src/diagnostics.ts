import type { Diagnostic } from "@typeferry/model";

export function ambiguousImport(specifier: string, files: readonly string[]): Diagnostic {
  return {
    severity: "info",
    code: "ambiguous-import",
    message: `"${specifier}" stands for ${files.join(" and ")}, so its types admit the names of each.`,
    hint: "TypeScript tells these imports apart only by their text. Name the file's folder in one, or use an alias.",
  };
}

export function foreignDeclarations(file: string): Diagnostic {
  return {
    severity: "error",
    code: "foreign-file",
    message: `${file} is in the way of the declarations, and Typeferry did not write it.`,
    hint: "Give `dts` a file of its own.",
  };
}
