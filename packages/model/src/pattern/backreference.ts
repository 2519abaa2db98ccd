import type { AST } from "@eslint-community/regexpp";
import { Unsupported } from "./unsupported.ts";

/**
 * Whether `group` has captured by the time `reference` is tried. JavaScript lets a reference to an
 * unset group match nothing where Python fails, and clears groups on each repetition where Python
 * keeps them, so a reference that could see a stale capture is unsupported.
 */
export function captureState(
  reference: AST.Backreference,
  group: AST.CapturingGroup,
): "set" | "unset" | "either" {
  const above = ancestors(reference);
  const all = ancestors(group);
  if ([...above, ...all].some(isLookbehind)) {
    throw new Unsupported("a backreference in or into a lookbehind");
  }
  const split = all.findIndex((node) => above.includes(node));
  const own = all.slice(0, split);
  if (reference.start < group.end || all[split]?.type !== "Alternative") return "unset";
  if (own.some((node) => "negate" in node && node.negate)) return "unset";

  let optional = false;
  for (const [index, node] of all.entries()) {
    if (node.type === "Quantifier") {
      const emptyRound = index < split && node.min < node.max && mayBeEmpty(node.element);
      if (emptyRound || (optional && node.max > 1)) {
        throw new Unsupported("a backreference to a group that a repetition may skip or empty");
      }
    }
    if (index >= split) continue;
    if (node.type === "Quantifier" && node.min === 0) optional = true;
    if ("alternatives" in node && node.alternatives.length > 1) optional = true;
  }
  return optional ? "either" : "set";
}

export function ancestors(node: AST.Node): AST.Node[] {
  const found: AST.Node[] = [];
  for (let parent = node.parent; parent; parent = parent.parent) found.push(parent);
  return found;
}

export function isLookbehind(node: AST.Node): boolean {
  return node.type === "Assertion" && node.kind === "lookbehind";
}

function mayBeEmpty(node: AST.Element): boolean {
  if (node.type === "Quantifier") return node.min === 0 || mayBeEmpty(node.element);
  if (node.type === "Group" || node.type === "CapturingGroup") {
    return node.alternatives.some(({ elements }) => elements.every(mayBeEmpty));
  }
  return node.type === "Assertion" || node.type === "Backreference";
}
