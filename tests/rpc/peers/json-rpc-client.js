// Calls the server at the given address, and prints what each call gave.
import { JSONRPCClient } from "json-rpc-2.0";

const client = new JSONRPCClient(async (payload) => {
  const headers = { "content-type": "application/json" };
  const body = JSON.stringify(payload);
  const response = await fetch(process.argv[2], { method: "POST", headers, body });
  if (response.status === 200) client.receive(await response.json());
});
const call = (method, params) =>
  client.request(method, params).catch(({ code, message, data }) => ({ code, message, data }));

const batch = [1, 2].map((id) => ({
  jsonrpc: "2.0",
  id: `b${id}`,
  method: "sum",
  params: [id, 1],
}));
await client.send({ jsonrpc: "2.0", method: "seen", params: [9] });
console.log(
  JSON.stringify({
    order: await call("getOrder", [7]),
    seen: await call("lastSeen"),
    nested: await call("admin.cache.clear", [true]),
    invalid: await call("search", { text: "" }),
    unknown: await call("admin"),
    failed: await call("fail", [false]),
    batch: (await client.requestAdvanced(batch)).map(({ result }) => result),
  }),
);
