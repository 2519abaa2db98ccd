import { isObject } from "../options/rules.ts";

export function shapeFault(value: unknown): string | undefined {
  if (!isObject(value) || value.version !== 1) return 'it has no `"version": 1`';
  const lacking = ["sources", "roots", "declarations"].find((key) => !Array.isArray(value[key]));
  return lacking && `it has no array "${lacking}"`;
}
