import type { Member, Type } from "@typeferry/model";

const PRESENTATION = new Set(["written", "conjuncts", "location"]);

/** Whether two types differ only in where and how they are written. It stops at a difference. */
export function isSameType(left: Type, right: Type): boolean {
  return isSame(left, right);
}

/** Whether two members come from one declaration in the source. */
export function isSamePlace({ location: left }: Member, { location: right }: Member): boolean {
  return left.line === right.line && left.column === right.column && left.file === right.file;
}

function isSame(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (!isObject(left) || !isObject(right)) return false;
  const keys = new Set([...Object.keys(left), ...Object.keys(right)]);
  return [...keys].every((key) => PRESENTATION.has(key) || isSame(left[key], right[key]));
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null;
}
