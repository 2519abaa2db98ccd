import { SyntaxKind } from "typescript/ast";
import { createScanner, tokenIsIdentifierOrKeyword } from "typescript/ast/scanner";

export interface Token {
  /** A word is an identifier or a keyword. A sign is punctuation, or anything unknown. */
  kind: "word" | "string" | "literal" | "sign";
  /** The parts of a template around its substitutions read as `${`, `}${` and "}`". */
  text: string;
  start: number;
  end: number;
  /** Where the white space and comments before the token begin. */
  fullStart: number;
  firstOnLine: boolean;
  /** For an opening bracket, the index of the token that closes it, if one does. */
  close?: number;
}

const CLOSERS = new Map([
  ["{", "}"],
  ["(", ")"],
  ["[", "]"],
  ["${", "}`"],
]);
const CLOSING = new Set(CLOSERS.values());

/** Words that something must follow, so that they end neither an expression nor a type. */
const PREFIX_WORDS = new Set(
  `as asserts await case const declare default delete do else export extends function implements
  import in infer instanceof is keyof let new of readonly return satisfies throw typeof unique var
  yield`.split(/\s+/),
);

export const isOpening = (token: Token): boolean => CLOSERS.has(token.text);
export const isClosing = (token: Token): boolean => CLOSING.has(token.text);

/** Whether an expression or a type may end with this token. */
export function isOperandEnd(token: Token): boolean {
  if (token.kind === "word") return !PREFIX_WORDS.has(token.text);
  return token.kind !== "sign" || isClosing(token) || token.text === ">";
}

/** The compiler's tokens for `text`, with brackets paired. It may stop where the first one closes. */
export function tokenize(text: string, extent: "all" | "first bracket" = "all"): Token[] {
  const scanner = createScanner(true, undefined, text);
  const tokens: Token[] = [];
  const open: Token[] = [];
  for (let kind = scanner.scan(); kind !== SyntaxKind.EndOfFile; kind = scanner.scan()) {
    const previous = tokens.at(-1);
    const innermost = open.at(-1);
    if (kind === SyntaxKind.CloseBraceToken && innermost?.text === "${") {
      kind = scanner.reScanTemplateToken(false);
    } else if (kind === SyntaxKind.SlashToken || kind === SyntaxKind.SlashEqualsToken) {
      // `</` closes a JSX element, and anywhere else without a left operand `/` opens a pattern.
      const divides = previous && (isOperandEnd(previous) || /^(<|!|\+\+|--)$/.test(previous.text));
      if (!divides) kind = scanner.reScanSlashToken();
    }
    const token: Token = {
      kind: scanner.isUnterminated() ? "sign" : classify(kind),
      text: TEMPLATE_PARTS.get(kind) ?? scanner.getTokenText(),
      start: scanner.getTokenStart(),
      end: scanner.getTokenEnd(),
      fullStart: scanner.getTokenFullStart(),
      firstOnLine: scanner.hasPrecedingLineBreak(),
    };
    if (isOpening(token)) open.push(token);
    else if (innermost && CLOSERS.get(innermost.text) === token.text) {
      innermost.close = tokens.length;
      open.pop();
    }
    tokens.push(token);
    if (extent !== "all" && tokens[0]?.close) break;
    // The scanner gives an empty token for some stray characters, and would give it for ever.
    if (token.end <= token.start) scanner.resetTokenState(token.start + 1);
  }
  return tokens;
}

const TEMPLATE_PARTS = new Map([
  [SyntaxKind.TemplateHead, "${"],
  [SyntaxKind.TemplateMiddle, "}${"],
  [SyntaxKind.TemplateTail, "}`"],
]);

function classify(kind: SyntaxKind): Token["kind"] {
  switch (kind) {
    case SyntaxKind.StringLiteral:
      return "string";
    case SyntaxKind.NumericLiteral:
    case SyntaxKind.BigIntLiteral:
    case SyntaxKind.RegularExpressionLiteral:
    case SyntaxKind.NoSubstitutionTemplateLiteral:
      return "literal";
    default:
      return tokenIsIdentifierOrKeyword(kind) ? "word" : "sign";
  }
}
