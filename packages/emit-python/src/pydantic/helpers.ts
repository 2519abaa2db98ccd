import type { Block } from "../print/definitions.ts";
import type { Printer } from "../print/expressions.ts";
import { HELPERS } from "./helper-sources.ts";

/** The helpers that the module uses, each after those that it uses itself. */
export function printHelpers({ symbols, imports, target }: Printer): Block[] {
  const use = (name: string): string => {
    symbols.add(name);
    return name.includes(".") ? imports.dotted(name) : imports.use(name);
  };
  const printed: Block[][] = [];
  for (const [name, source] of Object.entries(HELPERS).reverse()) {
    if (!symbols.has(name)) continue;
    const statements = source(target)
      .trim()
      .replace(/\$(re\.\w+|\w+)/g, (_, used: string) => use(used));
    printed.push(
      statements.split("\n\n\n").map((text) => ({ text, spacious: /^(class|def|@)/.test(text) })),
    );
  }
  return printed.reverse().flat();
}
