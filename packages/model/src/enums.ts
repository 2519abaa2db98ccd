import type { EnumDeclaration } from "./types.ts";

export interface EnumValues {
  /** The distinct values. In an open enum they are only the strings. */
  values: (string | number)[];
  /** Whether every number belongs to the enum: it has a computed member, or none. */
  open: boolean;
}

export function enumValues({ members }: EnumDeclaration): EnumValues {
  const open = members.length === 0 || members.some(({ value }) => value === undefined);
  const values = new Set(members.flatMap(({ value }) => value ?? []));
  return { values: [...values].filter((value) => !open || typeof value === "string"), open };
}
