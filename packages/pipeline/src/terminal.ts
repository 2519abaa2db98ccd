import type { Diagnostic } from "@typeferry/model";
import { DiagnosticPrinter, type FormatOptions } from "./format-diagnostic.ts";

/** A run shows its progress once it has taken this many milliseconds. */
const PATIENCE = 1000;

/** Standard error: diagnostics, notes, and on a terminal one line of progress. */
export class Terminal {
  readonly interactive: boolean = process.stderr.isTTY === true && process.env.TERM !== "dumb";
  #started: number | undefined = 0;
  #showing = false;

  readonly progress = (step: string): void => {
    if (!this.interactive) return;
    this.#started ??= performance.now();
    const elapsed = performance.now() - this.#started;
    if (elapsed < PATIENCE) return;
    const line = `${step} (${Math.floor(elapsed / 1000)} s)`;
    process.stderr.write(`\r${line.slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
    this.#showing = true;
  };

  /** Ends a run: takes its progress away, and shows its diagnostics. */
  report(diagnostics: readonly Diagnostic[], options: FormatOptions): void {
    if (this.#showing) process.stderr.write("\r\x1b[K");
    this.#showing = false;
    this.#started = undefined;
    if (diagnostics.length === 0) return;
    const color = this.interactive && process.stderr.hasColors();
    const printer = new DiagnosticPrinter({ ...options, color });
    this.note(diagnostics.map((diagnostic) => printer.format(diagnostic)).join("\n\n"));
  }

  note(text: string): void {
    process.stderr.write(`${text}\n`);
  }
}
