export { type SchemaOptions, schema } from "./emitter.ts";
