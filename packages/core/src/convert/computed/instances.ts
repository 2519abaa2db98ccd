import type { AliasDeclaration, Type } from "@typeferry/model";
import type { Node } from "typescript/ast";
import { type Type as CheckerType, ObjectFlags, TypeFlags } from "typescript/sync";
import { LIMITS } from "../../limits.ts";
import type { Context } from "../context.ts";
import { convertObject } from "./object.ts";
import { prefetchObjects } from "./prefetch.ts";
import { pascalCase, pathTo, type Site } from "./site.ts";

type Key = string | number | Node;
type Build = (site: Site) => Type;

/** A composite type from the checker. Most are put back in place once all are known. */
export interface Instance {
  declaration: AliasDeclaration;
  /** It has a name of its own, such as `PartialUser`, rather than its path. */
  named: boolean;
  parent: Instance | undefined;
  /** What it is an instance of. Many ancestors with the same origin mean endless expansion. */
  origin: unknown;
  /** Shared with the ancestors up to the last one whose arguments all come from the source. */
  growth: { instances: number };
}

/** An instance whose body is still to be read. */
interface Pending {
  site: Site;
  /** Set when its members will be read. */
  object?: CheckerType;
  read(): void;
}

const LONGEST_NAME = 100;
const DEEPEST_IN_PLACE = 6;

/**
 * Reads each composite type once, breadth first, as a declaration. So recursion needs no stack,
 * and a type reached along many paths costs no more than one.
 */
export class Instances {
  readonly all: Map<Key, Instance> = new Map();
  readonly #context: Context;
  readonly #shared = new Map<Node, string>();
  readonly #pending: Pending[] = [];

  constructor(context: Context) {
    this.#context = context;
  }

  /** An object type, by its members. */
  object(site: Site, type: CheckerType): Type {
    const waiting = this.#pending.length;
    const result = this.of(site, type, (inner) => convertObject(inner, type));
    const added = site.open ? undefined : this.#pending[waiting];
    if (added) added.object = type;
    return result;
  }

  of(site: Site, type: CheckerType, build: Build): Type {
    if (site.open) return inPlace(site, type.id, build);
    // An alias of `Page<User>` is a type of its own to the checker, but the same instance to us.
    const key = type.isTypeReference()
      ? `${type.getTarget().id}<${site.context.compilation.types.argumentsOf(type).map(({ id }) => id)}>`
      : type.id;
    if (this.all.has(key)) return this.#add(site, key, undefined, build);
    const isPlain = type.isTupleType() || type.isUnionType();
    const origin = type.getAliasSymbol() ?? (isPlain ? "plain" : (type.getSymbol() ?? "plain"));
    return this.#add(site, key, origin, build, isPlain ? undefined : instanceName(site, type));
  }

  keyed(site: Site, key: string, origin: unknown, build: Build): Type {
    return site.open ? inPlace(site, -1, build) : this.#add(site, key, origin, build);
  }

  /** A written type that is used from elsewhere too, and so needs a name in place of its path. */
  shared(site: Site, annotation: Node, build: Build): Type {
    const known = this.#shared.get(annotation);
    if (known) return { kind: "reference", id: known };
    const reference = this.#add(
      { ...site, node: annotation, path: pathTo(annotation), parent: undefined },
      annotation,
      annotation,
      build,
    );
    const { declaration } = this.all.get(annotation) as Instance;
    this.#shared.set(annotation, declaration.id);
    return reference;
  }

  /** Makes the properties that declare shared types refer to them, like everyone else. */
  linkShared(): void {
    for (const [annotation, id] of this.#shared) {
      for (const property of this.#context.holders.get(annotation) ?? [])
        property.type = { kind: "reference", id };
    }
  }

  /** Adds an instance like `original` with another body, and gives its id. */
  addCopy(original: Instance, type: Type): string {
    const id = `${original.declaration.id}:copy${this.all.size}`;
    this.all.set(id, { ...original, declaration: { ...original.declaration, id, type } });
    return id;
  }

  get hasPending(): boolean {
    return this.#pending.length > 0;
  }

  takePending(): Pending[] {
    const pending = this.#pending.splice(0);
    const objects = pending.flatMap(({ object }) => object ?? []);
    if (objects.length > 0) prefetchObjects(this.#context, objects);
    return pending;
  }

  #add(site: Site, key: Key, origin: unknown, build: Build, ownName?: string): Type {
    const known = this.all.get(key);
    if (known) return { kind: "reference", id: known.declaration.id };
    const parent = ownName ? undefined : site.parent;
    const growth = parent?.growth ?? { instances: 0 };
    let repeats = 0;
    for (let outer = parent; outer; outer = outer.parent) if (outer.origin === origin) repeats++;
    const isEndless =
      repeats > LIMITS.recursion * (origin === "plain" ? 4 : 1) ||
      (repeats > 3 && ++growth.instances > LIMITS.instances);
    if (isEndless) return this.#context.gap("endless", site.node);
    const name = ownName ?? site.path.slice(0, LONGEST_NAME);
    const namespace = this.#context.names.scopesAt(site.node)[0]?.path ?? [];
    const declaration: AliasDeclaration = {
      kind: "alias",
      id: this.#context.newId(
        site.node,
        `${name}:computed${this.#context.compilation.number || ""}`,
      ),
      name,
      ...(!ownName && namespace.length > 0 && { namespace }),
      location: this.#context.compilation.locate(site.node),
      synthetic: true,
      type: { kind: "primitive", name: "never" },
    };
    const instance: Instance = {
      declaration,
      named: ownName !== undefined,
      parent,
      origin,
      growth,
    };
    this.all.set(key, instance);
    const read = (): void => {
      declaration.type = build({ ...site, path: name, parent: instance });
    };
    this.#pending.push({ site, read });
    return { kind: "reference", id: declaration.id };
  }
}

function inPlace(site: Site, id: number, build: Build): Type {
  const { enclosing, budget } = site.open as NonNullable<Site["open"]>;
  const isRecursive = id >= 0 && enclosing.includes(id);
  if (isRecursive || enclosing.length >= DEEPEST_IN_PLACE || budget.left-- <= 0)
    return site.context.gap("generic", site.node);
  return build({ ...site, open: { enclosing: [...enclosing, id], budget } });
}

/** `PartialUser` for `Partial<User>`, when every argument has a short name. */
function instanceName(site: Site, type: CheckerType): string | undefined {
  const alias = type.getAliasSymbol();
  const generic = alias ?? (type.isTypeReference() ? type.getSymbol() : undefined);
  const given = alias
    ? type.getAliasTypeArguments()
    : type.isTypeReference()
      ? site.context.compilation.types.argumentsOf(type)
      : [];
  const words = given.map((argument) => wordFor(argument, true));
  if (!generic || words.length === 0 || words.includes(undefined)) return undefined;
  const name = generic.name + words.join("");
  // Only the finitely many types of the source can be sure not to grow.
  const isDeclared = (argument: CheckerType): boolean =>
    (argument.flags & (TypeFlags.Literal | TypeFlags.Union)) === 0;
  return name.length <= LONGEST_NAME && (!site.parent || given.every(isDeclared))
    ? name
    : undefined;
}

function wordFor(type: CheckerType, mayBeUnion: boolean): string | undefined {
  if (type.flags & TypeFlags.Boolean) return "Boolean";
  if (type.isIntrinsicType()) return pascalCase(type.intrinsicName);
  const alias = type.getAliasSymbol();
  if (alias) return type.getAliasTypeArguments().length === 0 ? pascalCase(alias.name) : undefined;
  if (type.isLiteralType()) return pascalCase(String(type.value)) || undefined;
  if (type.isObjectType() && type.objectFlags & ObjectFlags.ClassOrInterface)
    return pascalCase(type.getSymbol()?.name ?? "");
  if (!type.isUnionType() || !mayBeUnion || type.getTypes().length > 3) return undefined;
  const words = type.getTypes().map((member) => wordFor(member, false));
  return words.includes(undefined) ? undefined : words.join("");
}
