// The service of fixtures/shop.ts, with each method taking the params as they arrive.
const order = (id) => ({
  id,
  status: "open",
  placedAt: new Date(0),
  lines: [{ sku: "tea", amount: [2, "kg"] }],
});
let lastSeen = null;

export const shop = (refusal) => ({
  getOrder: async ([id]) => order(id),
  search: ({ maxResults = 1 }) => Array.from({ length: maxResults }, (_, id) => order(id)),
  save: (saved) => (saved.id > 0 && !("note" in saved) ? { savedId: saved.id } : undefined),
  positional: (params) => params,
  named: (params) => params,
  wrapped: (params) => params,
  sum: (amounts = []) => amounts.reduce((sum, each) => sum + each, 0),
  echo: ([values]) => values,
  "admin.reindex": () => {},
  "admin.cache.clear": ([all]) => all,
  seen: ([id]) => {
    lastSeen = id;
  },
  lastSeen: () => lastSeen,
  close: () => "closed",
  fail: ([politely]) => {
    if (politely) throw refusal(7, "Sold out.", { left: 0 });
    return { id: "wrong" };
  },
});
