import type {
  Documentation,
  JsonValue,
  Location,
  Member,
  Signature,
  Type,
  VariableDeclaration,
} from "@typeferry/model";
import { display, NONE, OBJECT, STR, scalar, subscript, symbol } from "../syntax/build.ts";
import { stringText } from "../syntax/text.ts";
import type { Class, Expression, Origin, Stub, Value } from "../syntax/tree.ts";
import { type Context, define, siteOf } from "./context.ts";
import { docOf } from "./docs.ts";
import { groupOverloads, isStatic } from "./protocols.ts";
import { implementation, lowerOverloads } from "./signatures.ts";
import { lowerType } from "./types.ts";

type Variable = Pick<VariableDeclaration, "type" | "constant" | "value" | "location"> &
  Documentation;

const FINAL = symbol("Final");

/** A constant whose type is one literal has that value, though a declaration file omits it. */
export function knownValue({ value, constant, type }: Variable): JsonValue | undefined {
  if (value !== undefined) return value;
  return constant && type.kind === "literal" ? type.value : undefined;
}

/** A constant with its value, or else a variable that is only declared. */
export function defineValue(source: Variable, origin: Origin, context: Context): void {
  const { type } = source;
  const value = knownValue(source);
  const { dialect, target: settings } = context;
  if (value === undefined && (dialect.dataOnly || (settings.pythonic && origin.kind === "static")))
    return;
  const definition = define<Value>(context, origin, source.location, {
    kind: "value",
    type: FINAL,
  });
  definition.doc = docOf(source);
  const literal = source.constant && type.kind === "literal" ? type : undefined;
  if (value === undefined) {
    const site = siteOf(context, definition);
    definition.type = lowerType(type, { ...site, inCode: true });
    return;
  }
  const target = literal?.member && context.declared.get(literal.member.enum);
  const name = target && context.enumMembers.get(target)?.get(literal.member?.name ?? "");
  definition.value =
    target?.kind === "class" && name ? { kind: "member", target, name } : lowerValue(value, type);
  // Checkers cannot infer what an empty list or dict holds.
  if (type.kind !== "tuple" && holdsEmpty(value)) {
    const container = Array.isArray(value)
      ? subscript("list", [OBJECT])
      : subscript("dict", [STR, OBJECT]);
    definition.type = subscript("Final", [container]);
  }
}

function lowerValue(value: JsonValue, type?: Type): Expression {
  if (value === null) return NONE;
  if (typeof value !== "object") return scalar(value);
  if (Array.isArray(value)) {
    const elements = type?.kind === "tuple" ? type.elements : undefined;
    const items = value.map((item, index) => lowerValue(item, elements?.[index]?.type));
    return display(elements ? "()" : "[]", items);
  }
  const entries = Object.entries(value).map(
    ([key, item]): Expression => ({
      kind: "labelled",
      label: `${stringText(key)}: `,
      items: [lowerValue(item)],
    }),
  );
  return display("{}", entries);
}

function holdsEmpty(value: JsonValue): boolean {
  if (value === null || typeof value !== "object") return false;
  const items = Object.values(value);
  return items.length === 0 || items.some(holdsEmpty);
}

/** A function with the right signature, which raises if it is called. */
export function defineStub(
  sources: readonly (Documentation & { signature: Signature })[],
  origin: Origin,
  location: Location,
  context: Context,
): void {
  const definition = define<Stub>(context, origin, location, { kind: "stub", overloads: [] });
  const overloads = lowerOverloads(sources, siteOf(context, definition), () => {});
  const body = overloads.length === 1 && overloads[0] ? overloads[0] : implementation();
  body.raises = "NotImplementedError";
  definition.overloads = overloads.length === 1 ? overloads : [...overloads, body];
}

/** A TypedDict holds only keys, so the static members of its class stand beside it. */
export function defineStatics(parent: Class, members: readonly Member[], context: Context): void {
  if (!members.some(isStatic)) return;
  for (const group of groupOverloads(members.filter(isStatic))) {
    const [first] = group;
    if (!isStatic(first)) continue;
    const origin: Origin = { kind: "static", parent, name: first.name };
    if (first.kind === "property") {
      defineValue({ ...first, ...(first.readonly && { constant: true }) }, origin, context);
    } else if (!context.dialect.dataOnly && !context.target.pythonic) {
      const methods = group.filter((member) => member.kind === "method");
      defineStub(methods, origin, first.location, context);
    }
  }
}
