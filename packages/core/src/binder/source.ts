import type { Location } from "@typeferry/model";
import type { Node, SourceFile } from "typescript/ast";
import { Lines } from "../text/lines.ts";
import { FileScope } from "./file-scope.ts";

const TRIVIA = /(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/|^#!.*)*/y;

/** One parsed file, with its text and its declarations. */
export class Source {
  readonly file: SourceFile;
  readonly name: string;
  readonly shown: string;
  readonly text: string;
  readonly lines: Lines;
  readonly scope: FileScope;

  constructor(file: SourceFile, shown: string, text: string) {
    this.file = file;
    this.name = file.fileName;
    this.shown = shown;
    this.text = text;
    this.lines = new Lines(shown, this.text);
    this.scope = new FileScope(file);
  }

  /** Where a node begins, after its comments. */
  start(node: Pick<Node, "pos">): number {
    TRIVIA.lastIndex = node.pos;
    TRIVIA.test(this.text);
    return TRIVIA.lastIndex;
  }

  locate(node: Node): Location {
    const start = this.start(node);
    return this.lines.locate(start, node.end - start);
  }

  /** A node's text on one line. */
  written(node: Node): string {
    const text = this.text.slice(this.start(node), node.end);
    if (!text.includes("\n") && !text.includes("/*")) return text;
    return text.replace(
      /("(?:[^"\\]|\\[\s\S])*"|'(?:[^'\\]|\\[\s\S])*'|`(?:[^`\\]|\\[\s\S])*`)|(?:\s|\/\/.*|\/\*[\s\S]*?\*\/)+/g,
      (_, quoted: string | undefined) => quoted ?? " ",
    );
  }
}
