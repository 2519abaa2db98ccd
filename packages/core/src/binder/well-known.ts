const INTERFACES = `Array ReadonlyArray Set ReadonlySet Map ReadonlyMap Date RegExp Error Function
  Object Promise PromiseLike Iterable AsyncIterable ArrayLike Uint8Array Uint32Array ArrayBuffer`;

/** Names of the language that mean the same under every `lib`, so that we need not look them up. */
export const WELL_KNOWN: ReadonlyMap<string, "library" | "computed"> = new Map([
  ...INTERFACES.split(/\s+/).map((name) => [name, "library"] as const),
  ["Record", "computed"],
]);
