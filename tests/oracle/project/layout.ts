import { posix } from "node:path";

const NEEDS_DECLARE = /^(?=(?:const|enum|class|abstract class|namespace) )/;

/** The files of a project while it is being written. */
export class Layout {
  /** Texts that are final, by path. */
  texts = {};
  /** Files that `Root` does not depend on. Each would change it if it were read in the wrong place. */
  decoys = new Set();
  /** Folders of packages that the oracle sees and Typeferry does not. */
  unbuilt = [];
  /** For the option `types`. */
  types = [];
  #files = [];
  #count = 0;
  #globalLines = new Set();

  constructor(traits) {
    Object.assign(this, traits);
  }

  /** A name that is new in the whole project. */
  unique = (prefix) => `${prefix}${++this.#count}`;

  /**
   * A new source file, as the part of a scope that says where declarations go. Every module names
   * its declarations N1, N2 and so on, so that names clash between files.
   */
  file(path, { isScript = false, marker = isScript ? "" : "export {};" } = {}) {
    const file = { path, isScript, marker, references: [], imports: [], lines: [] };
    this.#files.push(file);
    const ambient = path.endsWith(".d.ts");
    const spell = (line) => (ambient ? line.replace(NEEDS_DECLARE, "declare ") : line);
    const block = newBlock(file.lines, spell, isScript ? this.#globalLines : new Set());
    return { ...block, ...(isScript && { name: () => this.unique("G") }), file, ambient };
  }

  decoy(path, text) {
    this.texts[path] = text;
    this.decoys.add(path);
  }

  render() {
    const files = this.#files.map(({ path, references, imports, lines, marker }) => [
      path,
      [...references, ...imports, ...lines, marker].filter(Boolean).join("\n"),
    ]);
    return { ...Object.fromEntries(files), ...this.texts };
  }
}

function newBlock(lines, spell, seen) {
  let count = 0;
  return {
    name: () => `N${++count}`,
    declare(line) {
      if (!seen.has(line)) lines.push(spell(line));
      seen.add(line);
    },
  };
}

/** The body of a namespace in `outer`. Its names start again at N1, and shadow those outside. */
export function namespaceIn(outer) {
  const lines = [];
  const spell = (line) => (outer.ambient ? line.replace(/^declare /, "") : line);
  return { ...newBlock(lines, spell, new Set()), file: outer.file, ambient: outer.ambient, lines };
}

export const isInPackage = ({ file }) => file.path.startsWith("node_modules/");

export function relativePath(from, to) {
  const path = posix.relative(posix.dirname(from.file.path), to);
  return path.startsWith(".") ? path : `./${path}`;
}

export const specifierOf = (from, to) => relativePath(from, to).replace(/(\.d)?\.ts$/, ".js");
