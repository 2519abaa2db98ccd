import { readFileSync } from "node:fs";
import { Dependencies, Stamps, walk } from "@typeferry/pipeline";
import { type ModuleRequest, parseRequest } from "../query.ts";

export interface Import extends ModuleRequest {
  /** As it is written, with its query. */
  specifier: string;
  importer: string;
}

const SOURCE = /(?<!\.d)\.([cm]?[jt]sx?|vue|svelte|astro)$/;
/** Comments may stand before the string, as webpack's `webpackChunkName` does. */
const SPECIFIER =
  /\b(?:from|import|require)(?:[\s(]|\/\/.*\r?\n|\/\*(?:[^*]|\*(?!\/))*\*\/)*(["'`])([^"'`\n*]+\?[^"'`\n]*)\1/g;

/**
 * Finds the imports of virtual modules in a project's text. Asking the bundler would miss those
 * that it has cached, that a dev server has not yet been asked for, and `import type`.
 */
export class ImportScanner {
  readonly #root: string;
  #known = new Map<string, { stamp: string; imports: Import[] }>();

  constructor(root: string) {
    this.#root = root;
  }

  scan(): { imports: Import[]; dependencies: Dependencies } {
    const sources = this.#sources();
    const stamps = new Stamps(sources);
    this.#known = new Map(
      sources.map((file) => {
        const stamp = stamps.of(file);
        const known = this.#known.get(file);
        return [file, known?.stamp === stamp ? known : { stamp, imports: importsIn(file) }];
      }),
    );
    const imports = [...this.#known.values()].flatMap((each) => each.imports);
    // JavaScript may be the bundle itself, and following that would build without end.
    const isFollowed = (file: string): boolean => !/\.[cm]?js$/.test(file);
    const found = sources.filter(isFollowed);
    const repeat = (): string[] => this.#sources().filter(isFollowed);
    const files = [...found, ...imports.map(({ importer }) => importer)];
    const searches = [{ folder: this.#root, deep: true, found, repeat }];
    return { imports, dependencies: new Dependencies({ files, searches }, stamps) };
  }

  #sources(): string[] {
    return walk(this.#root, true)
      .files.filter((file) => SOURCE.test(file))
      .sort();
  }
}

function importsIn(importer: string): Import[] {
  let bytes: Buffer;
  try {
    bytes = readFileSync(importer);
  } catch {
    // The bundler will say so, if it needs the file.
    return [];
  }
  if (!bytes.includes("interfaces")) return [];
  return [...bytes.toString().matchAll(SPECIFIER)].flatMap(([, , specifier = ""]) => {
    const request = parseRequest(specifier);
    return request ? { ...request, specifier, importer } : [];
  });
}
