import type { CallSignature, FunctionType, Member, Method, Property, Type } from "@typeferry/model";
import { attributeNames } from "../naming/members.ts";
import { display, NONE, subscript, symbol, union } from "../syntax/build.ts";
import type { Class, Def, Expression } from "../syntax/tree.ts";
import { nest, step, type UseSite } from "./context.ts";
import { docOf } from "./docs.ts";
import { hoistClass } from "./hoisting.ts";
import { inherit, type ObjectParts, offerAsBase, slotOf, withoutBases } from "./inheritance.ts";
import { protocolBase } from "./library.ts";
import { lowerOverloads } from "./signatures.ts";
import { lowerType } from "./types.ts";

const SPECIAL_METHODS: Record<string, string> = {
  "[Symbol.iterator]": "__iter__",
  "[Symbol.asyncIterator]": "__aiter__",
};

/** `Callable` has no words for optional, rest or type parameters. */
export function needsProtocol({ signature }: FunctionType): boolean {
  const { typeParameters, parameters } = signature;
  return Boolean(typeParameters?.length) || parameters.some((each) => each.optional || each.rest);
}

export function asCallSignature({ signature }: FunctionType, site: UseSite): ObjectParts {
  return withoutBases([{ kind: "call", signature, location: site.location }]);
}

export function lowerFunctionType(type: FunctionType, site: UseSite): Expression {
  if (needsProtocol(type)) {
    return hoistClass(type, site, "protocol", (definition, inside) =>
      fillProtocol(definition, asCallSignature(type, site), inside),
    );
  }
  const inner = { ...nest(site), inCode: true };
  const { parameters, returns } = type.signature;
  const given = parameters.filter(({ name }) => name !== "this");
  return subscript("Callable", [
    display(
      "[]",
      given.map((each) => lowerType(each.type, step(inner, each.name))),
    ),
    lowerType(returns, step(inner, "Result")),
  ]);
}

export function fillProtocol(definition: Class, parts: ObjectParts, outer: UseSite): void {
  const site = { ...outer, inCode: true };
  const { bases, members, lineage, opaque } = inherit(definition, parts, site);
  definition.bases = bases;
  const groups = groupOverloads(members);
  const hasIterator = groups.some(([first]) => "symbol" in first);
  for (const base of opaque) {
    const lowered = base.kind === "library" && !hasIterator && protocolBase(base, site);
    if (lowered && definition.bases.length === 0) definition.bases.push(lowered);
  }

  const hasCall = members.some((member) => member.kind === "call");
  const names = attributeNames(
    groups.map(([first]) => sourceName(first)),
    site.context.target.pythonic,
  );
  groups.forEach((group, index) => {
    const [first] = group;
    const name = specialName(first, hasCall) ?? names[index] ?? "";
    const inner = step(site, first.kind === "call" ? "" : sourceName(first), first.location);
    if (first.kind === "property") addProperty(definition, first, name, inner);
    else for (const def of lowerMethod(group, name, inner)) definition.methods.push(def);
  });

  for (const member of members) {
    const slot = slotOf(member);
    if (slot) lineage.add(slot, member);
  }
  if (definition.bases.every((base) => base.kind === "reference")) {
    offerAsBase(definition, lineage, site.context);
  }
}

/** The members that share one name in Python. Static ones come last, so they yield a name. */
export function groupOverloads(members: readonly Member[]): [Member, ...Member[]][] {
  const groups = new Map<string, [Member, ...Member[]]>();
  for (const member of members) {
    const key = `${isStatic(member)} ${member.kind} ${member.kind === "index" ? "" : sourceName(member)}`;
    const group = groups.get(key);
    if (group) group.push(member);
    else groups.set(key, [member]);
  }
  return [...groups.values()].sort(([a], [b]) => Number(isStatic(a)) - Number(isStatic(b)));
}

export function isStatic(member: Member): member is (Property | Method) & { static: true } {
  return "static" in member && member.static === true;
}

function sourceName(member: Member): string {
  if (member.kind === "property") return member.name;
  if (member.kind !== "method") return member.kind === "construct" ? "new" : `${member.kind} `;
  return member.symbol ? member.name.replace(/^\[Symbol\.(\w+)\]$/, "symbol_$1") : member.name;
}

/** In Python, constructing is calling, so `new` needs its name only beside a call signature. */
function specialName(member: Member, hasCall: boolean): string | undefined {
  if (member.kind === "constructor") return "__init__";
  if (member.kind === "index") return "__getitem__";
  if (member.kind === "call" || (member.kind === "construct" && !hasCall)) return "__call__";
  const isSymbol = member.kind === "method" && member.symbol && !member.static;
  return isSymbol ? SPECIAL_METHODS[member.name] : undefined;
}

function addProperty(definition: Class, property: Property, name: string, site: UseSite): void {
  const doc = docOf(property);
  // A class variable belongs to no one instance of a generic.
  const lowered = lowerType(property.type, property.static ? { ...site, scope: new Map() } : site);
  const type = property.optional ? union([lowered, NONE]) : lowered;
  if (property.static) definition.fields.push({ name, type: subscript("ClassVar", [type]), doc });
  else if (!property.readonly) definition.fields.push({ name, type, doc });
  else {
    const getter = { decorators: ["property"], parameters: [], arguments: [{ name: "self" }] };
    definition.methods.push({ ...getter, name, returns: type, doc });
  }
}

function lowerMethod(group: Member[], name: string, site: UseSite): Def[] {
  const { target } = site.context;
  const sources = group.flatMap((member): (Method | CallSignature)[] => {
    if (member.kind === "property") return [];
    if (member.kind !== "index") return [member];
    const key: Type =
      member.key.kind === "template" ? { kind: "primitive", name: "string" } : member.key;
    const signature = { parameters: [{ name: member.name, type: key }], returns: member.type };
    return [{ ...member, kind: "call", signature }];
  });
  const onClass = group.some(isStatic);
  return lowerOverloads(sources, site, (def, source) => {
    def.name = name;
    // Callers of these pass no keywords, so whatever stands in may name its arguments freely.
    const isPositional = (name === "__call__" || name === "__getitem__") && target.minor >= 8;
    const named = def.arguments.filter((argument) => !argument.name.startsWith("*")).length;
    if (isPositional && named > 0) def.arguments.splice(named, 0, { name: "/" });
    if (onClass) def.decorators.push("staticmethod");
    else def.arguments.unshift({ name: "self" });
    if (name === "__init__") def.returns = NONE;
    else if (source.returns.kind === "this" && !onClass && target.backports)
      def.returns = symbol("Self");
  });
}
