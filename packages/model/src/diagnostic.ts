import type { Location } from "./types.ts";

/** A problem with the user's input. Packages return these as data, and throw only on their own bugs. */
export interface Diagnostic {
  /** An `info` is advice, which `--strict` does not count. */
  severity: "error" | "warning" | "info";
  /** Stable and kebab-case. docs/diagnostics.md lists them. */
  code: string;
  message: string;
  /** What to do about it. */
  hint?: string;
  location?: Location;
}

export function hasErrors(diagnostics: readonly Diagnostic[]): boolean {
  return diagnostics.some((diagnostic) => diagnostic.severity === "error");
}

/** The candidate that `word` is most likely a misspelling of, if one is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.max(2, Math.floor(word.length / 3)) + 1;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= bestDistance) continue;
    const distance = editDistance(word.toLowerCase(), candidate.toLowerCase());
    if (distance < bestDistance) [best, bestDistance] = [candidate, distance];
  }
  return best;
}

function editDistance(left: string, right: string): number {
  let above = Array.from({ length: right.length + 1 }, (_, index) => index);
  for (let i = 0; i < left.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < right.length; j++) {
      const replace = (above[j] ?? 0) + (left[i] === right[j] ? 0 : 1);
      row.push(Math.min(replace, (above[j + 1] ?? 0) + 1, (row[j] ?? 0) + 1));
    }
    above = row;
  }
  return above[right.length] ?? 0;
}
