import type { JsonValue, Location, MeaningOptions } from "@typeferry/model";

/** In `backward` old values go to the new types, and in `forward` new values go to the old ones. */
export type Direction = "backward" | "forward";

export interface Change {
  /** A type that the change reaches, or a call such as `Shop.getOrder`. */
  type: string;
  /** From `type` to the change, as in `items[].price`. It is empty for the type itself. */
  path: string;
  direction: Direction;
  breaking: boolean;
  message: string;
  /** A whole value of `type` that one side takes and the other refuses. */
  example?: JsonValue;
  /** In the new source. What is gone with all that held it is located in the old one. */
  location: Location;
  /** The roots and the calls that the change reaches, the nearest first. */
  roots: string[];
  /** Set when there are so many changes that `roots` may be cut short. */
  moreRoots?: true;
}

/** The settings that change which values a type takes. */
export interface Meaning extends MeaningOptions {
  extraKeys?: "allow" | "forbid" | undefined;
  /** With `datetime` a `Date` is parsed, as by pythonic Pydantic models. By default any text passes. */
  dates?: "text" | "datetime" | undefined;
  /** By default an object's methods are required, as by TypeScript and the format `python`. */
  methods?: "require" | "omit" | undefined;
}

export interface ModelDiffOptions extends Meaning {
  /** The types to compare. Without these and `services`, all the roots of the old model are. */
  roots?: readonly string[] | undefined;
  services?: readonly string[] | undefined;
  /** The default is `backward`. */
  direction?: Direction | "both" | undefined;
  /** The old side's settings, if they were others. */
  oldSettings?: Meaning | undefined;
}

export const opposite = (direction: Direction): Direction =>
  direction === "backward" ? "forward" : "backward";

/** The old and the new as the sender and the receiver, and the other way round. */
export function inOrder<Item>(direction: Direction, first: Item, second: Item): [Item, Item] {
  return direction === "backward" ? [first, second] : [second, first];
}
