export { type SchemaOptions, schema } from "./emitter.ts";
export { type OpenRpcOptions, openrpc } from "./openrpc.ts";
