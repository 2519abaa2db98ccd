/** Below this size the compiler's work on JSDoc is less than that of handing it the text. */
const LARGE = 50_000;
const DOC_START = /^([ \t]*)\/\*\*(?![*/])/gm;
const BACKTICK_OR_TEXT = /`|\/\*[\s\S]*?\*\/|\/\/.*|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'/g;

/**
 * A large declaration file with its JSDoc turned into plain comments of the same length, or
 * undefined where that would not pay. We read comments from the text, so the compiler need not
 * parse them into nodes and send those, which is half of what it does for such a file.
 */
export function withPlainComments(name: string, text: string): string | undefined {
  if (text.length < LARGE || !/\.d\.[cm]?ts$/.test(name)) return undefined;
  // Only in a template can a line that starts with `/**` be anything but a comment.
  if (text.replace(BACKTICK_OR_TEXT, (token) => (token === "`" ? token : "")).includes("`"))
    return undefined;
  return text.replace(DOC_START, "$1/* ");
}
