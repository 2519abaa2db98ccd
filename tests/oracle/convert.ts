import { join } from "node:path";
import { Reader } from "@typeferry/core";
import { generate } from "@typeferry/pipeline";
import { project, writeFiles } from "../support/project.ts";

/**
 * Writes each rendered project to a folder named by its index, and gives their parent. One reader
 * at that parent serves all of them, since each input finds its own tsconfig.
 */
export function writeProjects(rendered) {
  const root = project();
  for (const [index, { files }] of rendered.entries()) writeFiles(join(root, `${index}`), files);
  return root;
}

/** The result of each request. Those marked `together` go to the reader in one call. */
export function readAll(root, requests) {
  const reader = new Reader(root);
  const read = (some) => {
    try {
      return reader.readEach(some.map(({ inputs, roots }) => ({ inputs, roots })));
    } catch (error) {
      if (some.length > 1) return some.flatMap((each) => read([each]));
      return [{ diagnostics: [{ severity: "error", code: "crash", message: error.stack }] }];
    }
  };
  try {
    const together = read(requests.filter((each) => each.together));
    return requests.map((each) => (each.together ? together.shift() : read([each])[0]));
  } finally {
    reader.close();
  }
}

/** `{ output, diagnostics }` for one format, from the pipeline. There is no output after an error. */
export async function convert({ model, diagnostics }, format, options) {
  if (!model) return { diagnostics };
  const inputs = [{ file: "model.json", text: JSON.stringify(model) }];
  const result = await generate({ ...options, inputs, outputs: [{ format }] }).catch((error) => ({
    outputs: [],
    diagnostics: [{ severity: "error", code: "crash", message: error.stack }],
  }));
  return { output: result.outputs[0]?.text, diagnostics: [...diagnostics, ...result.diagnostics] };
}
