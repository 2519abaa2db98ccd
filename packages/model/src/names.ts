import type { Declaration, Model } from "./types.ts";

/** `Outer.Inner.Name`, as the source would refer to the declaration. */
export function qualifiedName(declaration: Declaration): string {
  return declaration.namespace
    ? `${declaration.namespace.join(".")}.${declaration.name}`
    : declaration.name;
}

/**
 * A distinct dotted name for each id. Of declarations with one qualified name, the first type
 * keeps it. A type of another file gains as much of its path as it needs (`billing.Address`), a
 * value that shares a type's name gains `.value`, and a number is the last resort.
 */
export function uniqueNames(model: Model): Map<string, string> {
  const names = new Map<string, string>();
  const owners = new Map<string, Declaration>();
  const losers: Declaration[] = [];
  const claim = (declaration: Declaration, name: string): boolean => {
    if (owners.has(name)) return false;
    owners.set(name, declaration);
    names.set(declaration.id, name);
    return true;
  };
  for (const declaration of model.declarations.toSorted((a, b) => rank(a) - rank(b))) {
    if (!claim(declaration, qualifiedName(declaration))) losers.push(declaration);
  }
  const numbers = new Map<string, number>();
  for (const declaration of losers) {
    const plain = qualifiedName(declaration);
    const sameFile = owners.get(plain)?.location.file === declaration.location.file;
    const candidates = sameFile
      ? isValue(declaration)
        ? [`${plain}.value`]
        : []
      : byPath(declaration);
    if (candidates.some((name) => claim(declaration, name))) continue;
    let number = numbers.get(plain) ?? 2;
    while (!claim(declaration, `${plain}${number}`)) number++;
    numbers.set(plain, number);
  }
  return names;
}

function isValue(declaration: Declaration): boolean {
  return declaration.kind === "function" || declaration.kind === "variable";
}

function rank(declaration: Declaration): number {
  return declaration.synthetic ? 2 : isValue(declaration) ? 1 : 0;
}

function byPath(declaration: Declaration): string[] {
  const parts = declaration.location.file
    .replace(/^.*node_modules\//, "")
    .replace(/(\.d)?\.\w+$/, "")
    .split("/")
    .filter((part) => part !== ".." && part !== "index");
  return parts.map((_, index) =>
    [...parts.slice(-index - 1), qualifiedName(declaration)].join("."),
  );
}
