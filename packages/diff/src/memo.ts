/** The entry of `key`, which `make` gives the first time. */
export function memo<Key, Entry>(known: Map<Key, Entry>, key: Key, make: () => Entry): Entry {
  const found = known.get(key);
  if (found !== undefined || known.has(key)) return found as Entry;
  const made = make();
  known.set(key, made);
  return made;
}

/** A `memo` with two keys. */
export class PairMemo<First, Second, Entry> {
  readonly #known = new Map<First, Map<Second, Entry>>();

  get(first: First, second: Second, make: () => Entry): Entry {
    return memo(
      memo(this.#known, first, () => new Map<Second, Entry>()),
      second,
      make,
    );
  }
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) memo(groups, keyOf(item), () => []).push(item);
  return groups;
}
