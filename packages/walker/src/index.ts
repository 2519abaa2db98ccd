export type { Level, Step } from "./walk.ts";
export { Walker as default } from "./walker.ts";
