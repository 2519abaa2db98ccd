import type { Diagnostic } from "@typeferry/model";
import type { Dependencies, Followed } from "@typeferry/pipeline";

/** A diagnostic, ready for a bundler. */
export interface Message {
  diagnostic: Diagnostic;
  /** With its place, code frame and hint. */
  text: string;
  /** The absolute path of its location. */
  file: string | undefined;
  /** The line of source at its location. */
  lineText: string | undefined;
}

export interface Outcome {
  errors: Message[];
  warnings: Message[];
  /** Advice, which must not fail a build that allows no warnings. */
  infos: Message[];
  dependencies: Dependencies;
}

export interface Outputs extends Outcome {
  /** Text by name. After errors, those of the last good run. */
  assets: ReadonlyMap<string, string>;
  /** `dependencies`, all that the file of declarations was made from, and outputs that are blocked. */
  followed: Followed[];
}

export interface Module extends Outcome {
  /** Empty after errors. */
  code: string;
  /** Something was not found, and a file that no dependency names could bring it. */
  hasGaps: boolean;
}

/** All of `messages` as one text, for bundlers that stop at the first error. */
export function joined(messages: readonly Message[]): string {
  return messages.map(({ text }) => text).join("\n\n");
}

/** A stack would only show our own code. */
export function withoutStack(text: string): Error {
  return Object.assign(new Error(text), { stack: "", hideStack: true });
}
