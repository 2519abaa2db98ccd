/** A comment's text without its markers, and where the comment starts. */
export interface Comment {
  text: string;
  offset: number;
}

const DIRECTIVE =
  /^(?:\/ *<|\s*(?:@ts-|#(?:end)?region|#\s*source|(?:eslint|tslint|biome|prettier|istanbul|deno-lint|oxlint)[-: ]))/;
const FILE_HEADER = /@(?:license|file|fileoverview|module|packageDocumentation)\b/;
const TRAILING = /[ \t]*[,;]?[ \t]*(\/\/.*|\/\*(?:[^*\n]|\*(?!\/))*\*\/(?=[ \t]*(?:[\n}]|$)))/y;

/**
 * The comment that documents what starts at `to`, among the trivia from `from`: the last JSDoc
 * block, or else the plain comments right above it.
 */
export function leadingComment(text: string, from: number, to: number): Comment | undefined {
  let doc: Comment | undefined;
  let plain: Comment | undefined;
  let previousEnd = from;
  const trivia = text.slice(from, to);
  for (let at = trivia.indexOf("/"); at !== -1; at = trivia.indexOf("/", previousEnd - from)) {
    const isLine = trivia[at + 1] !== "*";
    const close = isLine ? trivia.indexOf("\n", at) : trivia.indexOf("*/", at + 2);
    const body = trivia.slice(at + 2, close === -1 ? undefined : close);
    const offset = from + at;
    const gap = text.slice(previousEnd, offset);
    const onPreviousLine = from > 0 && trivia.lastIndexOf("\n", at) === -1;
    previousEnd = close === -1 ? to : from + close + (isLine ? 0 : 2);
    const isDoc = !isLine && body.startsWith("*");
    if (
      onPreviousLine &&
      trivia.includes("\n", previousEnd - from) &&
      !(isDoc && text[from - 1] === "{")
    )
      continue;
    if (isDoc) {
      if (!(from === 0 && FILE_HEADER.test(body))) doc = { text: blockText(body), offset };
    } else if (!DIRECTIVE.test(body) && trivia[at + 1] === (isLine ? "/" : "*")) {
      const own = isLine ? lineText(body) : blockText(body);
      plain =
        plain && isLine && !hasBlankLine(gap)
          ? { text: `${plain.text}\n${own}`, offset: plain.offset }
          : { text: own, offset };
    }
  }
  return doc ?? (plain && !hasBlankLine(text.slice(previousEnd, to)) ? plain : undefined);
}

/** The comment after `from` on its line, with `raw` as written. */
export function trailingComment(
  text: string,
  from: number,
): (Comment & { raw: string }) | undefined {
  if (text.charCodeAt(from) === 10) return undefined;
  TRAILING.lastIndex = from;
  const raw = TRAILING.exec(text)?.[1];
  if (raw === undefined || DIRECTIVE.test(raw.slice(2))) return undefined;
  const own = raw[1] === "/" ? lineText(raw.slice(2)) : blockText(raw.slice(2, -2));
  return { text: own.trim(), offset: TRAILING.lastIndex - raw.length, raw };
}

function hasBlankLine(gap: string): boolean {
  return gap.indexOf("\n") !== gap.lastIndexOf("\n");
}

function lineText(body: string): string {
  return body.replace(/^\/* ?/, "").trimEnd();
}

function blockText(body: string): string {
  const inner = body.replace(/^\*+/, "");
  if (!inner.includes("\n")) return inner.trim();
  return inner.replace(/\n[ \t]*(?:\*[ \t]?)?/g, "\n").trim();
}
