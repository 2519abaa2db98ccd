import { createRequire } from "node:module";
import type { Parser as HtmlParser } from "htmlparser2";

export const COMPONENT: RegExp = /\.(?:vue|svelte)$/i;

interface Script {
  start: number;
  end: number;
  attributes: Record<string, string>;
}

/** The extension that tells the compiler the language of a component's scripts. */
export function scriptExtension(component: string): string {
  const languages = scriptsOf(component).map(({ attributes }) => attributes.lang?.toLowerCase());
  if (languages.includes("tsx")) return ".tsx";
  return languages.includes("ts") || languages.includes("typescript") ? ".ts" : ".js";
}

/**
 * A Vue or Svelte component as a module. All but its scripts turns into spaces, so that each
 * position in the result is the same position in the component.
 */
export function extractScripts(component: string): string {
  const blank = (text: string): string => text.replace(/[^\n]/g, " ");
  let [code, after] = ["", "\nexport {};"];
  for (const { start, end, attributes } of scriptsOf(component)) {
    // The semicolon takes the place of the `<` that closes the block, and ends its last statement.
    code += `${blank(component.slice(code.length, start))}${component.slice(start, end)};`;
    if (attributes.src) after += ` export * from ${JSON.stringify(attributes.src)};`;
  }
  return code + blank(component.slice(code.length)) + after;
}

let last: { component: string; scripts: Script[] } | undefined;

/** The scripts at the top level. One in a template, a comment or `<svelte:head>` is only markup. */
function scriptsOf(component: string): Script[] {
  if (last?.component === component) return last.scripts;
  const { Parser } = createRequire(import.meta.url)("htmlparser2") as { Parser: typeof HtmlParser };
  const scripts: Script[] = [];
  const open: { start: number; attributes: Script["attributes"]; scriptsBefore: number }[] = [];
  const parser = new Parser(
    {
      onopentag(_, attributes) {
        open.push({ start: parser.endIndex + 1, attributes, scriptsBefore: scripts.length });
      },
      onclosetag(name, isImplied) {
        const element = open.pop();
        if (!element) return;
        const { start, attributes, scriptsBefore } = element;
        // Svelte's `{a <b}` looks like an element, but only a real one is closed.
        if (name !== "script") scripts.length = isImplied ? scripts.length : scriptsBefore;
        else
          scripts.push({
            start,
            end: Math.max(start, isImplied ? start : parser.startIndex),
            attributes,
          });
      },
    },
    { recognizeSelfClosing: true, lowerCaseTags: false, decodeEntities: false },
  );
  parser.end(component);
  last = { component, scripts };
  return scripts;
}
