import {
  type IndexSignature,
  keyConstraints,
  keyPattern,
  type Member,
  type ObjectType,
  opaqueBase,
  refusedKeys,
  type Type,
} from "@typeferry/model";
import type { RecordParts } from "../dialect.ts";
import { NEVER, OBJECT, STR, subscript } from "../syntax/build.ts";
import type { Class, Expression } from "../syntax/tree.ts";
import { constrain, lowerPattern } from "./constraints.ts";
import { nest, step, type UseSite } from "./context.ts";
import { hoistClass, nameInline } from "./hoisting.ts";
import { type ObjectParts, withoutBases } from "./inheritance.ts";
import { isOpen, mentionsThis } from "./parameters.ts";
import { fillProtocol, groupOverloads } from "./protocols.ts";
import { isJsonKey } from "./shapes.ts";
import { lowerType } from "./types.ts";

export function lowerObject(type: ObjectType, site: UseSite): Expression {
  const { shapes, dialect, target } = site.context;
  const { members } = type;
  const shape = shapes.ofMembers(members);
  if (shape === "dict") {
    const dict = lowerDict(members, site);
    // The faithful style has a name for every inline object, also for one of methods alone.
    const isNamed = !target.pythonic && members.some((member) => member.kind !== "index");
    return isNamed && dialect.dataOnly && !members.some(isJsonIndex)
      ? nameInline(type, dict, site)
      : dict;
  }
  const erase =
    shape === "record" && site.scope.size > 0 && !dialect.canBeGeneric(members, isOpen, target);
  const fill = (definition: Class, inside: UseSite): void => {
    const parts = shapes.intersections.partsOf(type);
    // An operand may be declared further down, or be the very type that holds this one.
    if (parts.bases.length === 0 || mentionsThis(type)) {
      fillClass(definition, withoutBases(members), inside);
    } else site.context.postponed.push(() => fillClass(definition, parts, inside));
  };
  return hoistClass(type, site, shape, fill, erase);
}

/** An object type whose only data is one index signature. */
export function lowerDict(members: readonly Member[], site: UseSite): Expression {
  const index = members.find(isJsonIndex);
  if (!index) return subscript("dict", [STR, OBJECT]);
  const source = keyPattern(index);
  const pattern = source === undefined ? undefined : lowerPattern(source, site);
  if (source !== undefined && !pattern) return subscript("dict", [STR, OBJECT]);
  const limits = keyConstraints(index, site.context.warn);
  const key = limits && !site.inCode ? constrain(STR, limits, site) : STR;
  const dict = site.context.dialect.dict(key, lowerType(index.type, nest(site, "Value")));
  return pattern && !site.inCode ? site.context.dialect.keyedDict(dict, pattern, site) : dict;
}

export function fillClass(definition: Class, parts: ObjectParts, site: UseSite): void {
  const fill = definition.role === "protocol" ? fillProtocol : fillRecord;
  fill(definition, parts, site);
}

function fillRecord(definition: Class, source: ObjectParts, site: UseSite): void {
  const { context } = site;
  const { graph, dialect, target } = context;
  const { bases, members, lineage, opaque } = dialect.inherit(definition, source, site);
  for (const base of opaque) {
    const behind = graph.resolve(base);
    if (behind.kind === "library") context.warn(opaqueBase(behind.name, site.location));
  }
  const inheritsOpaque = (base: Type): boolean => {
    const behind = context.shapes.classBehind(base)?.declaration;
    return behind?.kind === "interface" && graph.hasOpaqueBase(behind);
  };
  const parts: RecordParts = {
    bases,
    keys: [],
    extra: undefined,
    patterns: [],
    closed: target.closed && opaque.length === 0 && !source.bases.some(inheritsOpaque),
    lineage,
  };
  for (const member of dialect.dataOnly ? members : methodsAsKeys(members)) {
    if (isJsonIndex(member)) addIndex(member, members, parts, site);
    if (member.kind !== "property" || member.static) continue;
    if (dialect.dataOnly && !graph.isData(member)) continue;
    const type = lowerType(member.type, step(site, member.name || "Empty", member.location));
    parts.keys.push({ property: member, type, mayBeAbsent: graph.mayBeAbsent(member) });
  }
  dialect.record(definition, parts, site);

  // Lowering them defines the classes of their inline objects, which programs may import.
  for (const member of source.repeated ?? []) {
    if (!members.includes(member)) lowerType(member.type, step(site, member.name, member.location));
  }
}

/** The only methods of a record are optional ones, each of which is a key that holds a function. */
function methodsAsKeys(members: readonly Member[]): readonly Member[] {
  if (!members.some((member) => member.kind === "method")) return members;
  const indexes = members.filter((member) => member.kind === "index");
  const named = groupOverloads(members.filter((member) => member.kind !== "index"));
  const keys = named.flatMap((group): Member[] => {
    const [first] = group;
    if (first.kind !== "method") return group;
    const { signature, symbol, ...rest } = first;
    const calls = group.map((overload) => ({ ...overload, kind: "call" }) as Member);
    const type: Type =
      group.length > 1 ? { kind: "object", members: calls } : { kind: "function", signature };
    return symbol ? [] : [{ ...rest, kind: "property", type }];
  });
  return [...keys, ...indexes];
}

function isJsonIndex(member: Member): member is IndexSignature {
  return member.kind === "index" && isJsonKey(member.key);
}

function addIndex(
  index: IndexSignature,
  members: readonly Member[],
  parts: RecordParts,
  site: UseSite,
): void {
  const inner = step(site, "Value", index.location);
  const limits = keyConstraints(index, site.context.warn);
  if (limits) {
    const all = (site.self && site.context.graph.membersOf(site.self.type)) ?? [];
    const siblings = all.some(({ location }) => location === index.location) ? all : members;
    const named = siblings.flatMap((member) => (member.kind === "property" ? member.name : []));
    const refused = lowerPattern(refusedKeys(limits, named), inner);
    if (refused) parts.patterns.push([refused, NEVER]);
  }
  const source = keyPattern(index);
  if (source === undefined) {
    parts.extra = lowerType(index.type, inner);
    return;
  }
  const pattern = lowerPattern(source, inner);
  if (pattern) parts.patterns.push([pattern, lowerType(index.type, inner)]);
  else parts.closed = false;
}
