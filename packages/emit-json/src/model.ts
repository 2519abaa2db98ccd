import type { Emitter } from "@typeferry/model";

/** The lossless, resolved graph. model.schema.json describes it. */
export const model: Emitter = {
  name: "model",
  emit: (graph) => ({ text: `${JSON.stringify(graph, null, 2)}\n` }),
};
