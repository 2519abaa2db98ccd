import { type Declaration, findCycle } from "@typeferry/model";
import { circularType, nestedTooDeeply, Refusal } from "./diagnostics.ts";
import { placeInstances } from "./finish/inline.ts";
import { redeclareThis } from "./finish/this-type.ts";
import { assignWireForms } from "./finish/wire.ts";
import { LIMITS } from "./limits.ts";
import { Reading } from "./reading.ts";
import { findRoots, type Root } from "./roots.ts";
import type { Entity } from "./scope/file-scope.ts";
import type { Session } from "./session.ts";
import { readDeclaration } from "./syntax/declaration.ts";

export interface Extracted {
  roots: string[];
  declarations: Declaration[];
}

/** Reads the roots of a session and all that they reach. */
export function extract(session: Session): Extracted {
  const reading = new Reading(session);
  const roots = findRoots(reading);
  for (const { entity } of roots) reading.reach(entity);
  const byId = readAll(reading);
  const rootIds = new Set(
    roots.flatMap((root) =>
      root.rename ? addRename(reading, root, byId) : reading.reach(root.entity),
    ),
  );
  reading.instances.linkShared();
  const declared = [...byId.values()];
  const declarations = [
    ...declared,
    ...placeInstances(
      declared.filter(({ id }) => reading.instances.mayBeIn(id)),
      reading.instances.all.values(),
    ),
  ];
  assignWireForms(declarations);
  const circular = findCycle(declarations);
  if (circular) throw new Refusal(circularType(circular.location, circular.name));
  redeclareThis(declarations);
  return { roots: [...rootIds].filter((id) => byId.has(id)), declarations };
}

function readAll(reading: Reading): Map<string, Declaration> {
  const byId = new Map<string, Declaration>();
  let done = 0;
  do {
    for (let entity = reading.queue[done]; entity; entity = reading.queue[++done]) {
      const id = reading.reach(entity);
      reading.instances.reader = id;
      const declaration = readGuarded(reading, entity, id);
      if (declaration) byId.set(id, declaration);
      if (done % 256 === 255) reading.session.request.onProgress?.(`Reading types: ${done + 1}`);
    }
  } while (reading.instances.drain());
  for (const scope of reading.constantEnums.keys()) {
    for (const constant of scope.values.values()) byId.delete(reading.reached.get(constant) ?? "");
  }
  return byId;
}

function readGuarded(reading: Reading, entity: Entity, id: string): Declaration | undefined {
  try {
    return readDeclaration(reading, entity, id);
  } catch (error) {
    // Operators nest without brackets (`keyof keyof …`), so only the stack notices how deep.
    if (!(error instanceof RangeError && /call stack/.test(error.message))) throw error;
    throw new Refusal(nestedTooDeeply(reading.session.locate(entity.nodes[0]), LIMITS.nesting));
  }
}

/** `export { A as B }` offers the name B, so B becomes an alias of A. */
function addRename(
  reading: Reading,
  { entity, rename }: Root,
  byId: Map<string, Declaration>,
): string[] {
  const target = byId.get(reading.reach(entity));
  if (!target || !rename) return [];
  const { name, namespace, node } = rename;
  const id = reading.newId(node, [...namespace, name].join("."));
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
    location: reading.session.locate(node),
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
