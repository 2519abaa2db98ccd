import type { Declaration } from "@typeferry/model";
import type { Node } from "typescript/ast";
import type { Compilation } from "../binder/compilation.ts";
import { internalError, nestedTooDeeply, Refusal } from "../diagnostics.ts";
import { LIMITS } from "../limits.ts";
import type { Instance } from "./computed/instances.ts";
import { prefetchIntersections } from "./computed/prefetch.ts";
import { restoreConstraints } from "./constraints/restore.ts";
import { Context } from "./context.ts";
import { findRoots, type Root } from "./roots.ts";
import { readDeclaration } from "./written/declaration.ts";

export interface Converted {
  roots: string[];
  /** The roots that are exported only by `export * as name`. */
  qualified: string[];
  declarations: Declaration[];
}

/** Converted declarations, whose computed types are still references to `instances`. */
export interface Unlinked extends Converted {
  instances: Instance[];
}

/** Reads the roots of a compilation and all that they reach. */
export function convertAll(compilation: Compilation): Unlinked {
  const context = new Context(compilation);
  const roots = findRoots(context);
  for (const { entity } of roots) context.reach(entity);
  const byId = readAll(context);
  const ids = roots.map((root) =>
    root.rename ? addRename(context, root, byId) : [context.reach(root.entity)],
  );
  const rootIds = [...new Set(ids.flat())].filter((id) => byId.has(id));
  const direct = new Set(ids.filter((_, at) => !roots[at]?.isQualified).flat());
  const declarations = [...byId.values(), ...context.derived.values()];
  restoreConstraints(context, declarations);
  context.instances.linkShared();
  return {
    roots: rootIds,
    qualified: rootIds.filter((id) => !direct.has(id)),
    declarations,
    instances: [...context.instances.all.values()],
  };
}

function readAll(context: Context): Map<string, Declaration> {
  const byId = new Map<string, Declaration>();
  let done = 0;
  let prefetched = 0;
  do {
    for (let entity = context.queue[done]; entity; entity = context.queue[++done]) {
      if (done === prefetched) {
        prefetched = context.queue.length;
        prefetchIntersections(
          context,
          context.queue.slice(done).flatMap(({ nodes }) => nodes),
        );
      }
      const id = context.reach(entity);
      const declaration = guarded(context, entity.nodes[0], entity.name, () =>
        readDeclaration(context, entity, id),
      );
      if (declaration) byId.set(id, declaration);
      if (done % 256 === 255)
        context.compilation.request.onProgress?.(`Reading types: ${done + 1}`);
    }
    for (const { site, read } of context.instances.takePending())
      guarded(context, site.node, site.path, read);
  } while (done < context.queue.length || context.instances.hasPending);
  for (const scope of context.constantEnums.keys()) {
    for (const constant of scope.values.values()) byId.delete(context.reached.get(constant) ?? "");
  }
  return byId;
}

/** Runs `read`, and turns what it throws into a diagnostic that names what was being read. */
function guarded<T>({ compilation }: Context, node: Node, name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof Refusal || !compilation.project.compiler.isAlive()) throw error;
    const location = compilation.locate((node as { name?: Node }).name ?? node);
    // Operators nest without brackets (`keyof keyof …`), so only the stack notices how deep.
    if (error instanceof RangeError && /call stack/.test(error.message))
      throw new Refusal(nestedTooDeeply(location, LIMITS.nesting));
    throw new Refusal(internalError(error, `reading "${name}"`, location));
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
    reexport: true,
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
