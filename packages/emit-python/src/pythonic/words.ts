import type { Graph, Property, Type } from "@typeferry/model";

/**
 * Words for the objects of a union in which no tag tells all apart: the value of a tag, from the
 * tag that most have on, else a key that only one has, else a number.
 */
export function wordsForUntagged(objects: readonly Type[], graph: Graph): Map<Type, string> {
  const shapes = objects.map((object) =>
    (graph.membersOf(object) ?? []).filter(
      // `url?: never` only says that another member has the key.
      (each): each is Property => each.kind === "property" && !isAbsent(each, graph),
    ),
  );
  const holders = new Map<string, number>();
  const tags = new Map<string, Map<string, number[]>>();
  shapes.forEach((properties, index) => {
    for (const { name, type } of properties) {
      holders.set(name, (holders.get(name) ?? 0) + 1);
      const word = tagWord(type, graph);
      if (word === undefined) continue;
      const byWord = tags.get(name) ?? new Map<string, number[]>();
      tags.set(name, byWord.set(word, [...(byWord.get(word) ?? []), index]));
    }
  });
  const byReach = [...tags.values()]
    .map((byWord) => [...byWord].filter(([, indexes]) => indexes.length === 1))
    .sort((a, b) => b.length - a.length);
  const tagged = new Map<number | undefined, string>();
  const used = new Set<string>();
  for (const [word, [index]] of byReach.flat()) {
    if (tagged.has(index) || used.has(word)) continue;
    tagged.set(index, word);
    used.add(word);
  }

  const words = new Map<Type, string>();
  let position = 0;
  objects.forEach((object, index) => {
    if (object.kind !== "object") return;
    position++;
    const unique =
      shapes[index]?.filter(({ name }) => holders.get(name) === 1 && isWord(name)) ?? [];
    const key = unique.find((property) => !property.optional) ?? unique[0];
    words.set(object, (tagged.get(index) ?? key?.name ?? `${position}`).slice(0, 60));
  });
  return words;
}

function presentIn(type: Type, graph: Graph): Type[] {
  return graph
    .alternatives(type)
    .filter((each) => each.kind !== "primitive" || !/^(undefined|never)$/.test(each.name));
}

function isAbsent({ type }: Property, graph: Graph): boolean {
  return presentIn(type, graph).length === 0;
}

function tagWord(type: Type, graph: Graph): string | undefined {
  const [only, ...others] = presentIn(type, graph);
  if (only?.kind !== "literal" || others.length > 0) return undefined;
  const word = only.member?.name ?? only.value;
  return typeof word === "string" && isWord(word) ? word : undefined;
}

function isWord(text: string): boolean {
  return /[\p{L}\p{N}]/u.test(text);
}

/** The first pattern that fits the end of a word decides. One with no ending keeps the word. */
const PLURALS: [plural: RegExp, singular?: string][] = [
  [/(child)ren$/i, "$1"],
  [/(p)eople$/i, "$1erson"],
  [/(ind|vert)ices$/i, "$1ex"],
  [/(matr)ices$/i, "$1ix"],
  [/(analy|diagno|hypothe)ses$/i, "$1sis"],
  [/(lea|shel|hal)ves$/i, "$1f"],
  [/(qui)zzes$/i, "$1z"],
  [/(menu|sku|cpu|gpu|cookie|movie|zombie|selfie|cache|niche|abuse)s$/i, "$1"],
  [/(^[dlpt]ie|[DLPT]ie|_[dlpt]ie)s$/, "$1"],
  [/(series|species|news|ss|sis|axis|us|alias|bias|canvas|lens|analytics|statistics)$/i],
  [/(ss|x|ch|sh|alias|bias|canvas|lens|status|bus|bonus|campus|virus|hero|echo)es$/i, "$1"],
  [/([^aeiou])ies$/i, "$1y"],
  [/(\p{L}{2})s$/u, "$1"],
];

/** `lines` gives `line`, and `lineEntries` gives `lineEntry`. Any other word stays. */
export function singular(word: string): string {
  const [plural, ending] = PLURALS.find(([pattern]) => pattern.test(word)) ?? [];
  return plural && ending ? word.replace(plural, ending) : word;
}
