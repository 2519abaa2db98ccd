// This folder serves the `placements` option, with which ts2python's layout of classes is kept.
// It works on the printer's own tree, and so cannot stand in @typeferry/legacy with its caller.
import { call, display, isSymbol, scalar } from "../syntax/build.ts";
import { stringText } from "../syntax/text.ts";
import type { Class, Definition, Expression, Reference } from "../syntax/tree.ts";
import { walkDefinition } from "../syntax/walk.ts";

/** Where Python code must find a declaration, such as `Order`, `Shipping_0`. */
export interface Placement {
  path: readonly string[];
  /** It is to be a call of `TypedDict` where it is used, with the last part of its path as name. */
  inline?: true;
}

export type Placements = ReadonlyMap<string, Placement>;

/** Well below CPython's limits on indentation and on nested brackets. */
const MAX_DEPTH = 20;

export function placementOf({ origin }: Definition, placements: Placements): Placement | undefined {
  return origin.kind === "declaration" ? placements.get(origin.declaration.id) : undefined;
}

/** Turns the references to classes that are to be inline into calls, and gives what remains. */
export function inlineClasses(definitions: Definition[], placements: Placements): Definition[] {
  const uses = new Map<Definition, Reference[]>();
  for (const definition of definitions) {
    walkDefinition(definition, (expression) => {
      if (expression.kind !== "reference") return;
      const known = uses.get(expression.target);
      if (known) known.push(expression);
      else uses.set(expression.target, [expression]);
    });
  }
  return definitions.filter((definition) => {
    const { path = [], inline } = placementOf(definition, placements) ?? {};
    const [use, ...others] = uses.get(definition) ?? [];
    if (!inline || path.length > MAX_DEPTH || !use || others.length > 0) return true;
    if (definition.kind !== "class" || !fitsInCall(definition)) return true;
    const entries = definition.fields.map(
      ({ name, type }): Expression => ({
        kind: "labelled",
        label: `${stringText(name)}: `,
        items: [type as Expression],
      }),
    );
    const items = [scalar(path.at(-1) ?? ""), display("{}", entries), ...definition.keywords];
    Reflect.deleteProperty(use, "target");
    Object.assign(use, call("TypedDict", items));
    return false;
  });
}

function fitsInCall({ bases, parameters, attributes }: Class): boolean {
  const isPlain = bases.length === 1 && isSymbol(bases[0] as Expression, "TypedDict");
  return isPlain && parameters.length + attributes.length === 0;
}

/** Moves the class of each inline object into the body of its owner, where the owner has a body. */
export function nestClasses(ordered: readonly Definition[], placements: Placements): void {
  const classes = ordered.flatMap((definition) => {
    const placement = placementOf(definition, placements);
    return definition.kind === "class" && placement ? [{ definition, ...placement }] : [];
  });
  const byPath = new Map(classes.map(({ definition, path }) => [path.join("."), definition]));
  // An owner has its final position before its classes take theirs from it.
  classes.sort((a, b) => a.path.length - b.path.length);
  for (const { definition, path, inline } of classes) {
    const home = byPath.get(path.slice(0, -1).join("."));
    if (!home || home.functional || inline || path.length > MAX_DEPTH) continue;
    if (!canMove(definition, home)) continue;
    definition.name = path.at(-1) ?? "";
    definition.position = home.position;
    definition.home = home;
    home.nested ??= [];
    home.nested.push(definition);
  }
}

/** What cannot be quoted, its bases and its type variables, must be defined above its new place. */
function canMove(definition: Class, home: Class): boolean {
  const { origin, attributes, bases, parameters } = definition;
  if (origin.kind !== "declaration" || !origin.declaration.synthetic) return false;
  const needed = [
    ...bases.map((base) => (base.kind === "reference" ? base.target : undefined)),
    ...parameters.map(({ variable }) => variable),
  ];
  return attributes.length === 0 && needed.every((each) => !each || each.position < home.position);
}
