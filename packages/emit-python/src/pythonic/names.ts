import { type Declaration, type Model, qualifiedName } from "@typeferry/model";
import { sharedLength } from "../package/paths.ts";

/**
 * The model's declarations without a namespace that holds every root, which tells none
 * apart, in the order of their claim to a name.
 */
export function withoutSharedNamespace(model: Model): Declaration[] {
  const roots = new Set(model.roots);
  const [first, ...others] = model.declarations.filter(({ id }) => roots.has(id));
  const shared = others.reduce(
    (prefix, each) => prefix.slice(0, sharedLength(prefix, each.namespace)),
    first?.namespace ?? [],
  );
  const shortened = model.declarations.map((each) =>
    withoutOuter(each, sharedLength(shared, each.namespace)),
  );
  // What the inputs export under a name keeps it, whatever else has it.
  const qualified = new Set(model.qualified);
  const rank = ({ id }: Declaration): number => (roots.has(id) ? Number(qualified.has(id)) : 2);
  return shortened.sort((a, b) => rank(a) - rank(b));
}

/** `declaration` as seen from inside its `count` outermost namespaces. */
export function withoutOuter(declaration: Declaration, count: number): Declaration {
  if (count === 0) return declaration;
  const { namespace = [], ...rest } = declaration;
  return namespace.length > count ? { ...rest, namespace: namespace.slice(count) } : rest;
}

/**
 * After `export { Status as UserStatus }` the type itself is `UserStatus`. Its first name stays
 * as an alias, unless it is contested or a bundler made it up, as in `Status$1`.
 */
export function renameReexports(model: Model): Model {
  const aliases = model.declarations.filter((each) => each.kind === "alias" && each.reexport);
  if (aliases.length === 0) return model;
  const byId = new Map(model.declarations.map((each) => [each.id, each]));
  const uses = new Map<string, number>();
  for (const name of model.declarations.map(qualifiedName))
    uses.set(name, (uses.get(name) ?? 0) + 1);
  const renamed = new Set<string>();
  for (const alias of aliases) {
    const type = alias.kind === "alias" ? alias.type : undefined;
    const target = type?.kind === "reference" ? byId.get(type.id) : undefined;
    if (!target || renamed.has(target.id)) continue;
    renamed.add(target.id);
    byId.set(target.id, namedLike(target, alias));
    const isKept = uses.get(qualifiedName(target)) === 1 && !target.name.includes("$");
    if (isKept) byId.set(alias.id, namedLike(alias, target));
    else byId.delete(alias.id);
  }
  const roots = [...new Set([...model.roots, ...renamed])].filter((id) => byId.has(id));
  return { ...model, roots, declarations: [...byId.values()] };
}

function namedLike(
  { namespace: _, ...rest }: Declaration,
  { name, namespace }: Declaration,
): Declaration {
  return { ...rest, name, ...(namespace && { namespace }) };
}
