import type { Key, RecordParts } from "../dialect.ts";
import { isAttributeName } from "../naming/identifiers.ts";
import type { Target } from "../options.ts";
import {
  call,
  display,
  isSymbol,
  keyword,
  reference,
  scalar,
  subscript,
  symbol,
} from "../syntax/build.ts";
import type { Class, Expression, Field } from "../syntax/tree.ts";
import { defineClass, type UseSite } from "./context.ts";
import { docOf } from "./docs.ts";
import { offerAsBase } from "./inheritance.ts";

const TYPED_DICT = symbol("TypedDict");
const NOT_TOTAL = keyword("total", scalar(false));

/**
 * One class where it can be. Keys that are no names need the functional syntax, which takes no
 * bases and no parameters; without `NotRequired`, required and optional keys need a class each.
 * What cannot share the class moves to private bases.
 */
export function fillTypedDict(definition: Class, parts: RecordParts, site: UseSite): void {
  const { context } = site;
  const { target } = context;
  addOpenness(definition, parts, target);
  if (canBeBase(parts, site)) {
    for (const { property } of parts.keys) parts.lineage.add(`.${property.name}`, property);
    offerAsBase(definition, parts.lineage, context);
  }

  const isOdd = (key: Key): boolean => !isAttributeName(key.property.name);
  const groups = target.backports
    ? [parts.keys]
    : [parts.keys.filter((key) => !key.mayBeAbsent), parts.keys.filter((key) => key.mayBeAbsent)];
  let pieces = groups.filter((keys) => keys.length > 0);
  if (pieces.some((keys) => keys.some(isOdd))) {
    const needsClass =
      pieces.length > 1 ||
      parts.bases.length + definition.parameters.length + definition.keywords.length > 0;
    if (needsClass) {
      const odd = pieces.map((keys) => keys.filter(isOdd)).filter((keys) => keys.length > 0);
      const plain = pieces.map((keys) => keys.filter((key) => !isOdd(key)));
      pieces = [
        ...odd,
        ...plain.filter((keys, index) => keys.length || index === plain.length - 1),
      ];
    }
  }

  const fill = (into: Class, keys: Key[]): void => {
    into.fields = keys.map((key) => fieldOf(key, target));
    into.functional = keys.some(isOdd);
    if (!target.backports && keys[0]?.mayBeAbsent) into.keywords.push(NOT_TOTAL);
    if (into.bases.length === 0) into.bases.push(TYPED_DICT);
  };
  definition.bases = [...parts.bases];
  for (const keys of pieces.slice(0, -1)) {
    const path = [keys.some(isOdd) ? "Keys" : "Required"];
    const piece = defineClass(
      context,
      "record",
      { kind: "part", parent: definition, path },
      site.location,
    );
    fill(piece, keys);
    definition.bases.push(reference(piece));
  }
  fill(definition, pieces.at(-1) ?? []);

  // Before 3.12 a TypedDict forgets plain bases, and with them the arguments that those passed on.
  const isPlain = parts.bases.every((base) => !hasArguments(base));
  if (
    target.minor < 12 &&
    isPlain &&
    !definition.parameters.length &&
    parts.bases.some(passesArguments)
  ) {
    definition.attributes.push(["__orig_bases__", display("()", definition.bases)]);
  }
  // The TypedDict of 3.8 forgets its bases, and with them which keys are required.
  if (!target.extensions && target.minor === 8 && definition.bases[0] !== TYPED_DICT) {
    const required = requiredKeys(definition).map(scalar);
    const keys = required.length > 0 ? [display("{}", required)] : [];
    definition.attributes.push(["__required_keys__", call("frozenset", keys)]);
  }
}

/** A child means something else by `this`, and must say for itself what other keys may hold. */
function canBeBase({ closed, extra, patterns }: RecordParts, { context, self }: UseSite): boolean {
  const { target } = context;
  const isSealed = closed && target.minor >= 15;
  const isUnknown = target.closed && !closed;
  return !self?.used && !isSealed && !isUnknown && !extra && patterns.length === 0;
}

function hasArguments(base: Expression): boolean {
  return base.kind === "reference" && base.items.length > 0;
}

function passesArguments(base: Expression): boolean {
  if (base.kind !== "reference" || base.target.kind !== "class") return false;
  const { bases, attributes } = base.target;
  return bases.some(hasArguments) || attributes.some(([name]) => name === "__orig_bases__");
}

function fieldOf({ property, type, mayBeAbsent }: Key, target: Target): Field {
  const present = mayBeAbsent && target.backports ? subscript("NotRequired", [type]) : type;
  return {
    name: property.name,
    type: property.readonly && target.readonly ? subscript("ReadOnly", [present]) : present,
    doc: docOf(property),
    pragma: property.name === "" ? "pyright: ignore[reportGeneralTypeIssues]" : undefined,
  };
}

/** Says what the keys that the class does not name may hold. */
function addOpenness(definition: Class, parts: RecordParts, target: Target): void {
  const { extra, patterns, closed } = parts;
  const { keywords, attributes } = definition;
  // To `closed=True`, a key that matches a pattern would be one too many.
  const hasSyntax = target.minor >= 15 && patterns.length === 0;
  if (extra && target.extraItems && patterns.length === 0) {
    keywords.push(keyword("extra_items", extra));
    // mypy does not know the keyword, and so reads its argument as a value.
    const codes = definition.parameters.length > 0 ? "call-arg, misc" : "call-arg";
    definition.pragma = `type: ignore[${codes}, unused-ignore]`;
  } else if (extra) {
    // Taking anything needs saying only where a base may be closed.
    const isDefault = !target.closed && (isSymbol(extra, "Any") || isSymbol(extra, "object"));
    if (!isDefault) attributes.push(["__extra_items__", extra]);
  } else if (closed && hasSyntax) keywords.push(keyword("closed", scalar(true)));
  else if (target.closed) attributes.push(["__closed__", scalar(closed)]);
  if (patterns.length > 0) {
    const pairs = patterns.map((pair) => display("()", pair));
    attributes.push(["__pattern_items__", display("()", pairs)]);
  }
}

function requiredKeys(definition: Class): string[] {
  const classes = new Set([definition]);
  for (const { bases } of classes) {
    for (const base of bases) {
      if (base.kind === "reference" && base.target.kind === "class") classes.add(base.target);
    }
  }
  const total = [...classes].filter((each) => !each.keywords.includes(NOT_TOTAL));
  return [...new Set(total.flatMap((each) => each.fields.map((field) => field.name)))];
}
