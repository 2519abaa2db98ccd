import type { Type } from "@typeferry/model";
import { reference } from "../syntax/build.ts";
import type { Alias, Class, Expression, Reference } from "../syntax/tree.ts";
import { defineAlias, defineClass, step, type UseSite } from "./context.ts";
import { captureParameters } from "./parameters.ts";
import { lowerType } from "./types.ts";

/** Moves an inline type out to a class that is named after its place. */
export function hoistClass(
  type: Type,
  site: UseSite,
  role: Class["role"],
  fill: (definition: Class, inside: UseSite) => void,
  erase = false,
): Reference {
  const { context, location } = site;
  const known = context.hoisted.get(type);
  const word = role === "record" ? "Object" : type.kind === "function" ? "Function" : "Protocol";
  const { place } = site.place.path.length > 0 ? site : step(site, word);
  const first = known ?? context.inlineObjects?.find(type);
  if (first) {
    context.inlineObjects?.offer(first, type, place);
    return first;
  }
  const definition = defineClass(context, role, { kind: "inline", ...place }, location);
  const [result, inside] = enter(definition, type, site, erase);
  fill(definition, { ...inside, inCode: role === "protocol" });
  // A flattened class meets the inline types of its base again. One that holds `this` differs.
  if (inside.scope.size === 0 && !site.self?.used) {
    context.hoisted.set(type, result);
    context.inlineObjects?.add(type, result);
  }
  return result;
}

/** Gives `value`, which stands for an inline object, the name that its class would have. */
export function nameInline(type: Type, value: Expression, site: UseSite): Reference {
  const { context, location } = site;
  const known = context.hoisted.get(type);
  if (known) return known;
  const { place } = site.place.path.length > 0 ? site : step(site, "Object");
  const alias = defineAlias(context, { kind: "inline", ...place }, location);
  alias.value = value;
  context.hoisted.set(type, reference(alias));
  return reference(alias);
}

/** Moves a type out to a private alias, where its brackets start again from none. */
export function hoistAlias(type: Type, site: UseSite): Reference {
  const { context, location, place } = site;
  // Numbers tell the parts of one type apart, so that their names do not grow with the depth.
  const { origin } = place.parent;
  const isNested = origin.kind === "part" && place.parent.kind === "alias";
  const own = { parent: place.parent, path: [...place.path, "Part"] };
  const definition = defineAlias(context, isNested ? origin : { kind: "part", ...own }, location);
  const [result, inside] = enter(definition, type, site, false);
  definition.value = lowerType(type, inside);
  return result;
}

function enter(
  definition: Class | Alias,
  type: Type,
  site: UseSite,
  erase: boolean,
): [Reference, UseSite] {
  const { parameters, passed, scope } = captureParameters(type, site, erase);
  definition.parameters = parameters;
  const place = { parent: definition, path: [] };
  return [reference(definition, passed), { ...site, scope, place, depth: 0 }];
}
