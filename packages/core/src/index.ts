export { internalError } from "./diagnostics.ts";
export { Reader } from "./reader.ts";
export type { Input, ReadRequest, ReadResult } from "./request.ts";
export { readText } from "./text/decode.ts";
export { realPath, statOf } from "./text/file-system.ts";
export { displayPath } from "./text/paths.ts";
