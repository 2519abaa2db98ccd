import type { ReferenceType, Type } from "@typeferry/model";
import type { Instance, Instances } from "../computed/instances.ts";

/** An instance as one use of it sees it. `Id[]` and `string[]` are one instance, and two copies. */
export interface Copy {
  original: Instance;
  body: Type;
  changed: boolean;
  /** The copies that refer to this one. */
  users: Copy[];
  references: ReferenceType[];
}

/** Adds constraints to computed types without touching the instances that other uses share. */
export class Copies {
  readonly #instances: Instances;
  readonly #byId: Map<string, Instance>;
  readonly #copies = new Map<string, Copy>();
  readonly #pending: (() => void)[] = [];
  readonly #results = new Map<Type, Type>();

  constructor(instances: Instances) {
    this.#instances = instances;
    this.#byId = new Map(Array.from(instances.all.values(), (each) => [each.declaration.id, each]));
  }

  instanceAt(type: Type): Instance | undefined {
    return type.kind === "reference" ? this.#byId.get(type.id) : undefined;
  }

  /** A reference to the copy that `rewrite` will make of an instance. Uses with one `key` share it. */
  refer(
    type: ReferenceType,
    key: string,
    user: Copy | undefined,
    rewrite: (body: Type, copy: Copy) => Type,
  ): ReferenceType {
    const original = this.#byId.get(type.id) as Instance;
    const known = this.#copies.get(`${type.id} ${key}`);
    const copy = known ?? {
      original,
      body: original.declaration.type,
      changed: false,
      users: [],
      references: [],
    };
    if (!known) {
      this.#copies.set(`${type.id} ${key}`, copy);
      this.#pending.push(() => {
        copy.body = rewrite(copy.body, copy);
      });
    }
    const reference = { ...type };
    copy.references.push(reference);
    if (user) copy.users.push(user);
    return reference;
  }

  /** Has `finish` turn `type`, in place, into `result`. */
  replace(type: Type, result: Type): void {
    if (result !== type) this.#results.set(type, result);
  }

  /** Runs the rewrites that are waiting, and those that they lead to. */
  drain(): void {
    for (const rewrite of this.#pending) rewrite();
    this.#pending.length = 0;
  }

  /** Keeps the copies that changed or lead to one that did, and puts the results in place. */
  finish(): void {
    this.drain();
    const changed = new Set([...this.#copies.values()].filter((copy) => copy.changed));
    for (const { original, body, users, references } of changed) {
      for (const user of users) changed.add(user);
      const id = this.#instances.addCopy(original, body);
      for (const reference of references) reference.id = id;
    }
    for (const [type, result] of this.#results) {
      for (const key of Object.keys(type)) Reflect.deleteProperty(type, key);
      Object.assign(type, result);
    }
  }
}
