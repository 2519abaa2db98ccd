import type { Diagnostic } from "@typeferry/model";
import type { Diagnostic as CompilerDiagnostic } from "typescript/sync";
import { incompleteProgram, nearlyTypeScript, syntaxError } from "../diagnostics.ts";
import { JAVASCRIPT } from "../text/jsdoc.ts";
import { Lines } from "../text/lines.ts";
import { LOST_MEMBER } from "../text/repair.ts";
import { importedBy } from "./imports.ts";
import type { Project } from "./project.ts";

const MOST_SYNTAX_ERRORS = 20;

/**
 * What is wrong as text with the inputs, the files that they import, and those in `used`. The
 * project's other files are not our business.
 */
export function textProblems(
  project: Project,
  inputs: readonly string[],
  used: Iterable<string>,
  lenient: boolean,
): Diagnostic[] {
  const { log, parseErrors } = project;
  const troubled = new Set([...log.troubled, ...parseErrors.keys()]);
  if (troubled.size === 0) return [];
  const near = new Set([...inputs, ...used]);
  if ([...troubled].some((name) => !near.has(name)))
    // Imported JavaScript may be Flow, or a bundle. It counts only once its types are used.
    for (const name of importedBy(project, inputs)) if (!JAVASCRIPT.test(name)) near.add(name);
  // The compiler reads files in parallel, so the log's order varies from run to run.
  const names = [...troubled].filter((name) => near.has(name)).sort();
  const loading = names.flatMap((name) => {
    const { diagnostics = [], repaired } = log.records.get(name) ?? {};
    if (!repaired) return diagnostics;
    const lines = new Lines(log.show(name), repaired.text);
    return diagnostics.concat(
      repaired.repairs
        .filter(({ form }) => !lenient || form === LOST_MEMBER)
        .map(({ offset, length, message }) =>
          nearlyTypeScript(lines.locate(offset, length), message),
        ),
    );
  });
  const parsing = names.flatMap((name) => {
    const errors = firstOnEachLine(parseErrors.get(name) ?? []).slice(0, MOST_SYNTAX_ERRORS);
    if (errors.length === 0) return [];
    const lines = new Lines(log.show(name), project.sourceFile(name)?.text ?? "");
    return errors.map(({ pos, end, text }) => syntaxError(lines.locate(pos, end - pos), text));
  });
  return [...loading, ...parsing.slice(0, MOST_SYNTAX_ERRORS)];
}

/** What follows a syntax error on its line is nearly always an echo of it. */
function firstOnEachLine(errors: readonly CompilerDiagnostic[]): CompilerDiagnostic[] {
  return errors.filter(
    (error, index) =>
      index === 0 || error.startPosition?.line !== errors[index - 1]?.startPosition?.line,
  );
}

const TYPES_NOT_FOUND = 2688;

/** The entries of the tsconfig's `types` that are not installed. Nothing imports them, so no name tells. */
export function missingTypes({ log, program, spec: { tsconfig } }: Project): Diagnostic[] {
  if (!tsconfig?.parsed.options.types?.length) return [];
  const location = { file: log.show(tsconfig.path), line: 1, column: 1 };
  return program
    .getProgramDiagnostics()
    .flatMap(({ code, text }) =>
      code === TYPES_NOT_FOUND ? incompleteProgram(text, location) : [],
    );
}
