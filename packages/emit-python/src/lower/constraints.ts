import { type Constraints, exactLimit, translatePattern } from "@typeferry/model";
import { untranslatablePattern } from "../diagnostics.ts";
import type { Limits } from "../dialect.ts";
import { scalar, text } from "../syntax/build.ts";
import { patternText } from "../syntax/text.ts";
import type { Class, Expression } from "../syntax/tree.ts";
import type { UseSite } from "./context.ts";

const ORDER = [
  "integer",
  "minimum",
  "exclusiveMinimum",
  "maximum",
  "exclusiveMaximum",
  "multipleOf",
  "minLength",
  "maxLength",
  "pattern",
  "minItems",
  "maxItems",
  "uniqueItems",
  "minProperties",
  "maxProperties",
  "format",
] as const;

export function constrain(type: Expression, constraints: Constraints, site: UseSite): Expression {
  return site.context.dialect.limited(type, lowerLimits(constraints, site), site);
}

/** Puts `minProperties` and `maxProperties` on a class. Its subtypes do not inherit them. */
export function limitKeys(definition: Class, constraints: Constraints, site: UseSite): void {
  const limits = lowerLimits(constraints, site).filter(([name]) => name.endsWith("Properties"));
  if (limits.length === 0 || definition.role !== "record") return;
  site.context.dialect.countKeys(definition, limits);
  site.context.lineages.delete(definition);
}

function lowerLimits(constraints: Constraints, site: UseSite): Limits {
  const limits: Limits = [];
  for (const name of ORDER) {
    const value = constraints[name];
    if (value === undefined) continue;
    const digits = typeof value === "number" && exactLimit(name, value);
    const exact = digits ? text(digits) : scalar(value);
    const written = name === "pattern" ? lowerPattern(String(value), site) : exact;
    if (written) limits.push([name, written]);
  }
  return limits;
}

/** A string for Python's `re`. Undefined, after a warning, if there is none. */
export function lowerPattern(
  source: string,
  { context, location }: UseSite,
): Expression | undefined {
  const wanted = translatePattern(source, context.dialect.patterns);
  const translated = "pattern" in wanted ? wanted : translatePattern(source);
  if ("pattern" in translated) return text(patternText(translated.pattern));
  context.warn(untranslatablePattern(translated.unsupported, location));
  return undefined;
}
