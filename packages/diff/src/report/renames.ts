import { nearest } from "@typeferry/model";
import { groupBy } from "../memo.ts";

/** A type, a key or a method that only one side has. */
export interface Unmatched {
  name: string;
  /** Equal for those that look the same. */
  print: number | string;
  /** The members of an object type. */
  keys?: readonly string[];
}

/** Past this many pairs, only what looks the same is taken for a rename. */
const MOST_PAIRS = 100_000;

const lastPart = (name: string): string => name.slice(name.lastIndexOf(".") + 1);
const spelling = (name: string): string => lastPart(name).toLowerCase().replace(/[-_]/g, "");

/** Guesses what the names that are gone have become. */
export class Renames {
  readonly #gone: Map<string, Unmatched>;
  readonly #added: readonly Unmatched[];
  readonly #goneByPrint: Map<Unmatched["print"], Unmatched[]>;
  readonly #addedByPrint: Map<Unmatched["print"], Unmatched[]>;
  readonly #bySpelling: Map<string, Unmatched[]>;

  constructor(gone: readonly Unmatched[], added: readonly Unmatched[]) {
    this.#gone = new Map(gone.map((each) => [each.name, each]));
    this.#added = added;
    this.#goneByPrint = groupBy(gone, ({ print }) => print);
    this.#addedByPrint = groupBy(added, ({ print }) => print);
    this.#bySpelling = groupBy(added, ({ name }) => spelling(name));
  }

  of(name: string): string | undefined {
    const gone = this.#gone.get(name);
    if (!gone) return undefined;
    const namespaceOf = (each: string): string => each.slice(0, -lastPart(each).length);
    const isBeside = (each: Unmatched): boolean => namespaceOf(each.name) === namespaceOf(name);
    const alike = this.#addedByPrint.get(gone.print) ?? [];
    const isOnly = alike.length === 1 && this.#goneByPrint.get(gone.print)?.length === 1;
    // In another namespace, a common name such as `enable` needs more than a common look.
    const isMoved = (each: Unmatched): boolean => isOnly && each.print === gone.print;
    const respelt = this.#bySpelling
      .get(spelling(name))
      ?.find((each) => isBeside(each) || isMoved(each));
    if (respelt) return respelt.name;
    if (isOnly && alike[0] && isBeside(alike[0])) return alike[0].name;
    if (this.#gone.size * this.#added.length > MOST_PAIRS) return undefined;
    const near = nearest(
      lastPart(name),
      alike.filter(isBeside).map((each) => lastPart(each.name)),
    );
    if (near) return namespaceOf(name) + near;
    const similar = (to: Unmatched, all: Iterable<Unmatched>): Unmatched[] =>
      [...all].filter((each) => isBeside(each) && sharesMostKeys(to, each));
    const [found, ...others] = similar(gone, this.#added);
    const isMutual = found && others.length + similar(found, this.#gone.values()).length === 1;
    return isMutual ? found.name : undefined;
  }
}

function sharesMostKeys({ keys: own = [] }: Unmatched, { keys: other = [] }: Unmatched): boolean {
  const all = new Set([...own, ...other]).size;
  return all > 0 && own.length + other.length - all >= 0.66 * all;
}
