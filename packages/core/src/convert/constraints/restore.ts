import { type Declaration, forEachType, type Type } from "@typeferry/model";
import type { Node } from "typescript/ast";
import type { Site } from "../computed/site.ts";
import type { Context } from "../context.ts";
import { applySchemas } from "../schemas/apply.ts";
import type { SchemaUse } from "../schemas/uses.ts";
import { withMarks } from "./marks.ts";
import { Overlay } from "./overlay.ts";

/** Where a type was computed, and what the checker may have dropped there. */
export interface Computation {
  node: Node;
  /** Which type of the node it is: its own, one of the keys that it stands for, or what it returns. */
  role: "value" | "key" | "result";
  hasConstraints: boolean;
  schemas: SchemaUse[];
}

const COMPUTATION: unique symbol = Symbol("computation");

/** The note is a key of the type itself, so that it follows the copies that are made of it. */
type Tracked = Type & { [COMPUTATION]?: Computation };

/** Notes that `type` is what the site computes, if that may have dropped a constraint. */
export function trackConstraints(
  site: Site,
  type: Type,
  role: Computation["role"] = "value",
): Type {
  if (site.open) return type;
  const { context, node } = site;
  const hasConstraints = context.dependencies.involvesConstraints(node);
  const schemas = context.schemas.behind(node);
  return hasConstraints || schemas.length > 0
    ? track(context, type, { node, role, hasConstraints, schemas })
    : type;
}

export function track(context: Context, type: Type, computation: Computation): Type {
  context.isTracking = true;
  return Object.assign(type, { [COMPUTATION]: computation });
}

/** Gives the tracked types the constraints of the aliases, keys and schemas that they come from. */
export function restoreConstraints(context: Context, declarations: readonly Declaration[]): void {
  if (!context.isTracking) return;
  const all = [
    ...declarations,
    ...Array.from(context.instances.all.values(), (each) => each.declaration),
  ];
  const tracked = new Map<Type, Computation>();
  for (const declaration of all) {
    forEachType(declaration, (type: Tracked) => {
      if (type[COMPUTATION]) tracked.set(type, type[COMPUTATION]);
      delete type[COMPUTATION];
    });
  }
  const constrained = new Map([...tracked].filter(([, computation]) => computation.hasConstraints));
  if (constrained.size > 0) {
    withMarks(context.compilation, [...context.dependencies.constrained], (program) => {
      new Overlay(context, program, all, constrained).run();
    });
  }
  const inferred = new Map(
    [...tracked].filter(([, computation]) => computation.schemas.length > 0),
  );
  if (inferred.size > 0) applySchemas(context, inferred, declarations);
}
