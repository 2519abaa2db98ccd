// What can be wrong with the files that outputs go to.
import type { Diagnostic } from "@typeferry/model";
import { reason } from "../diagnostics.ts";

export function duplicateOutput(file: string): Diagnostic {
  return {
    severity: "error",
    code: "duplicate-output",
    message: `Two outputs are aimed at ${file}.`,
    hint: "Give each a name of its own in `outputs`.",
  };
}

export function overwritesInput(file: string): Diagnostic {
  return {
    severity: "error",
    code: "overwrites-input",
    message: `The output ${file} is one of the files that were read.`,
    hint: "Write to another file.",
  };
}

export function runtimeConflict(file: string): Diagnostic {
  return {
    severity: "error",
    code: "runtime-conflict",
    message: `${file} is in the way of the validator, and is no copy of it.`,
    hint: "Move that file, or leave `runtime` off and install the Python package.",
  };
}

export function writeFailed(file: string, error: unknown): Diagnostic {
  const message = `Cannot write ${file}: ${reason(error)}.`;
  return { severity: "error", code: "write-failed", message };
}

export function outputIsFolder(file: string): Diagnostic {
  const hint = `To fill a folder, write \`-o ${file}/\`, or \`dir\` in place of \`file\`.`;
  return { ...writeFailed(file, "it is a folder"), hint };
}

export function outputIsFile(folder: string): Diagnostic {
  const hint = "Move that file, or choose another folder.";
  return { ...writeFailed(`${folder}/`, "it is a file"), hint };
}

export function foreignFile(file: string): Diagnostic {
  return {
    severity: "error",
    code: "foreign-file",
    message: `${file} is in the way of an output, and Typeferry did not write it.`,
    hint: "Move that file, or write to a folder of its own.",
  };
}

export function hiddenOutput(file: string, rival: string): Diagnostic {
  const message = `${rival} is in the way of the output ${file}: Python would import it instead.`;
  return { ...foreignFile(rival), message };
}

export function unlistedOutputs(manifest: string, files: readonly string[]): Diagnostic {
  return {
    severity: "info",
    code: "unlisted-output",
    message: `${manifest} was missing, so what may be left from earlier runs stays: ${files.join(", ")}.`,
    hint: "Delete what you do not need, and keep that list with the folder.",
  };
}

export function editedOutput(file: string): Diagnostic {
  return {
    severity: "info",
    code: "edited-output",
    message: `${file} is no longer an output. It was changed after it was written, so it stays.`,
    hint: "Delete it unless you need it.",
  };
}

export function obsoleteOutput(file: string): Diagnostic {
  return {
    severity: "error",
    code: "stale-output",
    message: `${file} is no longer an output.`,
    hint: "Run typeferry without --check to remove it.",
  };
}

export function staleOutput(file: string, difference: string | undefined): Diagnostic {
  const advice = "Run typeferry without --check to write it.";
  return {
    severity: "error",
    code: "stale-output",
    message: `${file} is ${difference === undefined ? "missing" : "out of date"}.`,
    hint: difference ? `${difference}\n${advice}` : advice,
  };
}
