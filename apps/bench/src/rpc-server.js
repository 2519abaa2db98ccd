// The least that answers fixtures/shop.ts on stdio, so that the client's share of a call is large.
import { createInterface } from "node:readline";

const items = ["tea", "milk", "honey"].map((sku) => ({ sku, price: 499, count: 2, tags: {} }));

createInterface({ input: process.stdin }).on("line", (line) => {
  const { id, params } = JSON.parse(line);
  const result = { id: params.id, status: "paid", items, shipping: { city: "Dover" } };
  process.stdout.write(`${JSON.stringify({ jsonrpc: "2.0", id, result })}\n`);
});
