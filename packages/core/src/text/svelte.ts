import { tokenize } from "./tokens.ts";

const IN_TEXT =
  /<!--[\s\S]*?-->|<(script|style)(?=[\s>])(?:"[^"]*"|'[^']*'|[^"'>])*>[\s\S]*?<\/\1\s*>|<[A-Za-z]|\{/g;
const IN_TAG = /["'>{]/g;
const BLOCK_END = /\{\s*\/\w+\s*\}/y;

/**
 * A Svelte component as HTML of the same length. Its `{…}` expressions, which may hold any text,
 * turn into spaces, and so do its `{#if}…{/if}` blocks, in which no script is the component's own.
 */
export function withoutExpressions(component: string): string {
  let html = "";
  let [isInTag, quote, blocks] = [false, "", 0];
  for (let at = 0; ; ) {
    const pattern = isInTag ? IN_TAG : IN_TEXT;
    pattern.lastIndex = at;
    const match = pattern.exec(component);
    if (!match) break;
    const [found] = match;
    at = pattern.lastIndex;
    if (found === "{") {
      const start = match.index;
      const end = expressionEnd(component, start);
      if (end === undefined) break;
      const before = component.slice(html.length, start);
      html += blocks > 0 ? " ".repeat(before.length) : before;
      // Without a value, `a={b}/>` would take the slash for one.
      html += (isInTag && !quote && before.endsWith("=") ? '""' : "").padEnd(end - start);
      const sign = /^\{\s*(#|\/\w)/.exec(component.slice(start, end))?.[1];
      if (sign) blocks = Math.max(0, blocks + (sign === "#" ? 1 : -1));
      at = end;
    } else if (!isInTag) isInTag = found.length === 2;
    else if (found === ">") isInTag = quote !== "";
    else if (!quote || quote === found) quote = quote ? "" : found;
  }
  return html + component.slice(html.length);
}

function expressionEnd(component: string, start: number): number | undefined {
  BLOCK_END.lastIndex = start;
  if (BLOCK_END.test(component)) return BLOCK_END.lastIndex;
  const tokens = tokenize(component.slice(start), "first bracket");
  const close = tokens[tokens[0]?.close ?? -1];
  return close && start + close.end;
}
