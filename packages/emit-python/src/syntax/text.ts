/** What is invisible, breaks a line or cannot be encoded. Unassigned code points vary by Node. */
const UNPRINTABLE = /(?! )[\p{Cc}\p{Cf}\p{Cs}\p{Co}\p{Z}]/gu;
const PLAIN = /^[ !#-[\]-~]*$/;
const PLAIN_LINES = /^[\n !#-[\]-~]*$/;
const SHORT_ESCAPES: Record<string, string> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeCharacter(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  const [letter, digits] = code < 0x100 ? ["x", 2] : code < 0x10000 ? ["u", 4] : ["U", 8];
  return SHORT_ESCAPES[character] ?? `\\${letter}${code.toString(16).padStart(digits, "0")}`;
}

/** Text that stays on its line and shows all that it holds. Backslashes are left alone. */
export function visible(value: string): string {
  return /^[ -~]*$/.test(value) ? value : value.replace(UNPRINTABLE, escapeCharacter);
}

/** A string literal, in the quotes that need fewer escapes. */
export function stringText(value: string): string {
  if (PLAIN.test(value)) return `"${value}"`;
  const quote = value.split('"').length > value.split("'").length ? "'" : '"';
  const body = value.replaceAll("\\", "\\\\").replaceAll(quote, `\\${quote}`);
  return `${quote}${visible(body)}${quote}`;
}

/** A string literal for a regular expression: raw, if that can hold it. */
export function patternText(pattern: string): string {
  const raw = visible(pattern) === pattern && !/"|\\$/.test(pattern);
  return raw ? `r"${pattern}"` : stringText(pattern);
}

export function numberText(value: number): string {
  if (!Number.isFinite(value)) return value < 0 ? "-1e999" : "1e999";
  // Past 2^53 the digits that JavaScript prints are those of the nearest float, not of an int.
  const large = Number.isInteger(value) && !Number.isSafeInteger(value);
  return (large ? value.toExponential() : String(value)).replace("e+", "e");
}

/**
 * A docstring at `indent`. `isDoc` says that Python stores it as `__doc__`, which cannot hold a
 * lone surrogate; one is then spelled out.
 */
export function docstring(doc: string, indent: string, isDoc: boolean): string {
  if (PLAIN.test(doc)) return `${indent}"""${doc}"""`;
  if (PLAIN_LINES.test(doc) && !/ \n|\n /.test(doc)) {
    return `${indent}"""${doc.replace(/\n(?!\n)/g, `\n${indent}`)}\n${indent}"""`;
  }
  const source = isDoc ? doc.replace(/\p{Cs}/gu, escapeCharacter) : doc;
  let lines = source.split("\n").map(withoutTrailingSpaces);
  const closesEarly = source.includes('"""') || (lines.length === 1 && /["\\]$/.test(source));
  const needsEscapes = closesEarly || lines.some((line) => visible(line) !== line);
  if (needsEscapes) {
    lines = lines.map((line) => visible(line.replaceAll("\\", "\\\\")).replace(/"(?="|$)/g, '\\"'));
  }
  const open = `${indent}${!needsEscapes && source.includes("\\") ? "r" : ""}"""`;
  const first = lines[0] ?? "";
  const padding = first.startsWith('"') ? " " : "";
  if (lines.length === 1) return `${open}${padding}${first}"""`;
  // Python measures the margin on the lines after the first, so one of them must stand on it.
  const onMargin = lines.some((line, index) => index > 0 && line !== "" && line[0] !== " ");
  const body = lines.map((line) => line && indent + line).join("\n");
  const start = onMargin ? padding + body.slice(indent.length) : `\n${body}`;
  return `${open}${start}\n${indent}"""`;
}

/** Comment lines in the style that Sphinx reads, which no tool takes for a directive. */
export function docComment(doc: string, indent: string): string {
  const lines = doc.split("\n").map((line) => `${indent}#: ${visible(line)}`);
  return lines.map(withoutTrailingSpaces).join("\n");
}

export function withoutTrailingSpaces(line: string): string {
  let end = line.length;
  while (line[end - 1] === " ") end--;
  return line.slice(0, end);
}
