import {
  type Declaration,
  forEachChild,
  forEachType,
  type IndexSignature,
  type Member,
  type Model,
  type Type,
} from "@typeferry/model";

type Commented = Declaration | Member;

const PIECES =
  /\/\*.*?\*\/|\/\/[^\n]*\n?|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|`(?:[^`\\]|\\.)*`|[\w$]+|\S/gs;
const BEFORE_NAME = new Set(
  `abstract class const declare default enum export function get interface let public readonly set
  static type var [`.split(/\s+/),
);

/** Gives what `text` declares all that ts-interface-parser's program reads, and a model leaves out. */
export function useRawText(model: Model, text: string): void {
  const starts = startsIn(model, text);
  useRawComments(starts, text);
  for (const [offset, item] of starts) if (item.kind === "index") addFlags(item, text, offset);
}

/** For `const [key: string]?: T`. The `json` format prints these two flags on any member. */
function addFlags(index: IndexSignature, text: string, offset: number): void {
  const before = text.slice(text.lastIndexOf("\n", offset) + 1, offset);
  if (/\bconst\s*$/.test(before)) Object.assign(index, { constant: true });
  const afterKey = text.slice(text.indexOf("]", offset) + 1);
  if (/^\s*\?/.test(afterKey)) Object.assign(index, { optional: true });
}

/** A block comment belongs to what follows it, and one line comment to the member before it. */
function useRawComments(starts: ReadonlyMap<number, Commented>, text: string): void {
  const pieces = [...text.matchAll(PIECES)];
  /** For each open brace, the member that is being read. */
  const current: (Commented | undefined)[] = [undefined];
  let block: string | undefined;
  let given = false;
  for (const [index, { 0: piece, index: offset }] of pieces.entries()) {
    if (piece.startsWith("/*")) block = piece;
    else if (piece.startsWith("//")) {
      const owner = current.at(-1);
      const sameLine = /\S/.test(text.slice(text.lastIndexOf("\n", offset) + 1, offset));
      const alone = ![index - 1, index + 1].some((at) => pieces[at]?.[0].startsWith("//"));
      given = owner !== undefined && (sameLine || (alone && current.length > 1));
      if (owner && given) owner.description = piece;
    } else {
      const starting = starts.get(offset);
      if (starting) {
        const before = current.at(-1);
        if (block && before?.trailingComment === block && before.description === clean(block)) {
          delete before.description;
        }
        if (block !== undefined) starting.description = clean(block);
        else if (given) delete starting.description;
        current[current.length - 1] = starting;
      }
      if (starting || !BEFORE_NAME.has(piece)) [block, given] = [undefined, false];
      if (piece === "{") current.push(undefined);
      if (piece === "}" && current.length > 1) current.pop();
    }
  }
}

/** That program drops every `*` and `/`, then the lines that are empty, and trims the others. */
function clean(comment: string): string {
  const lines = comment.replace(/[*/]/g, "").split("\n");
  return lines.flatMap((line) => (line === "" ? [] : line.trim())).join("\n");
}

/** What the first source declares, by offset. Members that were computed have no comment there. */
function startsIn(model: Model, text: string): Map<number, Commented> {
  const lines = [0, ...Array.from(text.matchAll(/[\n\u2028\u2029]/g), ({ index }) => index + 1)];
  const starts = new Map<number, Commented>();
  const add = (item: Commented): void => {
    const { file, line, column } = item.location;
    if (file === model.sources[0]) starts.set((lines[line - 1] ?? 0) + column - 1, item);
  };
  const computed = new Set<Type>();
  const skip = (type: Type): void => void computed.add(type);
  for (const declaration of model.declarations.filter((each) => !each.synthetic)) {
    add(declaration);
    if (declaration.kind === "interface") declaration.members.forEach(add);
    const visit = (type: Type): void => {
      if (computed.has(type) || type.conjuncts || type.written) forEachChild(type, skip);
      else if (type.kind === "object") type.members.forEach(add);
    };
    forEachType(declaration, visit);
  }
  return starts;
}
