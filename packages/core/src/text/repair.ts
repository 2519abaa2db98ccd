import { getLeadingCommentRanges, getTrailingCommentRanges } from "typescript/ast/scanner";
import { fragmentEnd, holdsOnlyMembers, memberEnd } from "./fragments.ts";
import { isClosing, isOpening, isOperandEnd, type Token, tokenize } from "./tokens.ts";

export interface Repair {
  form: string;
  message: string;
  /** Into the repaired text. */
  offset: number;
  length: number;
}

/** The one repair that loses what a replaced tool keeps, and so is never silent. */
export const LOST_MEMBER = "namespace-member";

/**
 * Whether a namespace may have a member before its first inner brace. That is no syntax error, since
 * the compiler takes `low: number` for a labelled statement.
 */
export function mayHaveNamespaceMember(text: string): boolean {
  for (const [body] of text.matchAll(/\bnamespace\s+[\w$]+\s*\{[^{}]*/g)) {
    const code = body.replace(/\/\*[\s\S]*?(?:\*\/|$)|\/\/.*|\([^)]*\)?/g, "");
    if (/[{;\n][ \t]*[\w$]+[ \t]*:/.test(code)) return true;
  }
  return false;
}

const MESSAGES = {
  "const-member": "A member cannot be `const` in TypeScript.",
  "member-keyword": "A member is declared without `export`, `function`, `let` or `var`.",
  "optional-index": "An index signature cannot be optional, so the `?` is ignored.",
  "alias-without-equals": "A type alias needs `=` before its type.",
  "readonly-parameter": "`readonly` applies only to arrays and tuples here, so it is ignored.",
  "function-without-keyword": "A function needs the keyword `function`.",
  "namespace-of-members": "A namespace cannot hold members, so this one is read as an interface.",
  [LOST_MEMBER]: "A namespace cannot hold a member, so it is ignored. Move it to an interface.",
  "stray-fragment": "This belongs to no declaration, so it is ignored.",
};

interface Edit {
  start: number;
  end: number;
  /** The default is blanks, with the line ends kept. */
  text?: string;
  /** Absent for a comment that goes with what is reported. */
  form?: keyof typeof MESSAGES;
}

/** What lies between two brackets, or in the whole file. */
interface Brackets {
  holds: "statements" | "members" | "list" | "code";
  /** All that is inside is a type, so every brace holds members. */
  typeOnly: boolean;
  /** The keyword of the statement that is being read, until that statement is complete. */
  keyword?: string | undefined;
  angles: number;
}

const MODIFIERS = new Set(["export", "declare", "default", "abstract", "async"]);
const NAMESPACES = new Set(["namespace", "module", "global"]);
const NEEDS_BODY = new Set([
  ...NAMESPACES,
  ..."interface class enum function if else for while do switch try catch finally".split(" "),
]);
const BEFORE_TYPE = new Set([":", "|", "&", "<"]);
const MEMBER_KEYWORDS = new Set(["const", "function", "let", "var"]);
const DECLARES = new Set([...MEMBER_KEYWORDS, "class"]);

/**
 * Mends the nearly-TypeScript that ts-interface-parser, ts2python and ts-types-parser take. Every
 * line stays where it is, and a column moves only where a missing word or sign has no blank to use.
 */
export function repair(text: string): { text: string; repairs: Repair[] } {
  const repairs: Repair[] = [];
  let result = "";
  let copied = 0;
  for (const edit of findEdits(text).sort((a, b) => a.start - b.start)) {
    if (edit.start < copied) continue;
    result += text.slice(copied, edit.start);
    const written = edit.text ?? text.slice(edit.start, edit.end).replace(/./g, " ");
    const { form } = edit;
    if (form) {
      repairs.push({
        form,
        message: MESSAGES[form],
        offset: result.length,
        length: written.length,
      });
    }
    result += written;
    copied = edit.end;
  }
  return { text: result + text.slice(copied), repairs };
}

function findEdits(text: string): Edit[] {
  const tokens = tokenize(text);
  const edits: Edit[] = [];
  const outer: Brackets[] = [];
  let scope: Brackets = { holds: "statements", typeOnly: false, angles: 0 };
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    const previous = tokens[index - 1];
    if (scope.holds === "statements" && startsStatement(scope, token, previous)) {
      const member = outer.length > 0 ? memberEnd(tokens, index) : undefined;
      const end = member ?? fragmentEnd(tokens, index);
      if (end !== undefined) {
        const form = member ? LOST_MEMBER : "stray-fragment";
        edits.push(...blankFragment(text, token, tokens[end - 1] as Token, form));
        scope.keyword = undefined;
        index = end - 1;
        continue;
      }
      let head = index;
      while (MODIFIERS.has(tokens[head]?.text ?? "") && tokens[head + 1]?.kind === "word") head++;
      scope.keyword = tokens[head]?.text;
      scope.angles = 0;
      const edit =
        mendAlias(text, tokens, head) ?? mendNamespace(tokens, head) ?? mendFunction(tokens, head);
      if (edit) edits.push(edit);
      // An alias without `=` reads like an interface: a name, and then a body.
      if (edit) scope.keyword = edit.form === "function-without-keyword" ? "function" : "interface";
    }
    const edit =
      (scope.holds === "members" ? mendMember(tokens, index) : undefined) ??
      mendParameter(tokens, index, scope);
    if (edit) edits.push(edit);

    if (isOpening(token)) {
      outer.push(scope);
      scope = enter(scope, token, previous);
    } else if (isClosing(token)) scope = outer.pop() ?? scope;
    else if (token.text === "<") scope.angles++;
    else if (token.text === ">" && scope.angles > 0) scope.angles--;
    else if (token.text === ";") [scope.keyword, scope.angles] = [undefined, 0];
  }
  return edits;
}

function startsStatement(scope: Brackets, token: Token, previous: Token | undefined): boolean {
  if (scope.keyword === undefined || !previous) return true;
  if (!token.firstOnLine || !isOperandEnd(previous) || scope.angles > 0) return false;
  if (token.text === "{") return !NEEDS_BODY.has(scope.keyword);
  if (token.text === "[") return scope.keyword === "type" || previous.text === "]";
  return token.kind !== "sign" && token.text !== "extends" && token.text !== "implements";
}

function enter(scope: Brackets, bracket: Token, previous: Token | undefined): Brackets {
  const { keyword } = scope;
  const typeOnly = scope.typeOnly || keyword === "type" || keyword === "interface";
  const inner = (holds: Brackets["holds"]): Brackets => ({ holds, typeOnly, angles: 0 });
  if (scope.holds === "code") return inner("code");
  if (bracket.text !== "{") return inner("list");
  if (scope.angles > 0 && typeOnly) return inner("members");
  if (BEFORE_TYPE.has(previous?.text ?? "")) {
    // After a label, a brace opens a block.
    const labelled = keyword !== undefined && !DECLARES.has(keyword);
    return inner(labelled && !typeOnly ? "code" : "members");
  }
  if (keyword === "{" || NEEDS_BODY.has(keyword ?? "")) scope.keyword = undefined;
  if (typeOnly || keyword === "class") return inner("members");
  return inner(NAMESPACES.has(keyword ?? "") ? "statements" : "code");
}

/** A fragment takes its comments with it, or the next declaration would inherit them. */
function blankFragment(
  text: string,
  first: Token,
  last: Token,
  form: keyof typeof MESSAGES,
): Edit[] {
  const before = getLeadingCommentRanges(text, first.fullStart) ?? [];
  const after = getTrailingCommentRanges(text, last.end) ?? [];
  return [...before.filter(({ pos }) => text.startsWith("/**", pos)), ...after]
    .map(({ pos, end }): Edit => ({ start: pos, end }))
    .concat({ start: first.start, end: last.end, form });
}

/** `type Point<T> {…}`. */
function mendAlias(text: string, tokens: readonly Token[], head: number): Edit | undefined {
  const name = tokens[head + 1];
  if (tokens[head]?.text !== "type" || name?.kind !== "word" || name.firstOnLine) return undefined;
  if (!isOperandEnd(name)) return undefined;
  const brace = afterTypeParameters(tokens, head + 2);
  if (tokens[brace]?.text !== "{") return undefined;
  const start = (tokens[brace - 1] as Token).end;
  const end = text[start] === " " || text[start] === "\t" ? start + 1 : start;
  return { start, end, text: "=", form: "alias-without-equals" };
}

/** `namespace Limits { low: number }`, of which ts2python makes a TypedDict. */
function mendNamespace(tokens: readonly Token[], head: number): Edit | undefined {
  const keyword = tokens[head];
  if (keyword?.text !== "namespace" || tokens[head + 1]?.kind !== "word") return undefined;
  if (tokens[head + 2]?.text !== "{" || !holdsOnlyMembers(tokens, head + 2)) return undefined;
  return {
    start: keyword.start,
    end: keyword.end,
    text: "interface",
    form: "namespace-of-members",
  };
}

/** `name(a: string): void`, which as a call could not be followed by a colon. */
function mendFunction(tokens: readonly Token[], head: number): Edit | undefined {
  const name = tokens[head];
  if (name?.kind !== "word" || !isOperandEnd(name) || NEEDS_BODY.has(name.text)) return undefined;
  const list = tokens[afterTypeParameters(tokens, head + 1)];
  if (list?.text !== "(" || !list.close || tokens[list.close + 1]?.text !== ":") return undefined;
  return {
    start: name.start,
    end: name.start,
    text: "function ",
    form: "function-without-keyword",
  };
}

function afterTypeParameters(tokens: readonly Token[], start: number): number {
  if (tokens[start]?.text !== "<") return start;
  let depth = 0;
  for (let index = start, token = tokens[index]; token; token = tokens[++index]) {
    if (token.text === ";" || isClosing(token)) break;
    if (token.text === "<") depth++;
    if (token.text === ">" && --depth === 0) return index + 1;
    index = token.close ?? index;
  }
  return start;
}

/** `const a: T`, `export function f(): T` and `[key: string]?: T` among members. */
function mendMember(tokens: readonly Token[], index: number): Edit | undefined {
  const token = tokens[index] as Token;
  const previous = tokens[index - 1] as Token;
  if (!token.firstOnLine && !["{", ";", ",", "export"].includes(previous.text)) return undefined;
  if (token.text === "[" && tokens[index + 2]?.text === ":" && token.close) {
    const mark = tokens[token.close + 1];
    if (mark?.text !== "?" || tokens[token.close + 2]?.text !== ":") return undefined;
    return { start: mark.start, end: mark.end, form: "optional-index" };
  }
  const exported = token.text === "export" && tokens[index + 1]?.firstOnLine === false;
  const at = exported ? index + 1 : index;
  const keyword = tokens[at];
  const name = tokens[at + 1];
  if (!keyword || !MEMBER_KEYWORDS.has(keyword.text) || !name || name.firstOnLine) return undefined;
  const named = name.kind !== "sign" && /^[:?(<]$/.test(tokens[at + 2]?.text ?? "");
  const indexed = name.text === "[" && tokens[at + 3]?.text === ":";
  if (!named && !indexed) return undefined;
  const form = keyword.text === "const" ? "const-member" : "member-keyword";
  return { start: token.start, end: keyword.end, form };
}

/** `<readonly T>`. */
function mendParameter(tokens: readonly Token[], index: number, scope: Brackets): Edit | undefined {
  const { text, start, end } = tokens[index] as Token;
  if (text !== "readonly" || scope.angles === 0 || tokens[index + 1]?.kind !== "word") {
    return undefined;
  }
  const opens = /^[<,]$/.test(tokens[index - 1]?.text ?? "");
  const closes = /^([>,=]|extends)$/.test(tokens[index + 2]?.text ?? "");
  const named = tokens[index + 1]?.text !== "extends";
  return opens && closes && named ? { start, end, form: "readonly-parameter" } : undefined;
}
