import { displayPath, Reader, type ReadRequest, type ReadResult } from "@typeferry/core";
import { modelAmongInputs } from "../diagnostics.ts";
import type { Input } from "../options/types.ts";

export const fileOf = (input: Input): string => (typeof input === "string" ? input : input.file);

/** Gets models from source or from stored JSON. The compiler starts only for source. */
export class ModelReader {
  readonly #root: string;
  #reader: Reader | undefined;

  constructor(root: string) {
    this.#root = root;
  }

  async readEach(requests: readonly ReadRequest[]): Promise<ReadResult[]> {
    const results = new Map<ReadRequest, ReadResult | undefined>();
    for (const request of requests) {
      const stored = request.inputs.find((input) => /\.json$/i.test(fileOf(input)));
      if (stored) results.set(request, await readStored(stored, request));
    }
    const sources = requests.filter((request) => !results.has(request));
    if (sources.length > 0) {
      this.#reader ??= new Reader(this.#root);
      const read = this.#reader.readEach(sources);
      for (const [index, request] of sources.entries()) results.set(request, read[index]);
    }
    return requests.map((request) => results.get(request) as ReadResult);
  }

  resolve(specifier: string, importer: string, tsconfig: string | undefined): string | undefined {
    this.#reader ??= new Reader(this.#root);
    return this.#reader.resolve(specifier, importer, tsconfig);
  }

  /** Stops the compiler. A later read starts another. */
  close(): void {
    this.#reader?.close();
    this.#reader = undefined;
  }
}

async function readStored(input: Input, request: ReadRequest): Promise<ReadResult> {
  const name = displayPath(".", fileOf(input));
  const consulted = { files: typeof input === "string" ? [input] : [], missing: [] };
  if (request.inputs.length > 1) return { diagnostics: [modelAmongInputs(name)], ...consulted };
  const { readStoredModel } = await import("./stored-model.ts");
  return { ...readStoredModel(input, name, request.roots), ...consulted };
}
