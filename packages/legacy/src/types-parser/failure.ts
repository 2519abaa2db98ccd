import type { Diagnostic } from "@typeferry/model";
import { DiagnosticPrinter } from "@typeferry/pipeline";

/** What is wrong with the rules, the sources or the target. The target is as it was. */
export class WalkError extends Error {
  override readonly name = "WalkError";
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const printer = new DiagnosticPrinter({});
    super(diagnostics.map((each) => printer.format(each)).join("\n"));
    this.diagnostics = diagnostics;
  }
}
