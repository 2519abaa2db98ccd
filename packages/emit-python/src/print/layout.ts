/**
 * Breaks lines where `ruff format` and Black do, so that generated
 * files pass their check with neither installed.
 */

/** Source text, with the places where it may break. */
export type Code = string | Group;

interface Group {
  /** A `call` may put all its items on one line of their own, and so may a `subscript`. */
  kind: "subscript" | "call" | "display" | "union" | "labelled";
  open: string;
  items: Code[];
  close: string;
  flat: string;
}

export const INDENT = "    ";
const ZERO_WIDTH = /[\p{Grapheme_Extend}\p{Default_Ignorable_Code_Point}\u1160-\u11ff]/gu;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\u303e\u3041-\u33ff\u3400-\ua4cf\ua960-\ua97c\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{18d08}\u{1aff0}-\u{1b2fb}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}]|(?![\u{1f1e6}-\u{1f1ff}])\p{Emoji_Presentation}/gu;

export function flat(code: Code): string {
  return typeof code === "string" ? code : code.flat;
}

export function bracketed(
  kind: "subscript" | "call" | "display",
  open: string,
  items: Code[],
  close: string,
): Code {
  if (items.length === 0) return open + close;
  const comma = open === "(" && kind === "display" && items.length === 1 ? "," : "";
  return { kind, open, items, close, flat: open + items.map(flat).join(", ") + comma + close };
}

export function alternatives(items: Code[]): Code {
  return { kind: "union", open: "", items, close: "", flat: items.map(flat).join(" | ") };
}

/** `label` before the first line of `code`, and `tail` after its last. */
export function labelled(label: string, code: Code, tail = ""): Code {
  if (typeof code === "string") return label + code + tail;
  return {
    kind: "labelled",
    open: label,
    items: [code],
    close: tail,
    flat: label + code.flat + tail,
  };
}

export class Layout {
  readonly width: number;

  constructor(width: number) {
    this.width = width;
  }

  fits(line: string): boolean {
    if (line.length <= this.width / 2) return true;
    if (!/[^ -~]/.test(line)) return line.length <= this.width;
    return [...line.replace(ZERO_WIDTH, "").replace(DOUBLE_WIDTH, "..")].length <= this.width;
  }

  /** `code` between `before` and `after`, at a place where brackets already allow line breaks. */
  layOut(code: Code, indent: string, before: string, after: string): string {
    const line = indent + before + flat(code) + after;
    if (typeof code === "string" || this.fits(line)) return line;
    const { items } = code;
    if (code.kind === "labelled") {
      return this.layOut(items[0] ?? "", indent, before + code.open, code.close + after);
    }
    if (code.kind === "union") {
      const last = items.length - 1;
      return items
        .map((item, at) => this.layOut(item, indent, at ? "| " : before, at === last ? after : ""))
        .join("\n");
    }
    const body = this.#layOutItems(code.kind, items, indent + INDENT);
    return `${indent}${before}${code.open}\n${body}\n${indent}${code.close}${after}`;
  }

  #layOutItems(kind: Group["kind"], items: Code[], indent: string): string {
    if (kind === "subscript" && items.length === 1)
      return this.layOut(items[0] ?? "", indent, "", "");
    const line = indent + items.map(flat).join(", ");
    if (kind !== "display" && this.fits(line)) return line;
    return items.map((item) => this.layOut(item, indent, "", ",")).join("\n");
  }

  /** `code` as the last part of a statement, where it needs parentheses to break. */
  layOutLast(code: Code, indent: string, before: string, after = ""): string {
    const line = indent + before + flat(code) + after;
    if (this.fits(line)) return line;
    if (typeof code !== "string") {
      if (code.kind === "union") return this.#parenthesized(code, indent, before, after);
      if (code.kind === "display" || this.fits(indent + before + code.open)) {
        return this.layOut(code, indent, before, after);
      }
    }
    const wrapped = this.#parenthesized(code, indent, before, after);
    return wrapped.split("\n").every((each) => this.fits(each))
      ? wrapped
      : this.layOut(code, indent, before, after);
  }

  #parenthesized(code: Code, indent: string, before: string, after: string): string {
    return `${indent}${before}(\n${this.layOut(code, indent + INDENT, "", "")}\n${indent})${after}`;
  }

  /** `name: type = value`. The value breaks first, and the type only if that does not help. */
  layOutAssignment(name: string, type: Code, value: Code, indent: string): string {
    const before = `${name}: ${flat(type)} = `;
    const opening = typeof value !== "string" && value.kind === "display" ? value.open : "(";
    if (typeof type === "string" || this.fits(indent + before + opening)) {
      return this.layOutLast(value, indent, before);
    }
    const after = ` = ${flat(value)}`;
    const broken =
      type.kind === "union"
        ? this.#parenthesized(type, indent, `${name}: `, after)
        : this.layOut(type, indent, `${name}: `, after);
    const end = broken.lastIndexOf("\n") + 1;
    const closing = broken.slice(end + indent.length, broken.length - flat(value).length);
    return broken.slice(0, end) + this.layOut(value, indent, closing, "");
  }

  /**
   * `start[parameters]`, which breaks only if `next`, the text up to the following break, does not
   * fit beside it. Gives the finished lines, and the start of the last one.
   */
  layOutName(
    start: string,
    parameters: Code[],
    next: string,
    indent: string,
  ): [lines: string, rest: string] {
    if (parameters.length === 0) return ["", start];
    const whole = flat(bracketed("display", `${start}[`, parameters, "]"));
    if (this.fits(indent + whole + next)) return ["", whole];
    return [
      `${indent}${start}[\n${this.#layOutItems("display", parameters, indent + INDENT)}\n`,
      "]",
    ];
  }

  /** The rest of a function's header, from `start`, which ends before the opening parenthesis. */
  layOutSignature(
    start: string,
    parameters: Code[],
    returns: Code,
    after: string,
    indent: string,
  ): string {
    const before = `${start}(${parameters.map(flat).join(", ")}) -> `;
    const line = indent + before + flat(returns) + after;
    if (this.fits(line)) return line;
    const isSubscript = typeof returns !== "string" && returns.kind === "subscript";
    if (parameters.length === 0) {
      return isSubscript && this.fits(indent + before + returns.open)
        ? this.layOut(returns, indent, before, after)
        : this.#parenthesized(returns, indent, before, after);
    }
    const body = this.#layOutItems(
      parameters.length > 1 ? "call" : "display",
      parameters,
      indent + INDENT,
    );
    const end = this[isSubscript ? "layOut" : "layOutLast"](returns, indent, ") -> ", after);
    return `${indent}${start}(\n${body}\n${end}`;
  }
}

/**
 * Puts a comment for a checker on the first line of a statement, and on each line that `also` picks.
 * Formatters do not measure it.
 */
export function withPragma(
  statement: string,
  pragma: string | undefined,
  also?: (line: string) => boolean,
): string {
  if (!pragma) return statement;
  const lines = statement.split("\n");
  return lines
    .map((line, at) => (at === 0 || also?.(line) ? `${line}  # ${pragma}` : line))
    .join("\n");
}
