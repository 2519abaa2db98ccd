import { type Declaration, forEachType } from "@typeferry/model";
import type { Instance } from "../convert/computed/instances.ts";

export interface UseCount {
  uses: Map<Instance, number>;
  /** The declarations that refer to any instance. Most do not, and need not be searched again. */
  holders: Set<Declaration>;
}

/** How often each instance would be written out, where what a small one holds is repeated with it. */
export function countUses(
  declarations: readonly Declaration[],
  instances: ReadonlyMap<string, Instance>,
  isSmall: (instance: Instance) => boolean,
): UseCount {
  const held = new Map<Declaration, Instance[]>();
  const reached = new Set(declarations);
  for (const declaration of reached) {
    forEachType(declaration, (type) => {
      const instance = type.kind === "reference" ? instances.get(type.id) : undefined;
      if (!instance) return;
      if (!held.get(declaration)?.push(instance)) held.set(declaration, [instance]);
      reached.add(instance.declaration);
    });
  }
  const uses = new Map<Instance, number>();
  const count = (declaration: Declaration, times: number): void => {
    for (const instance of held.get(declaration) ?? [])
      uses.set(instance, (uses.get(instance) ?? 0) + times);
  };
  for (const declaration of declarations) count(declaration, 1);
  // Instances are made parents first, so but for recursion each count is known before it is passed on.
  const recursive = leadingToCycles(held);
  for (const instance of instances.values()) {
    const isRepeated = (uses.get(instance) ?? 0) > 1 || recursive.has(instance.declaration);
    count(instance.declaration, isSmall(instance) && isRepeated ? 2 : 1);
  }
  return { uses, holders: new Set(held.keys()) };
}

/** The declarations that lead to a cycle: those that a topological sort leaves over. */
function leadingToCycles(held: ReadonlyMap<Declaration, Instance[]>): Set<Declaration> {
  const users = new Map<Declaration, Declaration[]>();
  const waiting = new Map<Declaration, number>();
  for (const [user, instances] of held) {
    waiting.set(user, instances.length);
    for (const { declaration } of instances)
      if (!users.get(declaration)?.push(user)) users.set(declaration, [user]);
  }
  const finished = [...users.keys()].filter((declaration) => !held.has(declaration));
  for (const declaration of finished) {
    for (const user of users.get(declaration) ?? []) {
      const left = (waiting.get(user) as number) - 1;
      waiting.set(user, left);
      if (left === 0 && waiting.delete(user)) finished.push(user);
    }
  }
  return new Set(waiting.keys());
}
