import { completeInterfaces, type Declaration, findCycle } from "@typeferry/model";
import type { Compilation } from "../binder/compilation.ts";
import type { Entity } from "../binder/file-scope.ts";
import { circularType, nestedTooDeeply, Refusal } from "../diagnostics.ts";
import { LIMITS } from "../limits.ts";
import { placeInstances } from "../link/inline.ts";
import { Context } from "./context.ts";
import { findRoots, type Root } from "./roots.ts";
import { readDeclaration } from "./written/declaration.ts";

export interface Extracted {
  roots: string[];
  declarations: Declaration[];
}

/** Reads the roots of a session and all that they reach. */
export function extract(compilation: Compilation): Extracted {
  const context = new Context(compilation);
  const roots = findRoots(context);
  for (const { entity } of roots) context.reach(entity);
  const byId = readAll(context);
  const rootIds = new Set(
    roots.flatMap((root) =>
      root.rename ? addRename(context, root, byId) : context.reach(root.entity),
    ),
  );
  context.instances.linkShared();
  const declared = [...byId.values()];
  const declarations = [
    ...declared,
    ...placeInstances(
      declared.filter(({ id }) => context.instances.mayBeIn(id)),
      context.instances.all.values(),
    ),
  ];
  const circular = findCycle(declarations);
  if (circular) throw new Refusal(circularType(circular.location, circular.name));
  return {
    roots: [...rootIds].filter((id) => byId.has(id)),
    declarations: completeInterfaces(declarations),
  };
}

function readAll(context: Context): Map<string, Declaration> {
  const byId = new Map<string, Declaration>();
  let done = 0;
  do {
    for (let entity = context.queue[done]; entity; entity = context.queue[++done]) {
      const id = context.reach(entity);
      context.instances.reader = id;
      const declaration = readGuarded(context, entity, id);
      if (declaration) byId.set(id, declaration);
      if (done % 256 === 255)
        context.compilation.request.onProgress?.(`Reading types: ${done + 1}`);
    }
  } while (context.instances.drain());
  for (const scope of context.constantEnums.keys()) {
    for (const constant of scope.values.values()) byId.delete(context.reached.get(constant) ?? "");
  }
  return byId;
}

function readGuarded(context: Context, entity: Entity, id: string): Declaration | undefined {
  try {
    return readDeclaration(context, entity, id);
  } catch (error) {
    // Operators nest without brackets (`keyof keyof …`), so only the stack notices how deep.
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    throw new Refusal(nestedTooDeeply(context.compilation.locate(entity.nodes[0]), LIMITS.nesting));
  }
}

/** `export { A as B }` offers the name B, so B becomes an alias of A. */
function addRename(
  context: Context,
  { entity, rename }: Root,
  byId: Map<string, Declaration>,
): string[] {
  const target = byId.get(context.reach(entity));
  if (!target || !rename) return [];
  const { name, namespace, node } = rename;
  const id = context.newId(node, [...namespace, name].join("."));
  const typeParameters = "typeParameters" in target ? target.typeParameters : undefined;
  const typeArguments = typeParameters?.map((parameter) => ({
    kind: "parameter" as const,
    name: parameter.name,
  }));
  byId.set(id, {
    kind: "alias",
    id,
    name,
    ...(namespace.length > 0 && { namespace }),
    location: context.compilation.locate(node),
    ...(typeParameters && { typeParameters }),
    type: {
      kind: "reference",
      id: target.id,
      ...(typeArguments && { arguments: typeArguments }),
      written: target.name,
    },
  });
  return [id];
}
