import type { Declaration, Diagnostic, Graph, Location, Type } from "@typeferry/model";
import type { Dialect } from "../dialect.ts";
import type { Target } from "../options.ts";
import type { InlineObjects } from "../pythonic/inline-objects.ts";
import { NEVER } from "../syntax/build.ts";
import type {
  Alias,
  Class,
  Definition,
  Expression,
  Origin,
  Place,
  Reference,
} from "../syntax/tree.ts";
import type { Lineage } from "./inheritance.ts";
import type { Shapes } from "./shapes.ts";
import type { Specializations } from "./specializations.ts";

/** What lowering one model keeps track of. */
export interface Context {
  graph: Graph;
  target: Target;
  dialect: Dialect;
  shapes: Shapes;
  specializations: Specializations;
  definitions: Definition[];
  /** By the id of their declaration. All exist, still empty, before any is filled. */
  declared: Map<string, Class | Alias>;
  /** The classes that others may inherit from. */
  lineages: Map<Definition, Lineage>;
  /** Inline types by identity and library types by name, so that each is defined once. */
  hoisted: Map<Type | string, Reference>;
  /** The names of each enum's members in Python, by their names in the source. */
  enumMembers: Map<Definition, Map<string, string>>;
  /** In the pythonic style, the inline objects that have a class. */
  inlineObjects: InlineObjects | undefined;
  /** Work that waits until every declaration is filled. */
  postponed: (() => void)[];
  warn(diagnostic: Diagnostic): void;
}

/** Where a type stands. */
export interface UseSite {
  context: Context;
  place: Place;
  location: Location;
  /** What each type parameter in reach stands for. */
  scope: ReadonlyMap<string, Expression>;
  /** Whether it is in a signature or a Protocol, where values are Python's rather than JSON's: `undefined` is `None`. */
  inCode: boolean;
  /** How many brackets are open around it. */
  depth: number;
  /** What `this` stands for, and whether any member has used it. */
  self?: { type: Type; used: boolean } | undefined;
}

const NO_PARAMETERS: ReadonlyMap<string, Expression> = new Map();

/** The site at the top of a definition. */
export function siteOf(context: Context, parent: Definition): UseSite {
  const place = { parent, path: [] };
  const { location } = parent;
  return {
    context,
    place,
    location,
    scope: NO_PARAMETERS,
    inCode: false,
    depth: 0,
    self: undefined,
  };
}

/** The site one key, tag or position further on. */
export function step(site: UseSite, word: string, location: Location = site.location): UseSite {
  const { context, scope, inCode, depth, self } = site;
  const place = { parent: site.place.parent, path: site.place.path.concat(word) };
  return { context, place, location, scope, inCode, depth, self };
}

/** The site inside a bracket. `word` tells it from its parent, if nothing else does. */
export function nest(site: UseSite, word?: string): UseSite {
  const named = word !== undefined && site.place.path.length === 0 ? step(site, word) : site;
  const { context, place, location, scope, inCode, depth, self } = named;
  return { context, place, location, scope, inCode, depth: depth + 1, self };
}

export function originOf(declaration: Declaration): Origin {
  return { kind: "declaration", declaration };
}

type Identity = Pick<
  Definition,
  "serial" | "origin" | "location" | "parameters" | "name" | "position"
>;

/** Adds a definition to the module. */
export function define<Defined extends Definition>(
  context: Context,
  origin: Origin,
  location: Location,
  rest: Omit<Defined, keyof Identity>,
): Defined {
  const serial = context.definitions.length;
  const identity: Identity = { serial, origin, location, parameters: [], name: "", position: 0 };
  const definition = Object.assign(identity, rest) as Defined;
  context.definitions.push(definition);
  return definition;
}

export function defineClass(
  context: Context,
  role: Class["role"],
  origin: Origin,
  location: Location,
): Class {
  return define<Class>(context, origin, location, {
    kind: "class",
    role,
    bases: [],
    keywords: [],
    fields: [],
    methods: [],
    attributes: [],
  });
}

export function defineAlias(context: Context, origin: Origin, location: Location): Alias {
  return define<Alias>(context, origin, location, { kind: "alias", value: NEVER });
}
