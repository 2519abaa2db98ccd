import type { Location } from "@typeferry/model";
import type { Node, SourceFile } from "typescript/ast";
import { JAVASCRIPT } from "../text/jsdoc.ts";
import { Lines } from "../text/lines.ts";
import { FileScope } from "./file-scope.ts";

const TRIVIA = /(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/|^#!.*)*/y;
/** A type in JSDoc may also follow the `*` that starts a line. */
const JSDOC_TRIVIA = /(?:\s*\n[ \t]*\*(?!\/)|\s+|\/\/.*|\/\*[\s\S]*?\*\/|^#!.*)*/y;

/** One parsed file, with its text and its declarations. */
export class Source {
  readonly file: SourceFile;
  readonly name: string;
  readonly shown: string;
  readonly text: string;
  readonly lines: Lines;
  readonly scope: FileScope;
  readonly #isJavaScript: boolean;

  constructor(file: SourceFile, shown: string, text: string) {
    this.file = file;
    this.name = file.fileName;
    this.#isJavaScript = JAVASCRIPT.test(this.name);
    this.shown = shown;
    this.text = text;
    this.lines = new Lines(shown, this.text);
    this.scope = new FileScope(file);
  }

  /** Where a node begins, after its comments. */
  start(node: Pick<Node, "pos">): number {
    const trivia = this.#isJavaScript ? JSDOC_TRIVIA : TRIVIA;
    trivia.lastIndex = node.pos;
    trivia.test(this.text);
    return trivia.lastIndex;
  }

  locate(node: Node): Location {
    const start = this.start(node);
    return this.lines.locate(start, node.end - start);
  }

  /** A node's text on one line. */
  written(node: Node): string {
    const whole = this.text.slice(this.start(node), node.end);
    const text = this.#isJavaScript ? whole.replace(/\n[ \t]*\*(?!\/)/g, "\n") : whole;
    if (!text.includes("\n") && !text.includes("/*")) return text;
    return text.replace(
      /("(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|`(?:[^`\\]|\\[\s\S])*`)|(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)+/g,
      (_, quoted: string | undefined) => quoted ?? " ",
    );
  }
}
