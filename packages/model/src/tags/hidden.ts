import { Graph } from "../graph.ts";
import { mapShared, Rewriter, rewriteMembers, withField } from "../rewrite.ts";
import { forEachType, referencedId } from "../traverse.ts";
import type { Declaration, Documentation, Model, Type } from "../types.ts";
import { hidingTagIn } from "./schema-tags.ts";

const NEVER: Type = { kind: "primitive", name: "never" };

/**
 * Leaves out the members that are tagged `@hidden`, `@ignore` or `@internal`. A type with one of
 * the first two has no values, and a key that holds only it goes too. An `@internal` type keeps
 * its values, and is left out if nothing uses it.
 */
export function removeHidden(model: Model): Model {
  const tagged = new Set<string>();
  const valueless = new Set<string>();
  const chosen = new Set(model.narrowed ? model.roots : []);
  for (const { id, description } of model.declarations) {
    const tag = chosen.has(id) ? undefined : hidingTagIn(description);
    if (tag) tagged.add(id);
    if (tag && tag !== "internal") valueless.add(id);
  }
  const graph = new Graph(model);
  const isValueless = (type: Type): boolean => {
    if (type.kind === "reference") return valueless.has(type.id);
    if (type.kind !== "literal" || !type.member) return false;
    const target = graph.get(type.member.enum);
    if (target.kind !== "enum") return false;
    return target.members.some((each) => each.name === type.member?.name && !isShown(each));
  };
  const shown = rewriteMembers(model.declarations, (members) => {
    const kept = members.filter(
      (member) => isShown(member) && !(member.kind === "property" && isValueless(member.type)),
    );
    return kept.length === members.length ? members : kept;
  });
  const rewriter: Rewriter = new Rewriter((type) => {
    if (isValueless(type)) return NEVER;
    const inner = rewriter.children(type);
    if (inner.kind !== "union" || !inner.members.includes(NEVER)) return inner;
    const members = inner.members.filter((member) => member !== NEVER);
    return members.length > 0 ? { ...inner, members } : NEVER;
  });
  const declarations = mapShared(shown, (declaration): Declaration => {
    if (declaration.kind === "enum") {
      const members = declaration.members.filter(isShown);
      if (members.length === declaration.members.length) return declaration;
      // An enum with no members would take any number.
      const { members: _all, ...rest } = declaration;
      return members.length > 0
        ? { ...declaration, members }
        : { ...rest, kind: "alias", type: NEVER };
    }
    if (declaration.kind !== "interface") return rewriter.declaration(declaration);
    // A hidden base still gives its members.
    const { extends: bases, ...own } = declaration;
    const rewritten = rewriter.declaration(own) as typeof declaration;
    return rewritten === own ? declaration : withField(rewritten, "extends", bases);
  });
  return withoutUnused({ ...model, declarations }, tagged);
}

function isShown({ description }: Documentation): boolean {
  return hidingTagIn(description) === undefined;
}

function withoutUnused(model: Model, tagged: ReadonlySet<string>): Model {
  const graph = new Graph(model);
  const roots = model.roots.filter((id) => !tagged.has(id));
  const reached = new Set(roots);
  for (const id of reached) {
    forEachType(graph.get(id), (type) => {
      const used = referencedId(type);
      if (used !== undefined) reached.add(used);
    });
  }
  return { ...model, roots, declarations: model.declarations.filter(({ id }) => reached.has(id)) };
}
