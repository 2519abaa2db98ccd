export { transform } from "./interface-parser/transform.ts";
export { Walker } from "./types-parser/walker.ts";
