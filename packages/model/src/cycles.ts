import type { Declaration, Type } from "./types.ts";

/**
 * A declaration that is defined as itself, by aliases, unions, bases or wire forms alone.
 * A model must have none, or `Graph` would follow it for ever.
 */
export function findCycle(declarations: readonly Declaration[]): Declaration | undefined {
  const byId = new Map(declarations.map((declaration) => [declaration.id, declaration]));
  const state = new Map<Declaration, "open" | "done">();
  /** For each generic alias, which of its parameters it may simply be. */
  const passes = new Map<Declaration, Set<string>>();

  /** The declarations that one is defined as. Each is done by the time that the next is asked for. */
  function* prerequisites(declaration: Declaration): Generator<Declaration> {
    const pending: Type[] = declaration.kind === "alias" ? [declaration.type] : [];
    if (declaration.kind === "interface")
      pending.push(...(declaration.extends ?? []), ...(declaration.wire ? [declaration.wire] : []));
    for (let type = pending.pop(); type; type = pending.pop()) {
      if (type.kind === "union") for (const member of type.members) pending.push(member);
      if (type.kind === "parameter")
        passes.set(declaration, (passes.get(declaration) ?? new Set<string>()).add(type.name));
      const target = type.kind === "reference" ? byId.get(type.id) : undefined;
      if (type.kind !== "reference" || (target?.kind !== "alias" && target?.kind !== "interface"))
        continue;
      yield target;
      for (const [index, { name }] of (target.typeParameters ?? []).entries()) {
        const argument = type.arguments?.[index];
        if (argument && passes.get(target)?.has(name)) pending.push(argument);
      }
    }
  }

  for (const start of declarations) {
    if (
      state.has(start) ||
      (start.kind !== "alias" && !(start.kind === "interface" && (start.extends || start.wire)))
    )
      continue;
    const stack: [Declaration, Generator<Declaration>][] = [[start, prerequisites(start)]];
    state.set(start, "open");
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const step = top[1].next();
      if (step.done) {
        state.set(top[0], "done");
        stack.pop();
      } else if (state.get(step.value) === "open") return step.value;
      else if (!state.has(step.value)) {
        state.set(step.value, "open");
        stack.push([step.value, prerequisites(step.value)]);
      }
    }
  }
  return undefined;
}
