export { Reader } from "./reader.ts";
export type { Input, ReadRequest, ReadResult } from "./request.ts";
export { readText } from "./text/decode.ts";
