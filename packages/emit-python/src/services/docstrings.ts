import type { Call } from "@typeferry/model";
import { docOf } from "../lower/docs.ts";

/** A method's docstring in Google's style, where `names` are those of its arguments in Python. */
export function docOfCall(call: Call, names: readonly string[]): string | undefined {
  const described = call.parameters.flatMap(({ description, rest }, at) =>
    description ? `${rest ? "*" : ""}${names[at]}: ${indent(description).trimStart()}` : [],
  );
  const paragraphs = [
    docOf(call),
    described.length > 0 && `Args:\n${indent(described.join("\n"), false)}`,
    call.resultDescription && `Returns:\n${indent(call.resultDescription)}`,
  ].filter(Boolean);
  if (paragraphs.length === 0) return undefined;
  // Tools take the first line for a summary, and measure the indentation on the others.
  return (docOf(call) ? paragraphs : [`Calls \`${call.name}\`.`, ...paragraphs]).join("\n\n");
}

const indent = (text: string, replacing = true): string =>
  text.replace(replacing ? /^[ \t]*/gm : /^/gm, "    ");
