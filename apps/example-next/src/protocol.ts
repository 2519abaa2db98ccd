/** One checkout. */
export interface Order {
  id: string;
  status: "open" | "paid";
  /** Shown to the packer. */
  note?: string;
}
