import type { Sets } from "../sets/sets.ts";
import type { NumberShape } from "../sets/shapes.ts";
import type { ValueSet } from "../sets/value-set.ts";
import { UNDECIDED, type Witness, witnessOf } from "./witness.ts";

/** How many multiples are tried in an interval. The answer is exact if it holds no more. */
const MOST_TRIED = 1000;

/**
 * The limits and literals of both sides cut the number line into points and open intervals. Inside
 * an interval, only divisors tell one number from another.
 */
export function escapeNumber(
  sender: NumberShape,
  receiver: ValueSet,
  sets: Sets,
): Witness | undefined {
  const ranges = receiver.others.filter((shape) => shape.kind === "number");
  const limits = [sender, ...ranges].flatMap(({ lower, upper }) => [lower.value, upper.value]);
  const literals = [...receiver.literals].filter((value) => typeof value === "number");
  const cuts = [...new Set([0, ...limits, ...literals])]
    .filter((cut) => sender.lower.value <= cut && cut <= sender.upper.value)
    .sort((a, b) => a - b);
  const escapes = (value: number): boolean =>
    sets.fits(sender, value) && !sets.has(receiver, value);

  const found = cuts.filter(escapes);
  let isDecided = true;
  for (const [index, high] of cuts.entries()) {
    const low = cuts[index - 1];
    if (low === undefined || ranges.some((range) => covers(range, sender, low, high))) continue;
    const { values, isAll } = numbersBetween(low, high, sender.divisors);
    const value = values.find(escapes);
    if (value !== undefined) found.push(value);
    else isDecided &&= isAll;
  }
  const [plainest] = found.sort((a, b) => `${a}`.length - `${b}`.length || a - b);
  if (plainest !== undefined) return witnessOf(plainest + 0);
  return isDecided ? undefined : UNDECIDED;
}

function covers(range: NumberShape, sender: NumberShape, low: number, high: number): boolean {
  return (
    range.lower.value <= low &&
    high <= range.upper.value &&
    range.divisors.every((divisor) => sender.divisors.some((own) => divides(divisor, own)))
  );
}

/** Validators divide in floating point, where a multiple of 0.3 need be none of 0.1. */
function divides(divisor: number, multiple: number): boolean {
  const isExact = (value: number): boolean => Number.isSafeInteger(value * 1024);
  return (
    divisor === multiple || (isExact(divisor) && isExact(multiple) && multiple % divisor === 0)
  );
}

/** Numbers strictly between the two, which have one sign, from the end that is nearer to 0. */
function numbersBetween(
  low: number,
  high: number,
  divisors: readonly number[],
): { values: number[]; isAll: boolean } {
  if (high <= 0) {
    const { values, isAll } = numbersBetween(-high, -low, divisors);
    return { values: values.map((value) => -value), isAll };
  }
  const inside = (value: number): boolean => low < value && value < high;
  const far = [low * 2, low + (high - low) / 2, low + (high - low) / Math.PI];
  if (divisors.length === 0) {
    const near = [1, 0.5, 0.1, 0.01, 0.001, 1 / Math.PI].map((step) => Math.floor(low) + step);
    return { values: [...near, low + 0.5, ...far].filter(inside), isAll: false };
  }
  const step = Math.max(...divisors);
  const first = Math.floor(low / step);
  const count = Math.min(MOST_TRIED, Math.ceil(high / step) - first + 1);
  const multiples = Array.from({ length: count }, (_, index) => (first + index) * step);
  const rounded = multiples.map((value) => Number(value.toPrecision(15)));
  const isAll = count < MOST_TRIED && high <= Number.MAX_SAFE_INTEGER;
  return { values: [...rounded, ...multiples, ...far].filter(inside), isAll };
}
