import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { JSONRPCErrorException, JSONRPCServer } from "json-rpc-2.0";
import { shop } from "./shop.js";

const rpc = new JSONRPCServer({ errorListener() {} });
const methods = shop((code, message, data) => new JSONRPCErrorException(message, code, data));
for (const [name, method] of Object.entries(methods)) rpc.addMethod(name, method);

const server = createServer(async (request, response) => {
  const reply = await rpc.receive(await json(request));
  if (!reply) response.writeHead(204).end();
  else response.setHeader("content-type", "application/json").end(JSON.stringify(reply));
});
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/`));
