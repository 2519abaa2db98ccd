import {
  type AliasDeclaration,
  type Declaration,
  type InterfaceDeclaration,
  type Member,
  type Model,
  qualifiedName,
  type Type,
} from "@typeferry/model";

/** What `walk`, `type::<type>` and `unused` carry. */
export interface WalkStep<Path = string[]> {
  path: Path;
  type: string;
  optional: boolean;
  /** Only when `type` is "literal". */
  value?: string | number;
}

/** What `level-up` and `level-down` carry. An intersection has no type. */
export interface WalkLevel<Path = string[]> {
  path: Path;
  name: string;
  type: string | undefined;
}

export interface Visitor {
  expands(name: string): boolean;
  step(step: WalkStep): void;
  /** Gives what to call when the member has been walked. */
  enter(level: WalkLevel): () => void;
}

/** Work that hands its parts back to the caller, so that a long chain needs no deep stack. */
type Task = Generator<Task, void, void>;
type Walkable = InterfaceDeclaration | AliasDeclaration;

export class Walk {
  /** By qualified name. The sources share one scope, in which the last declaration wins. */
  readonly scope: Map<string, Walkable> = new Map();
  readonly #byId = new Map<string, Declaration>();
  readonly #visitor: Visitor;
  readonly #path: string[] = [];
  /** A type is not entered again from inside itself. */
  readonly #open = new Set<Walkable>();

  constructor(model: Model, visitor: Visitor) {
    this.#visitor = visitor;
    const roots = new Set(model.roots);
    for (const declaration of model.declarations) {
      this.#byId.set(declaration.id, declaration);
      if (!isWalkable(declaration) || declaration.synthetic) continue;
      const name = qualifiedName(declaration);
      if (roots.has(declaration.id) || !this.scope.has(name)) this.scope.set(name, declaration);
    }
  }

  from(main: Walkable): void {
    const tasks = [this.#declaration(main)];
    for (let task = tasks.at(-1); task; task = tasks.at(-1)) {
      const next = task.next();
      if (next.done) tasks.pop();
      else tasks.push(next.value);
    }
  }

  *#declaration(declaration: Walkable): Task {
    if (this.#open.has(declaration)) return;
    this.#open.add(declaration);
    if (declaration.kind === "alias") {
      const { type, synthetic } = declaration;
      yield synthetic ? this.#contents(type) : this.#type(type);
    } else {
      yield this.#members(declaration.members);
      for (const base of declaration.extends ?? []) yield this.#contents(base);
    }
    this.#open.delete(declaration);
  }

  /** A method stands for what it returns. A member without a name has the path of its owner. */
  *#members(members: readonly Member[]): Task {
    for (const member of members) {
      if (member.kind === "constructor" || ("static" in member && member.static)) continue;
      const type = "signature" in member ? member.signature.returns : member.type;
      if (member.kind !== "property" && member.kind !== "method") {
        yield this.#type(type);
        continue;
      }
      const { name } = member;
      this.#path.push(name);
      const leave = this.#visitor.enter({ path: [...this.#path], name, type: this.#label(type) });
      yield this.#type(type, member.optional);
      this.#path.pop();
      leave();
    }
  }

  *#type(type: Type, optional = false): Task {
    const label = this.#label(type);
    if (label === undefined) {
      for (const operand of type.conjuncts ?? []) yield this.#type(operand);
      return;
    }
    const name = this.#nameOf(type);
    const literal = type.kind === "literal" && name === undefined ? type.value : undefined;
    const value =
      typeof literal === "string" || typeof literal === "number" ? { value: literal } : {};
    this.#visitor.step({ path: [...this.#path], type: label, optional, ...value });
    const target = this.#target(type);
    const names = target ? [label, qualifiedName(target)] : [label];
    const inline = name === undefined || (name === "Array" && type.kind === "array");
    if (inline || names.some((each) => this.#visitor.expands(each))) yield this.#contents(type);
  }

  *#contents(type: Type): Task {
    const target = this.#target(type);
    if (target) yield this.#declaration(target);
    else if (type.kind === "object") yield this.#members(type.members);
    else if (type.kind === "array") yield this.#below("*", type.element);
    else if (type.kind === "library" && type.wire) yield this.#contents(type.wire);
    else if (type.kind === "union") for (const member of type.members) yield this.#type(member);
    else if (type.kind === "tuple") {
      for (const [index, { type: element, optional, rest }] of type.elements.entries()) {
        yield this.#below(rest ? "*" : String(index), element, optional);
      }
    }
  }

  *#below(key: string, type: Type, optional = false): Task {
    this.#path.push(key);
    yield this.#type(type, optional);
    this.#path.pop();
  }

  #target(type: Type): Walkable | undefined {
    if (type.kind === "unresolved") return this.scope.get(writtenName(type) ?? type.name);
    // The operands of an intersection are known only by what was written.
    if (type.kind === "primitive") return this.scope.get(writtenName(type) ?? "");
    // A declaration of the sources hides the DOM's `Location` or `Range`, imported or not.
    if (type.kind === "library") return this.scope.get(type.name);
    const declaration = type.kind === "reference" ? this.#byId.get(type.id) : undefined;
    return declaration && isWalkable(declaration) ? declaration : undefined;
  }

  #nameOf(type: Type): string | undefined {
    const written = writtenName(type);
    if (written !== undefined) return written;
    if (type.kind === "reference") {
      const declaration = this.#byId.get(type.id) as Declaration;
      return declaration.synthetic ? undefined : qualifiedName(declaration);
    }
    const named =
      type.kind === "library" || type.kind === "parameter" || type.kind === "unresolved";
    return named ? type.name : undefined;
  }

  #label(type: Type): string | undefined {
    if (type.conjuncts) return undefined;
    const name = this.#nameOf(type);
    if (name !== undefined) return name;
    switch (type.kind) {
      case "primitive":
        return type.name === "nonNull" ? "object" : type.name === "integer" ? "number" : type.name;
      case "literal":
        return typeof type.value === "boolean" ? String(type.value) : "literal";
      case "template":
        return "string";
      case "array":
        return "Array";
      case "reference": {
        const target = this.#target(type);
        return (target?.kind === "alias" && this.#label(target.type)) || "object";
      }
      default:
        return type.kind;
    }
  }
}

function isWalkable(declaration: Declaration): declaration is Walkable {
  return declaration.kind === "interface" || declaration.kind === "alias";
}

/** `Name`, when the source says `Name` or `Name<…>` and nothing more. */
function writtenName({ written = "" }: Type): string | undefined {
  const [, name, list = ""] =
    /^([\p{ID_Start}$_][\p{ID_Continue}$.]*)\s*(?:<(.*)>)?$/su.exec(written) ?? [];
  let depth = 0;
  for (const sign of list.replace(/=>|"[^"]*"|'[^']*'/g, "")) {
    if (sign === "<") depth++;
    if (sign === ">" && --depth < 0) return undefined;
  }
  return name;
}
