/** Builds models directly, for inputs that no TypeScript source could spell or that are huge. */

export const location = { file: "main.ts", line: 1, column: 1 };
export const string = { kind: "primitive", name: "string" };
export const nothing = { kind: "primitive", name: "null" };

export const reference = (id) => ({ kind: "reference", id });
export const literal = (value) => ({ kind: "literal", value });
export const array = (element) => ({ kind: "array", element });
export const union = (members) => ({ kind: "union", members });
export const tuple = (types) => ({ kind: "tuple", elements: types.map((type) => ({ type })) });

export const property = (name, type, rest) => ({ kind: "property", name, type, location, ...rest });
export const declaration = (kind, name, rest) => ({ kind, id: name, name, location, ...rest });
export const alias = (name, type) => declaration("alias", name, { type });
export const record = (name, members, rest) => declaration("interface", name, { members, ...rest });

export function model(declarations, sources = ["main.ts"]) {
  return { version: 1, sources, roots: declarations.map(({ id }) => id), declarations };
}
