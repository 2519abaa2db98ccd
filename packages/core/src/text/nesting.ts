import { LIMITS } from "../limits.ts";

const BRACKET_OR_TEXT =
  /[()[\]{}<>;]|\/\/.*|\/\*[\s\S]*?(?:\*\/|$)|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;

/**
 * Where a file's brackets pass the limit, if they do. The compiler's parser recurses on each,
 * and backtracks on some, so such a file must never reach it.
 */
export function tooDeepAt(text: string): number | undefined {
  if (text.length <= LIMITS.brackets) return undefined;
  let depth = 0;
  let angles = 0;
  for (const match of text.matchAll(BRACKET_OR_TEXT)) {
    const token = match[0];
    if (token.length > 1) continue;
    if (token === "(" || token === "[" || token === "{") depth++;
    else if (token === "<") angles++;
    else if (token === ">") angles = Math.max(0, angles - 1);
    else {
      // A `<` still open here was a comparison.
      angles = 0;
      if (token !== ";") depth = Math.max(0, depth - 1);
    }
    if (depth + angles > LIMITS.brackets) return match.index;
  }
  return undefined;
}
