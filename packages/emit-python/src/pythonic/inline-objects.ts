import type { Location, Type } from "@typeferry/model";
import { isSameType } from "../lower/sameness.ts";
import type { Definition, Place, Reference } from "../syntax/tree.ts";

/** Specializations of a generic share their locations. Past this many, they are not compared. */
const MAX_COMPARED = 32;

/**
 * `Omit<Order, "id">` carries along a copy of each inline object of `Order`. The copies share one
 * class, which is named after the place where the source spells the object out.
 */
export class InlineObjects {
  readonly #byLocation = new Map<string, [Type, Reference][]>();

  add(type: Type, reference: Reference): void {
    const key = keyOf(type);
    const known = this.#byLocation.get(key);
    if (!known) this.#byLocation.set(key, [[type, reference]]);
    else if (known.length < MAX_COMPARED) known.push([type, reference]);
  }

  find(type: Type): Reference | undefined {
    if (!locationOf(type)) return undefined;
    return this.#byLocation.get(keyOf(type))?.find(([known]) => isSameType(known, type))?.[1];
  }

  /** Names the class after `place`, if that is nearer to the object's text than its own place. */
  offer({ target }: Reference, type: Type, place: Place): void {
    const location = locationOf(type);
    const holders = ancestors(place.parent);
    if (!location || holders.includes(target)) return;
    if (distance(holders, location) < distance(ancestors(target), location)) {
      target.origin = { kind: "inline", ...place };
    }
  }
}

function locationOf(type: Type): Location | undefined {
  return type.kind === "object" ? type.members[0]?.location : undefined;
}

function keyOf(type: Type): string {
  const location = locationOf(type);
  return location ? `${location.line}:${location.column}:${location.file}` : "";
}

function ancestors(definition: Definition): Definition[] {
  const found = [definition];
  for (const { origin } of found) if ("parent" in origin) found.push(origin.parent);
  return found;
}

/** How far the outermost of `holders` starts before `location`. */
function distance(holders: Definition[], location: Location): number {
  const { file, line, column } = (holders.at(-1) as Definition).location;
  const offset = (location.line - line) * 1e6 + location.column - column;
  return file === location.file && offset >= 0 ? offset : Number.POSITIVE_INFINITY;
}
