const KEYWORDS = new Set(
  `False None True and as assert async await break class continue def del elif else except finally
  for from global if import in is lambda nonlocal not or pass raise return try while with
  yield`.split(/\s+/),
);

/** The Python name that ts2python gives a TypeScript name or key. */
export function identifier(name: string): string {
  if (KEYWORDS.has(name)) return `${name}_`;
  return (
    name
      .normalize("NFKC")
      .replace(/\P{XID_Continue}/gu, "_")
      .replace(/^\P{XID_Start}/u, "_") || "_"
  );
}

export function capitalised(name: string): string {
  const [first = "", ...others] = name;
  return first.toUpperCase() + others.join("");
}

/** What the classes for the inline objects of a key or a parameter are named after. */
export const stemOf = (key: string): string => `${capitalised(identifier(key))}_`;

/** ts2python cuts `_` or `_N` from the stem once for each member of a union. */
export const shortened = (stem: string): string => stem.replace(/_\d*$/, "");
