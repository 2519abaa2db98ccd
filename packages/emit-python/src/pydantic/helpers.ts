import type { Block } from "../print/definitions.ts";
import type { Printer } from "../print/expressions.ts";
import type { Definition } from "../syntax/tree.ts";
import { walkDefinition } from "../syntax/walk.ts";
import { HELPERS } from "./helper-sources.ts";

const MAX_EAGER_DEFINITIONS = 600;
const MAX_EAGER_DEPTH = 60;

/** The helpers that the module uses, each after those that it uses itself. */
export function printHelpers(ordered: readonly Definition[], printer: Printer): Block[] {
  const { symbols, imports, target } = printer;
  const large = isLarge(ordered);
  const use = (name: string): string => {
    symbols.add(name);
    return name.includes(".") ? imports.dotted(name) : imports.use(name);
  };
  const printed: Block[][] = [];
  for (const [name, source] of Object.entries(HELPERS).reverse()) {
    if (!symbols.has(name)) continue;
    const statements = source(target, large)
      .trim()
      .replace(/\$(re\.\w+|\w+)/g, (_, used: string) => use(used));
    printed.push(
      statements.split("\n\n\n").map((text) => ({ text, spacious: /^(class|def|@)/.test(text) })),
    );
  }
  return printed.reverse().flat();
}

/**
 * Pydantic builds a model, with all that it reaches, when the class is defined. In a large module
 * that takes seconds, and along a long chain it overflows the stack, so there it waits for a use.
 */
function isLarge(ordered: readonly Definition[]): boolean {
  if (ordered.length > MAX_EAGER_DEFINITIONS) return true;
  const depths = new Map<Definition, number>();
  return ordered.some((definition) => {
    let depth = 0;
    walkDefinition(definition, (each) => {
      if (each.kind === "reference") depth = Math.max(depth, depths.get(each.target) ?? 0);
    });
    depths.set(definition, depth + 1);
    return depth >= MAX_EAGER_DEPTH;
  });
}
