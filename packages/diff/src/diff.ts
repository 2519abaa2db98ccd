import type { Diagnostic, Model } from "@typeferry/model";
import { detectServices } from "./call-tables.ts";
import type { Change, Direction, ModelDiffOptions } from "./change.ts";
import { Comparison } from "./comparison.ts";
import { compareRoots, reportGone } from "./roots.ts";
import { compareServices } from "./services.ts";

/**
 * How the values of the types in `after` differ from those in `before`. The breaking changes come
 * first, each part in source order. A name in `options` that `before` lacks is new, and no change.
 */
export function diffModels(
  before: Model,
  after: Model,
  options: ModelDiffOptions = {},
): { changes: Change[]; diagnostics: Diagnostic[] } {
  const { direction = "backward", roots = [], services = [] } = options;
  const directions: Direction[] = direction === "both" ? ["backward", "forward"] : [direction];
  const comparison = new Comparison(before, after, options, directions);
  const isWhole = roots.length + services.length === 0;
  const { old } = comparison;
  const find = (names: readonly string[]) => [...new Set(names.flatMap((name) => old.find(name)))];
  const [chosen, named] = [isWhole ? old.roots : find(roots), find(services)];
  const detected = detectServices(old, chosen);
  const served = new Set([...named, ...detected.services]);
  reportGone(comparison, [...new Set([...chosen, ...named])]);
  compareRoots(comparison, chosen, new Set([...served, ...detected.parts]));
  const found = compareServices(comparison, served, named);
  const changes = comparison.changes().sort(inReadingOrder);
  return { changes, diagnostics: [...comparison.new.diagnostics, ...found] };
}

function inReadingOrder(first: Change, second: Change): number {
  const [a, b] = [first.location, second.location];
  const byFile = a.file < b.file ? -1 : a.file > b.file ? 1 : 0;
  return +second.breaking - +first.breaking || byFile || a.line - b.line || a.column - b.column;
}
