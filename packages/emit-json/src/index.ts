export { restoreInlineTypes } from "./inline-types.ts";
export { type JsonOptions, json } from "./json.ts";
export { model } from "./model.ts";
