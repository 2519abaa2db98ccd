import type { Declaration, Documentation, Location, Parameter, Type } from "../types.ts";

/** A type whose members are remote calls. */
export interface Service extends Documentation {
  /** The last part of its name: `Commands` for `ProtocolMapping.Commands`. */
  name: string;
  declaration: Declaration;
  calls: Call[];
}

export interface Call extends Documentation {
  /** The method's name on the wire. */
  name: string;
  /** A notification has no reply. Queries and mutations are the requests of tRPC. */
  kind: "request" | "notification" | "query" | "mutation";
  /**
   * How the arguments travel: as an array, as an object with a key for each, or `whole`, where the
   * only argument is itself the params.
   */
  structure: "positional" | "named" | "whole";
  /** No type includes `undefined`. A rest parameter comes last, and its type is an array. */
  parameters: (Parameter & Pick<Documentation, "description">)[];
  /** Without its promise, and with null for `undefined`. Absent if the call gives nothing back. */
  result?: Type;
  /** What `@returns` says. */
  resultDescription?: string;
  location: Location;
}
