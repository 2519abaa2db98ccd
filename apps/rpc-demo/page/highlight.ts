const TOKEN =
  /(#.*|"""[\s\S]*?"""|"[^"\n]*"|\b(?:async|await|class|def|from|import|if|not|return)\b)/;

/** Python source as text and coloured spans. */
export function highlight(source: string): (string | Node)[] {
  return source.split(TOKEN).map((text, index) => {
    if (index % 2 === 0) return text;
    const className = /^(#|""")/.test(text) ? "comment" : text[0] === '"' ? "string" : "keyword";
    return Object.assign(document.createElement("span"), { className, textContent: text });
  });
}
