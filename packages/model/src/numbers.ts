/** Past this, a limit would have too many digits to read, and JSON spells numbers with `e`. */
const LARGEST = 1e40;

/**
 * JavaScript rounds a whole number past 2^53 to a float, where Python keeps every digit. For such
 * a `value`, these are the least and the greatest whole numbers that JavaScript reads as it.
 */
function roundingRange(value: number): [least: bigint, greatest: bigint] | undefined {
  const size = Math.abs(value);
  if (size <= Number.MAX_SAFE_INTEGER || size > LARGEST) return undefined;
  const exact = BigInt(value);
  const reach = (direction: bigint): bigint => {
    let distance = 0n;
    for (let step = 1n << 100n; step > 0n; step >>= 1n)
      if (Number(exact + direction * (distance + step)) === value) distance += step;
    return exact + direction * distance;
  };
  return [reach(-1n), reach(1n)];
}

/**
 * The digits to write for a limit past 2^53, so that it judges alike whether or not the reader
 * rounds whole numbers. JavaScript reads them as `value`. Undefined where `value` itself will do.
 */
export function exactLimit(name: string, value: number): string | undefined {
  const [least, greatest] = roundingRange(value) ?? [];
  if (name === "minimum" || name === "exclusiveMaximum") return least?.toString();
  return name === "maximum" || name === "exclusiveMinimum" ? greatest?.toString() : undefined;
}
