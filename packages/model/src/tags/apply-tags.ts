import type { Diagnostic } from "../diagnostic.ts";
import { malformedSchemaTag } from "../diagnostics.ts";
import { Graph } from "../graph.ts";
import { mapShared, Rewriter, rewriteMembers, withField } from "../rewrite.ts";
import { substitute } from "../substitute.ts";
import { forEachType } from "../traverse.ts";
import type { Declaration, InterfaceDeclaration, Location, Model, Type } from "../types.ts";
import {
  applyKeywords,
  constraintsOf,
  keywordsOf,
  membersOf,
  type Surroundings,
  withOtherKeys,
} from "./keywords.ts";
import { typeTagsIn, typeTagsText } from "./schema-tags.ts";

type Tags = Record<string, string>;

/** Every plain `number` becomes whole. */
export function makeNumbersWhole(declarations: Declaration[]): Declaration[] {
  const rewriter: Rewriter = new Rewriter((type) =>
    type.kind === "primitive" && type.name === "number"
      ? { ...type, name: "integer", written: type.written ?? "number" }
      : rewriter.children(type),
  );
  return mapShared(declarations, (declaration) => rewriter.declaration(declaration));
}

/** Applies the tags that `honoured` picks, and takes all of them off the types. */
export function applyTypeTags(
  model: Model,
  honoured: (tags: Tags, location: Location) => Tags,
  warn: (diagnostic: Diagnostic) => void,
): Declaration[] {
  const declarations = withCarriedTags(model.declarations);
  const graph = new Graph({ ...model, declarations });
  const at = (location: Location): Surroundings => ({
    graph,
    location,
    prepare: rewriter.type,
    refuse: (keyword, problem) => warn(malformedSchemaTag(keyword, problem, location)),
  });
  /** A tag may open a recursive type, and so meet itself. */
  const active = new Set<Type>();
  const rewriter: Rewriter = new Rewriter((type) => {
    const text = type.constraints?.tags;
    if (text === undefined) return rewriter.children(type);
    const { location } = rewriter;
    const inner = rewriter.type(untagged(type));
    if (active.has(type)) return inner;
    active.add(type);
    const applied = applyKeywords(
      inner,
      keywordsOf(honoured(typeTagsIn(text) ?? {}, location)),
      at(location),
    );
    active.delete(type);
    return applied;
  });

  return mapShared(declarations, (declaration) => {
    const inner = rewriter.declaration(declaration);
    if (inner.kind !== "interface" || !inner.description?.includes("@")) return inner;
    const tags = typeTagsIn(inner.description);
    return tags
      ? applyToInterface(inner, honoured(tags, inner.location), at(inner.location))
      : inner;
  });
}

function untagged(type: Type): Type {
  const { constraints: { tags: _tags, ...constraints } = {}, ...bare } = type;
  if (Object.keys(constraints).length > 0) return { ...bare, constraints };
  return (bare.kind === "union" && bare.members.length === 1 && bare.members[0]) || bare;
}

function applyToInterface(
  declaration: InterfaceDeclaration,
  tags: Tags,
  around: Surroundings,
): Declaration {
  const keywords = keywordsOf(tags);
  const { additionalProperties, ...rest } = keywords;
  if (Object.keys(keywords).length === 0) return declaration;
  const self: Type = { kind: "this", id: declaration.id };
  const all = membersOf(self, around) ?? [];
  if (declaration.wire || rest.nullable || (rest.type ?? "object") !== "object") {
    // It is no longer just an object, which only an alias can say.
    const { class: _class, extends: _bases, members: _members, wire, ...common } = declaration;
    const body: Type = wire ?? { kind: "object", members: all };
    const named: Type = { kind: "reference", id: declaration.id };
    return {
      ...common,
      kind: "alias",
      type: applyKeywords(substitute(body, new Map([["this", named]])), keywords, around),
    };
  }
  const { type: _type, nullable: _nullable, ...limits } = rest;
  const limited = withField(declaration, "constraints", constraintsOf(limits, around));
  if (additionalProperties === undefined) return limited;
  return { ...limited, members: withOtherKeys(limited.members, all, additionalProperties, around) };
}

/** A model that was stored before types carried these tags has them only in its descriptions. */
function withCarriedTags(declarations: Declaration[]): Declaration[] {
  const carry = <Holder extends { description?: string; type: Type }>(holder: Holder): Holder => {
    const tags = holder.description?.includes("@") && typeTagsText(holder.description);
    if (!tags) return holder;
    return {
      ...holder,
      type: { ...holder.type, constraints: { ...holder.type.constraints, tags } },
    };
  };
  let isCarried = false;
  for (const declaration of declarations) {
    forEachType(declaration, (type) => {
      isCarried ||= type.constraints?.tags !== undefined;
    });
  }
  if (isCarried) return declarations;
  const inner = rewriteMembers(declarations, (members) =>
    mapShared(members, (member) => ("type" in member ? carry(member) : member)),
  );
  return mapShared(inner, (each) => (each.kind === "alias" ? carry(each) : each));
}
