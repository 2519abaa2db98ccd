import type { Definition } from "../syntax/tree.ts";

const MIXED_CASE = /^_?[a-z].*[A-Z]/;

/** Notes the naming rules of ruff that a name from the source breaks. */
export function noteBrokenNames(definition: Definition, rules: Set<string>): void {
  const { name } = definition;
  if (definition.kind === "class" && !definition.functional) {
    if (!/^_*\p{Lu}[^_]*$/u.test(name)) rules.add("N801");
    if (definition.fields.some((field) => MIXED_CASE.test(field.name))) {
      // ruff allows any key in a TypedDict, but knows one only by the bases that it can see.
      const isSeen = definition.bases.some(
        (base) => base.kind === "symbol" && base.name === "TypedDict",
      );
      if (!isSeen) rules.add("N815");
    }
  } else if (definition.kind === "stub") {
    if (name !== name.toLowerCase()) rules.add("N802");
  } else if (MIXED_CASE.test(name)) rules.add("N816");
}
