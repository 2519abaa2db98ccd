import { type EnumDeclaration, enumValues, type LiteralType } from "@typeferry/model";
import { enumMemberNames } from "../naming/members.ts";
import type { Target } from "../options.ts";
import { call, OBJECT, scalar, symbol, text, union } from "../syntax/build.ts";
import type { Class, Def, Expression } from "../syntax/tree.ts";
import type { Context, UseSite } from "./context.ts";
import { docOf } from "./docs.ts";
import { lowerLiterals } from "./unions.ts";

export function isEnumClass(declaration: EnumDeclaration, target: Target): boolean {
  return target.enumClasses && !enumValues(declaration).open;
}

export function lowerEnumValues(declaration: EnumDeclaration, site: UseSite): Expression {
  const { values, open } = enumValues(declaration);
  const literals = values.map((value): LiteralType => ({ kind: "literal", value }));
  const numbers = open ? [site.context.dialect.primitive("number", site)] : [];
  return union([lowerLiterals(literals, site), ...numbers]);
}

export function fillEnum(definition: Class, declaration: EnumDeclaration, context: Context): void {
  const { members } = declaration;
  const names = enumMemberNames(
    members.map((member) => member.name),
    context.target.pythonic,
  );
  const firstWith = new Map<unknown, string>();
  const lastWith = new Map<unknown, string>();
  const canonical = new Map<string, string>();
  definition.fields = members.map((member, index) => {
    const name = names[index] ?? "";
    const { value: given = 0 } = member;
    const value =
      typeof given === "string"
        ? context.dialect.text(given, context, declaration.location)
        : given;
    // A repeated value is a second name for one member.
    const twin = lastWith.get(value);
    lastWith.set(value, name);
    if (!twin) firstWith.set(value, name);
    canonical.set(member.name, firstWith.get(value) ?? name);
    return { name, value: twin ? text(twin) : scalar(value), doc: docOf(member) };
  });
  context.enumMembers.set(definition, canonical);

  const values = [...firstWith.keys()];
  const strings = values.filter((value) => typeof value === "string").length;
  let bases = ["Enum"];
  if (strings === values.length) bases = context.target.minor >= 11 ? ["StrEnum"] : ["str", "Enum"];
  else if (values.every(Number.isSafeInteger)) bases = ["IntEnum"];
  else if (strings === 0) bases = ["float", "Enum"];
  else definition.methods = equalToValues();
  definition.bases = context.dialect.enumBases(bases.map(symbol), strings < values.length);
}

/** Strings and numbers have no base in common that would make members equal their values. */
function equalToValues(): Def[] {
  const method = { decorators: [], parameters: [] };
  const self = { name: "self" };
  return [
    {
      ...method,
      name: "__eq__",
      arguments: [self, { name: "other", type: OBJECT }],
      returns: symbol("bool"),
      result: text("self is other or bool(self.value == other)"),
    },
    {
      ...method,
      name: "__hash__",
      arguments: [self],
      returns: symbol("int"),
      result: call("hash", [text("self.value")]),
    },
  ];
}
