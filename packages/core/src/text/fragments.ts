import { isClosing, isOpening, isOperandEnd, type Token } from "./tokens.ts";

/** Words of running code, which no example of a member or a value holds other than as a key. */
const CODE_WORDS = new Set(
  `await break class const continue debugger declare delete do else enum export for function if
  import interface let namespace return switch throw try var while with yield`.split(/\s+/),
);
const NO_LABELS = new Set([
  ...CODE_WORDS,
  ..."case catch default extends false finally in new null super this true typeof void".split(" "),
]);
const TYPE_SIGNS = new Set("{ } ( ) [ ] < > : ; , ? | & . ... => - ${ }${ }`".split(" "));
const NEEDS_OPERAND = new Set([":", "|", "&", "=>", ".", "<", "-"]);
const OPERAND_SIGNS = new Set(["{", "(", "[", "<", "-", "|", "&", "${"]);
const INFIX_WORDS = new Set(["extends", "in", "is", "as"]);

/**
 * The index after the stray fragment that begins the statement at `start`, if it is one: a member
 * without its interface (`window?: {…};`), or an object literal. Text that is a valid statement as
 * it stands is no fragment, and neither is text with a mistake of its own.
 */
export function fragmentEnd(tokens: readonly Token[], start: number): number | undefined {
  const body = tokens[start]?.text === "{" ? start : afterMemberName(tokens, start);
  const listed = tokens[start]?.text === "[" && tokens[start]?.close;
  if (listed && tokens[listed + 1]?.text === ",") return listEnd(tokens, start);
  if (body === undefined) return undefined;
  const end = body === start ? (tokens[start]?.close ?? -1) + 1 : typeEnd(tokens, body);
  if (end <= body || !isWellFormed(tokens.slice(body, end))) return undefined;
  const separated = isSeparator(tokens[end]) ? end + 1 : end;
  return isStatement(tokens.slice(start, separated)) ? undefined : separated;
}

/** Whether the braces that open at `open` hold members as an interface would, and nothing else. */
export function holdsOnlyMembers(tokens: readonly Token[], open: number): boolean {
  const close = tokens[open]?.close ?? open;
  let index = open + 1;
  while (index < close) {
    const end = tokens[index]?.text === "export" ? undefined : memberEnd(tokens, index);
    if (end === undefined) return false;
    index = end;
  }
  return close > open + 1;
}

/** The index after the `name?: Type;` at `start`, whether or not it could be a statement too. */
export function memberEnd(tokens: readonly Token[], start: number): number | undefined {
  const body = afterMemberName(tokens, start);
  if (body === undefined) return undefined;
  const end = typeEnd(tokens, body);
  if (end <= body || !isWellFormed(tokens.slice(body, end))) return undefined;
  return isSeparator(tokens[end]) ? end + 1 : end;
}

const isSeparator = (token: Token | undefined): boolean =>
  token?.text === ";" || token?.text === ",";

/** `[…],` is the start of a valid expression unless nothing that could continue it follows. */
function listEnd(tokens: readonly Token[], start: number): number | undefined {
  const end = (tokens[start]?.close ?? start) + 2;
  const next = tokens[end];
  const dangling = !next || (CODE_WORDS.has(next.text) && next.firstOnLine);
  return dangling && isWellFormed(tokens.slice(start, end - 1)) ? end : undefined;
}

/** The index after `readonly name?:`. */
function afterMemberName(tokens: readonly Token[], start: number): number | undefined {
  let index = start;
  for (const modifier of ["export", "readonly"]) {
    if (tokens[index]?.text === modifier && tokens[index + 1]?.kind !== "sign") index++;
  }
  const name = tokens[index++];
  if (name?.kind !== "word" && name?.kind !== "string") return undefined;
  if (tokens[index]?.text === "?") index++;
  return tokens[index]?.text === ":" ? index + 1 : undefined;
}

function typeEnd(tokens: readonly Token[], start: number): number {
  let angles = 0;
  let index = start;
  for (let token = tokens[index]; token; token = tokens[index]) {
    const previous = tokens[index - 1] as Token;
    const continues = token.text === "|" || token.text === "&" || token.text === "=>";
    const endsLine = token.firstOnLine && isOperandEnd(previous) && !continues;
    if (isClosing(token) || (angles === 0 && (isSeparator(token) || endsLine))) break;
    if (token.text === ";" || (isOpening(token) && !token.close)) return start;
    if (token.text === "<") angles++;
    if (token.text === ">") angles--;
    index = (token.close ?? index) + 1;
  }
  return angles === 0 ? index : start;
}

/** Whether each token may follow the one before it, in a type or in a literal value. */
function isWellFormed(tokens: readonly Token[]): boolean {
  let depth = 0;
  return tokens.every((token, index) => {
    const next = tokens[index + 1];
    if (isOpening(token)) depth++;
    if (isClosing(token) && --depth < 0) return false;
    if (token.kind === "sign") {
      if (!TYPE_SIGNS.has(token.text)) return false;
      if (isSeparator(token)) return !isSeparator(next) && next?.text !== ":";
      if (!NEEDS_OPERAND.has(token.text)) return true;
      return next !== undefined && (next.kind !== "sign" || OPERAND_SIGNS.has(next.text));
    }
    if (CODE_WORDS.has(token.text)) return next?.text === ":" || next?.text === "?";
    if (!next || next.firstOnLine || !isOperandEnd(token)) return true;
    return next.kind === "sign" ? next.text !== "{" : INFIX_WORDS.has(next.text);
  });
}

/** Labels, blocks and expressions make many fragments valid: `a: { b: string; c: f(1) }`. */
function isStatement(tokens: readonly Token[]): boolean {
  let expressionDepth = 0;
  let conditions = 0;
  let afterComma = false;
  return tokens.every((token, index) => {
    const previous = tokens[index - 1];
    const next = tokens[index + 1];
    switch (token.text) {
      case "(":
      case "[":
        expressionDepth++;
        if (next?.text === "]") return !previous || !isOperandEnd(previous);
        return tokens[index + 2]?.text !== ":" || next?.text === "{";
      case ")":
      case "]":
        expressionDepth--;
        return next?.text !== ":" || conditions > 0;
      case "?":
        conditions++;
        return next?.text !== ":" && next?.text !== "(";
      case ",":
        afterComma ||= expressionDepth === 0;
        return expressionDepth > 0 || (next !== undefined && next.text !== "}");
      case ";":
        afterComma = false;
        return expressionDepth === 0;
      case ":":
        if (expressionDepth > 0) return true;
        if (conditions > 0) return conditions-- > 0;
        return !afterComma && previous?.kind === "word" && !NO_LABELS.has(previous.text);
      case "|":
      case "&":
        return previous !== undefined && isOperandEnd(previous) && previous.text !== "}";
      case "}":
        return next?.text !== "[" && next?.text !== ",";
      case "void":
        return next !== undefined && next.kind !== "sign" && !next.firstOnLine;
      case "export":
      case "readonly":
      case "keyof":
        return next?.kind === "sign";
      default:
        return true;
    }
  });
}
