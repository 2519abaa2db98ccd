import type { Call } from "./types.ts";

/** A block of code, or a tag with its text, which runs to the next tag or the end of the paragraph. */
const TAG =
  /```[\s\S]*?```|(?<![^\s])@(param|returns?)[ \t]+((?:(?!\s@[a-z]+\b|\n\s*\n)[\s\S])*)\n?/g;
const TYPE = /^\{(?!@)[^\n]*?\}\s+/;
const NAMED = /^(?:\[([^\s=\]]+)[^\]]*\]|(\S+))\s*(?:-\s+)?([\s\S]*)$/;

/** Moves the text of `@param` and `@returns` from a call's description to what it describes. */
export function withDescribedParts({ description = "", ...source }: Call): Call {
  const call: Call = { ...source, parameters: source.parameters.map((each) => ({ ...each })) };
  const rest = description.replace(TAG, (whole, tag: string | undefined, body: string) => {
    if (!tag) return whole;
    const text = body.replace(TYPE, "").trim();
    if (tag !== "param") {
      if (text) call.resultDescription = text.replace(/^-\s+/, "");
      return "";
    }
    const [, optional, required, said] = NAMED.exec(text) ?? [];
    const parameter = call.parameters.find(({ name }) => name === (optional ?? required));
    if (!parameter) return whole;
    if (said) parameter.description = said;
    return "";
  });
  return { ...call, ...(rest.trim() && { description: rest.trim() }) };
}
