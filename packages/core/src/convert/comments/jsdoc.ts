import { type Node, NodeFlags, SyntaxKind } from "typescript/ast";
import type { Source } from "../../binder/source.ts";
import { type Comment, leadingComment } from "./comments.ts";

const DECLARES = /@(?:typedef|callback)\b/;
/** Tags that are types, with their text up to the next tag. */
const TYPE_TAGS =
  /(?<!\S)@(?:typedef|callback|prop|property|template|import)\b[\s\S]*?(?=(?<!\S)@[a-z]|$(?![\s\S]))/gm;
const BRACES = String.raw`\s*\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
const ANNOTATIONS = new RegExp(
  String.raw`(?<!\S)(?:@(?:type|enum|satisfies)\b(?:${BRACES})?|(@(?:param|returns?))${BRACES})`,
  "g",
);

/** The comment that documents a node. In JavaScript the types that it holds are taken out. */
export function commentBefore(source: Source, node: Node): Comment | undefined {
  if (!(node.flags & NodeFlags.JavaScriptFile))
    return leadingComment(source.text, node.pos, source.start(node));
  if (node.kind === SyntaxKind.JSTypeAliasDeclaration) return ofTypedef(source, node);
  if (node.flags & (NodeFlags.Reparsed | NodeFlags.JSDoc)) return ofProperty(source, node);
  const comment = leadingComment(source.text, node.pos, source.start(node));
  return comment && !DECLARES.test(comment.text)
    ? { ...comment, text: withoutTypes(comment.text) }
    : undefined;
}

/** A block may hold several typedefs. Each has the words after its name, and the first the block's own. */
function ofTypedef({ text }: Source, node: Node): Comment {
  const [open, close] = [text.lastIndexOf("/**", node.pos), text.indexOf("*/", node.pos)];
  const tags = [...text.slice(open, close).matchAll(new RegExp(DECLARES, "g"))].map(
    ({ index }) => open + index,
  );
  const { end } = (node as Node & { name: Node }).name;
  const own = tags.findLastIndex((tag) => tag < end);
  const before = own === 0 ? text.slice(open + 3, tags[0]) : "";
  const after = text.slice(end, tags[own + 1] ?? close).replace(/^\s*- /, "");
  const parts = [before, after].map((part) => withoutTypes(withoutMargins(part)));
  return { text: parts.filter(Boolean).join("\n"), offset: open };
}

/** `@property {number} [age=3] - In years.` */
function ofProperty({ text }: Source, node: Node): Comment | undefined {
  const { name } = node as { name?: Node };
  if (!name || text[node.pos] !== "@") return undefined;
  const rest = withoutMargins(
    text.slice(name.end, Math.max(name.end, Math.min(node.end, text.indexOf("*/", name.end)))),
  );
  const [, initial, words = ""] =
    /^(?:\s*=\s*((?:\[[^\]]*\]|"[^"]*"|'[^']*'|[^\]])*))?\]?\s*(?:- )?([\s\S]*)/.exec(rest) ?? [];
  const description = withoutTypes(words);
  return {
    text: initial ? `${description}\n@default ${initial}`.trim() : description,
    offset: node.pos,
  };
}

function withoutMargins(text: string): string {
  return text.replace(/\n[ \t]*(?:\*[ \t]?)?/g, "\n");
}

function withoutTypes(text: string): string {
  return text.replace(TYPE_TAGS, "").replace(ANNOTATIONS, "$1").trim();
}
