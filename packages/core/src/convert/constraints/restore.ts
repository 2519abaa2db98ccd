import { type Declaration, forEachType, type Type } from "@typeferry/model";
import type { Node } from "typescript/ast";
import type { Site } from "../computed/site.ts";
import type { Context } from "../context.ts";
import { withMarks } from "./marks.ts";
import { Overlay } from "./overlay.ts";

const TRACKED: unique symbol = Symbol("computed from constrained types");

/** The note is a key of the type itself, so that it follows the copies that are made of it. */
type Tracked = Type & { [TRACKED]?: { node: Node; role: "value" | "key" } };

/** Notes that `type` is what the site computes, if that may have dropped a constraint. */
export function trackConstraints(site: Site, type: Type, role: "value" | "key" = "value"): Type {
  const { context, node } = site;
  if (site.open || !context.dependencies.involvesConstraints(node)) return type;
  context.tracked.add(node);
  return Object.assign(type, { [TRACKED]: { node, role } });
}

/** Computes the tracked types again with marks, and gives them the constraints that show there. */
export function restoreConstraints(context: Context, declarations: readonly Declaration[]): void {
  if (context.tracked.size === 0) return;
  const all = [
    ...declarations,
    ...Array.from(context.instances.all.values(), (each) => each.declaration),
  ];
  const tracked = new Map<Type, NonNullable<Tracked[typeof TRACKED]>>();
  for (const declaration of all) {
    forEachType(declaration, (type: Tracked) => {
      if (type[TRACKED]) tracked.set(type, type[TRACKED]);
      delete type[TRACKED];
    });
  }
  withMarks(context.compilation, [...context.dependencies.constrained], (program) => {
    const overlay = new Overlay(context, program, all, new Set(tracked.keys()));
    for (const [type, { node, role }] of tracked) overlay.apply(type, node, role);
    overlay.finish();
  });
}
