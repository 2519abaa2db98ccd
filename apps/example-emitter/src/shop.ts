export enum Status {
  OPEN = "OPEN",
  PAID = "PAID",
}

interface Entity {
  id: string;
}

/** One checkout. */
export interface Order extends Entity {
  status: Status;
  placed: Date;
  lines: Line[];
  /** Shown to the "packer". */
  note?: string;
  coupon: string | null;
  extras: Record<string, unknown>;
}

export interface Line {
  /** @integer */
  count: number;
  price: number;
}

export interface Query {
  orders: Order[];
}
