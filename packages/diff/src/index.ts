export type { Change, ModelDiffOptions } from "./change.ts";
export { diffModels } from "./diff.ts";
