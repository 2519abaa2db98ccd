import type { IncomingMessage, ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import Ajv from "ajv";
import { JSONRPCErrorCode, JSONRPCErrorException, JSONRPCServer } from "json-rpc-2.0";
import type { Crossing, Ferry } from "./protocol.ts";
import api from "./protocol.ts?interfaces=openrpc";

const crossings: Crossing[] = [
  { id: "DC-0915", origin: "Dover", destination: "Calais", seatsLeft: 40 },
  { id: "CD-1130", origin: "Calais", destination: "Dover", seatsLeft: 12 },
  { id: "OD-1400", origin: "Ostend", destination: "Dover", seatsLeft: 3 },
];

const ferry: Ferry = {
  search: ({ origin }) => crossings.filter((each) => !origin || each.origin === origin),
  book({ crossing: id, seats }) {
    const crossing = crossings.find((each) => each.id === id);
    if (!crossing) return { status: "refused", reason: `There is no crossing ${id}.` };
    if (crossing.seatsLeft < seats) return { status: "refused", reason: "Too few seats are left." };
    crossing.seatsLeft -= seats;
    return { status: "booked", ticket: `${id}/${crossing.seatsLeft + 1}` };
  },
};

const ajv = new Ajv({ strict: false }).addSchema(api, "api");
const server = new JSONRPCServer({ errorListener: () => {} });

for (const [index, { name }] of api.methods.entries()) {
  server.addMethod(name, (params = {}) => {
    if (!ajv.validate(`api#/methods/${index}/x-params`, params)) {
      const message = ajv.errorsText(ajv.errors, { dataVar: "params" });
      throw new JSONRPCErrorException(message, JSONRPCErrorCode.InvalidParams);
    }
    return ferry[name as keyof Ferry](params as never);
  });
}

/** Answers one JSON-RPC 2.0 message. */
export async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
  // A page of another site cannot send this type without asking first.
  if (!request.headers["content-type"]?.startsWith("application/json")) {
    response.writeHead(415).end();
    return;
  }
  const reply = await server.receiveJSON(await text(request));
  if (reply) response.setHeader("content-type", "application/json").end(JSON.stringify(reply));
  else response.writeHead(204).end();
}
