const seconds = Number(process.env.TYPEFERRY_FUZZ_SECONDS ?? 0);

/** Seeded and short, unless TYPEFERRY_FUZZ_SECONDS asks for the long mode. */
export const budget = (numRuns) =>
  seconds
    ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: seconds * 1000 }
    : { numRuns, seed: 20 };

export const timeout = 180_000 + seconds * 1000;
