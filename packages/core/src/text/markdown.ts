/** A block quote, or a list item whose content is indented by `width`. */
type Container = { kind: "quote" } | { kind: "item"; width: number; empty: boolean };

/** The block that takes the next line, if the line stays inside the same containers. */
type Leaf =
  | { kind: "paragraph" }
  | { kind: "fence"; marker: string; typescript: boolean }
  | { kind: "hidden"; end: RegExp };

/** Deeper containers are read as text, which keeps the work for each line bounded. */
const MAX_DEPTH = 100;

const QUOTE = /^ {0,3}> ?/;
const ITEM = /^ {0,3}(?:[-+*]|(\d{1,9})[.)])(?= |$)/;
const FENCE = /^ {0,3}(?:(`{3,})(?!`)(?!.*`)|(~{3,}))(.*)$/s;
const CLOSING_FENCE = /^ {0,3}(`{3,}|~{3,}) *$/;
const RULE = /^ {0,3}(?:(?:\* *){3,}|(?:- *){3,}|(?:_ *){3,})$/;
const HEADING = /^ {0,3}#{1,6}(?: |$)/;
const UNDERLINE = /^ {0,3}(?:=+|-+) *$/;
const LANGUAGE = /^ *(?:\{ *\.?)?(?:ts|typescript)(?![\w.+#-])/i;

/** HTML whose content is never Markdown. A fence in any other HTML counts, blank line or not. */
const HIDDEN: [start: RegExp, end: RegExp][] = [
  [/^ {0,3}<!--/, /-->/],
  [/^ {0,3}<(?:pre|script|style|textarea)(?:[ >]|$)/i, /<\/(?:pre|script|style|textarea)>/i],
];

/**
 * `markdown` with everything outside its `ts` and `typescript` fences turned into spaces, so that
 * each position in the result is the same position in the document. Blocks follow CommonMark.
 */
export function extractFences(markdown: string): string {
  const blocks = new Blocks();
  return markdown
    .split("\n")
    .map((line) => {
      if (!blocks.isTypeScript(expandTabs(line))) return " ".repeat(line.length);
      let quotes = blocks.quotes;
      return line.replace(/>/g, (mark) => (quotes-- > 0 ? " " : mark));
    })
    .join("\n");
}

class Blocks {
  readonly #containers: Container[] = [];
  #leaf: Leaf | undefined;

  get quotes(): number {
    return this.#containers.filter(({ kind }) => kind === "quote").length;
  }

  /** Takes the next line, and tells whether it is the content of a TypeScript fence. */
  isTypeScript(line: string): boolean {
    let rest = line;
    let matched = 0;
    for (const container of this.#containers) {
      const inner = inside(container, rest);
      if (inner === undefined) break;
      rest = inner;
      matched++;
    }
    const leaf = matched === this.#containers.length ? this.#leaf : undefined;
    if (leaf?.kind === "fence") {
      if (!CLOSING_FENCE.exec(rest)?.[1]?.startsWith(leaf.marker)) return leaf.typescript;
      this.#leaf = undefined;
    } else if (leaf?.kind === "hidden") {
      if (leaf.end.test(rest)) this.#leaf = undefined;
    } else this.#open(rest, matched);
    return false;
  }

  #open(text: string, matched: number): void {
    const inParagraph = this.#leaf?.kind === "paragraph";
    const interrupts = inParagraph && matched === this.#containers.length;
    const opened: Container[] = [];
    let rest = text;
    while (matched + opened.length < MAX_DEPTH) {
      const next = opening(rest, interrupts && opened.length === 0);
      if (!next) break;
      opened.push(next.container);
      rest = next.rest;
    }
    const continues = inParagraph && opened.length === 0;
    const leaf =
      continues && interrupts && UNDERLINE.test(rest) ? undefined : leafOf(rest, continues);
    // A paragraph may go on without the markers of its containers.
    if (continues && leaf?.kind === "paragraph") return;
    this.#containers.splice(matched, Infinity, ...opened);
    this.#leaf = leaf;
  }
}

/** The line without the container's prefix, or undefined when the container has ended. */
function inside(container: Container, line: string): string | undefined {
  if (container.kind === "quote") return QUOTE.test(line) ? line.replace(QUOTE, "") : undefined;
  const indent = indentOf(line);
  if (indent === line.length) return container.empty ? undefined : "";
  if (indent < container.width) return undefined;
  container.empty = false;
  return line.slice(container.width);
}

function opening(
  line: string,
  interrupts: boolean,
): { container: Container; rest: string } | undefined {
  if (QUOTE.test(line)) return { container: { kind: "quote" }, rest: line.replace(QUOTE, "") };
  const marker = ITEM.exec(line);
  if (!marker || RULE.test(line)) return undefined;
  const after = line.slice(marker[0].length);
  const gap = indentOf(after);
  const empty = gap === after.length;
  if (interrupts && (empty || Number(marker[1] ?? 1) !== 1)) return undefined;
  const width = marker[0].length + (empty || gap > 4 ? 1 : gap);
  return { container: { kind: "item", width, empty }, rest: line.slice(width) };
}

function leafOf(line: string, inParagraph: boolean): Leaf | undefined {
  const indent = indentOf(line);
  if (indent === line.length || (indent > 3 && !inParagraph)) return undefined;
  const fence = FENCE.exec(line);
  if (fence) {
    const marker = fence[1] ?? fence[2] ?? "";
    return { kind: "fence", marker, typescript: LANGUAGE.test(fence[3] ?? "") };
  }
  const end = HIDDEN.find(([start]) => start.test(line))?.[1];
  if (end) return end.test(line) ? undefined : { kind: "hidden", end };
  return HEADING.test(line) || RULE.test(line) ? undefined : { kind: "paragraph" };
}

function indentOf(line: string): number {
  const index = line.search(/[^ ]/);
  return index < 0 ? line.length : index;
}

function expandTabs(line: string): string {
  let added = 0;
  return line.replace(/\t/g, (_, offset: number) => {
    const width = 4 - ((offset + added) % 4);
    added += width - 1;
    return " ".repeat(width);
  });
}
