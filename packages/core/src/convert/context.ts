import type { InterfaceDeclaration, Property, Type, UnresolvedType } from "@typeferry/model";
import type { Node } from "typescript/ast";
import type { Compilation } from "../binder/compilation.ts";
import { Dependencies } from "../binder/dependencies.ts";
import { Exports } from "../binder/exports.ts";
import type { Entity, Scope } from "../binder/file-scope.ts";
import { Generics } from "../binder/generics.ts";
import { NameResolver } from "../binder/name-resolver.ts";
import { Instances } from "./computed/instances.ts";
import { constraintsOn } from "./constraints/marks.ts";
import { SchemaUses } from "./schemas/uses.ts";

/**
 * The state of turning a program into a model. A reference only reserves an id and joins a queue,
 * so no chain of references is ever followed on the stack.
 */
export class Context {
  readonly compilation: Compilation;
  readonly names: NameResolver;
  readonly generics: Generics;
  readonly exports: Exports;
  readonly dependencies: Dependencies;
  readonly instances: Instances;
  /** Every entity reached so far, with its id. */
  readonly reached: Map<Entity, string> = new Map();
  /** The same entities, in the order in which they are read. */
  readonly queue: Entity[] = [];
  /** Namespaces of constants that are read as enums. */
  readonly constantEnums: Map<Scope, Entity> = new Map();
  /** The properties that hold an inline object, by their annotation. */
  readonly holders: Map<Node, Property[]> = new Map();
  /** Nodes being read that could lead back to themselves. */
  readonly active: Set<Node> = new Set();
  /** Whether any computation may have dropped a constraint. */
  isTracking = false;
  readonly schemas: SchemaUses = new SchemaUses(this);
  /** The interfaces that stand for large intersections, by the checker's id. */
  readonly derived: Map<number, InterfaceDeclaration> = new Map();
  /** The interfaces that are known to descend from no intersection. */
  readonly plainAncestors: Set<Entity> = new Set();
  /** How many written types enclose the one being read. */
  depth = 0;
  /** Set while reading only for display, which reaches nothing. */
  forDisplay = false;
  readonly #ids = new Map<string, number>();

  constructor(compilation: Compilation) {
    this.compilation = compilation;
    this.names = new NameResolver(compilation);
    this.generics = new Generics(this.names);
    this.exports = new Exports(compilation);
    this.dependencies = new Dependencies(
      compilation,
      this.names,
      (node) => constraintsOn(compilation, node) !== undefined,
    );
    this.instances = new Instances(this);
  }

  reach(entity: Entity): string {
    let id = this.reached.get(entity);
    if (id === undefined) {
      const name = [...entity.scope.path, entity.name].join(".");
      id = this.newId(entity.nodes[0], entity.meaning === "value" ? `${name}:value` : name);
      this.reached.set(entity, id);
      this.queue.push(entity);
    }
    return id;
  }

  newId(node: Node, name: string): string {
    const id = `${this.compilation.source(node).shown}#${name}`;
    const count = (this.#ids.get(id) ?? 0) + 1;
    this.#ids.set(id, count);
    return count === 1 ? id : `${id}:${count}`;
  }

  gap(reason: UnresolvedType["reason"], node: Node): Type {
    const source = this.compilation.source(node);
    if (reason === "missing") this.compilation.unresolved.add(source.written(node));
    return {
      kind: "unresolved",
      reason,
      name: source.written(node),
      location: source.locate(node),
    };
  }
}
