// The places that two sides have in common, with edges from each to those that hold it. A finding
// at one of them is carried along the edges to the roots, and its value grows into an example.
import type { Location } from "@typeferry/model";
import type { Witness } from "../decide/witness.ts";
import type { ContainerShape } from "../sets/shapes.ts";
import type { ValueSet } from "../sets/value-set.ts";

export interface Root {
  name: string;
  /** Where paths start: `params` or `result` in a call. */
  path: string;
  location: Location;
  isCall?: boolean;
}

export interface Vertex {
  sender: ValueSet;
  receiver: ValueSet;
  edges: Edge[];
  root?: Root;
  /** Set where both sides are the type of this name. */
  name?: string | undefined;
}

export interface Edge {
  parent: Vertex;
  /** What it adds to a path: `.id` or `[]`. */
  step?: string;
  /** The parent's value around this one. Without it the value stays the same. */
  lift?(witness: Witness): Witness | undefined;
  overlap?: Overlap | undefined;
}

/** A member of a union, where another member may take a value that its counterpart refuses. */
export interface Overlap {
  parent: Vertex;
  shape: ContainerShape;
  /** The members that it may share values with, unless it has a namesake. */
  rivals: readonly ContainerShape[];
  location: Location;
}

export interface Finding {
  vertex: Vertex;
  /** Equal for all findings of one change, so that a change in a shared type is listed once. */
  identity: string;
  message: string;
  location: Location;
  /** Absent from a note. */
  witness?: Witness;
  /** Set for a key that only the old side has. */
  gone?: { key: string; identity: string } | undefined;
  /** Lines from the start of the object to the member: least for the type that declares it. */
  distance: number;
}

export function placeOf(location: Location | undefined): string {
  return location ? `${location.file}:${location.line}:${location.column}` : "";
}
