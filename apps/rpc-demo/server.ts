import type { IncomingMessage, ServerResponse } from "node:http";
import { json } from "node:stream/consumers";
import Ajv from "ajv/dist/2020.js";
import type { Crossing, Methods } from "./protocol.ts";
import { Methods as described } from "./protocol.ts?interfaces";
import schema from "./protocol.ts?interfaces=schema";

const crossings: Crossing[] = [
  { id: "DC-0915", origin: "Dover", destination: "Calais", seatsLeft: 40 },
  { id: "CD-1130", origin: "Calais", destination: "Dover", seatsLeft: 12 },
  { id: "OD-1400", origin: "Ostend", destination: "Dover", seatsLeft: 3 },
];

const methods: Methods = {
  search: ({ origin }) => crossings.filter((each) => !origin || each.origin === origin),
  book({ crossing: id, seats }) {
    const crossing = crossings.find((each) => each.id === id);
    if (!crossing) return { status: "refused", reason: `There is no crossing ${id}.` };
    if (crossing.seatsLeft < seats) return { status: "refused", reason: "Too few seats are left." };
    crossing.seatsLeft -= seats;
    return { status: "booked", ticket: `${id}/${crossing.seatsLeft + 1}` };
  },
};

const ajv = new Ajv({ strict: false }).addSchema(schema, "protocol");
const failure = (code: number, message: string) => ({ error: { code, message } });

function answer(method: unknown, params: unknown): object {
  if (typeof method !== "string") return failure(-32600, "The request names no method.");
  if (!Object.hasOwn(methods, method) || !Object.hasOwn(described, method)) {
    return failure(-32601, `There is no method ${method}.`);
  }
  const [type] = described[method].parameters.params.type;
  if (!ajv.validate(`protocol#/$defs/${type}`, params)) {
    return failure(-32602, ajv.errorsText(ajv.errors, { dataVar: "params" }));
  }
  return { result: methods[method as keyof Methods](params as never) };
}

/** Answers one JSON-RPC 2.0 call. */
export async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
  // A page of another site cannot send this type without asking first.
  if (!request.headers["content-type"]?.startsWith("application/json")) {
    response.writeHead(415).end();
    return;
  }
  const reply = await json(request).then(
    (call) => {
      const { id = null, method, params = {} } = Object(call);
      return { id, ...answer(method, params) };
    },
    () => ({ id: null, ...failure(-32700, "The request is not JSON.") }),
  );
  response.setHeader("content-type", "application/json");
  response.end(JSON.stringify({ jsonrpc: "2.0", ...reply }));
}
