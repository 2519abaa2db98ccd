import { tokenize } from "./tokens.ts";

export const JAVASCRIPT: RegExp = /\.(?:[cm]?js|jsx)$/i;

/** Follows the name of a typedef that `withClosureForms` made from an `@enum`. */
export const FROM_ENUM = " from enum";

const COMMENT = /\/\*\*[\s\S]*?\*\//g;
const ENUM = /@enum\b\s*(?:\{([^}]*)\})?/;
const DECLARED = /\s*(?:export\s+)?(?:const|let|var)\s+([\p{ID_Continue}$]+)\s*=/uy;

/**
 * JavaScript with the two forms of JSDoc that TypeScript 7 has dropped, in words that it knows.
 * A type `function(A): B` becomes `Function`, and an `@enum` gets a typedef at the end of the file.
 */
export function withClosureForms(text: string): string {
  const typedefs: string[] = [];
  const plain = text.replace(COMMENT, (comment, offset: number) => {
    const tag = ENUM.exec(comment);
    DECLARED.lastIndex = offset + comment.length;
    const name = tag && DECLARED.exec(text)?.[1];
    if (name && !hasTypedef(text, name)) {
      const values = literalValues(text.slice(DECLARED.lastIndex));
      typedefs.push(
        values
          ? `{${values.join("|").replaceAll("*/", "*\\/")}} ${name}${FROM_ENUM}`
          : `{${tag[1] ?? "number"}} ${name}`,
      );
    }
    return comment.replace(/(?<=\{[?!]?)function ?\((?:[^{}\n]|\{[^{}\n]*\})*?(?==?\})/g, (type) =>
      "Function".padEnd(type.length),
    );
  });
  return plain + typedefs.map((typedef) => `\n/** @typedef ${typedef} */`).join("");
}

function hasTypedef(text: string, name: string): boolean {
  return [...text.matchAll(/@typedef\s*\{.*\}\s*([^\s*]+)/g)].some((match) => match[1] === name);
}

/** The values of the object literal that `text` starts with, if each is a string or a number. */
function literalValues(text: string): string[] | undefined {
  const tokens = tokenize(text);
  const first = tokens.findIndex((token) => token.text === "{");
  const before = tokens
    .slice(0, first)
    .map((token) => token.text)
    .join("");
  if (first === -1 || !/^(?:Object\.freeze)?\(*$/.test(before)) return undefined;
  const entries = tokens.slice(first + 1, tokens[first]?.close ?? 0);
  const values: string[] = [];
  for (let at = 0; at < entries.length; at += 4) {
    const sign = entries[at + 2]?.text === "-" ? (entries.splice(at + 2, 1)[0]?.text ?? "") : "";
    const [, colon, value, comma] = entries.slice(at, at + 4);
    const isScalar = value?.kind === "string" || /^[\d.]/.test(value?.text ?? "");
    if (colon?.text !== ":" || !isScalar || (comma && comma.text !== ",")) return undefined;
    values.push(sign + value?.text);
  }
  return values.length > 0 ? values : undefined;
}
