export type Port = "Dover" | "Calais" | "Ostend";

export interface Crossing {
  id: string;
  origin: Port;
  destination: Port;
  /** @integer */
  seatsLeft: number;
}

/** @example { "origin": "Dover" } */
export interface Search {
  origin?: Port;
}

/** @example { "crossing": "DC-0915", "passenger": "Ada", "seats": 2 } */
export interface Booking {
  crossing: string;
  /** @minLength 1 */
  passenger: string;
  /** @integer @minimum 1 */
  seats: number;
}

export type Outcome = { status: "booked"; ticket: string } | { status: "refused"; reason: string };

export interface Ferry {
  /** Lists the crossings, from one port or from all. */
  search(params: Search): Crossing[];
  /** Reserves seats, if there are enough left. */
  book(params: Booking): Outcome;
}
