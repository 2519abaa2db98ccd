import { NameAllocator, pascalCase } from "../naming/identifiers.ts";
import { MODULE_NAMES } from "../naming/reserved.ts";
import { inlinesAliases, type Target } from "../options.ts";
import { isForward } from "../order/definitions.ts";
import type { Links, Position, Printer } from "../print/expressions.ts";
import { bracketed, INDENT } from "../print/layout.ts";
import type { Definition, Unit } from "../syntax/tree.ts";
import { contains, parametersIn, walkDefinition } from "../syntax/walk.ts";
import type { File } from "./files.ts";
import { printRelativeImports, type RelativeImport } from "./imports.ts";
import { relativeModule } from "./paths.ts";

/** What the files of one package share while they are printed, each after those that it imports. */
export class PackageLinks {
  /**
   * `typing` and Pydantic look up the quoted names of an alias or a base in the module that
   * uses it. These definitions are used so. They quote each name with its module, and their users
   * define the same modules.
   */
  readonly exposed: Set<Definition> = new Set();
  /** For each of them, how to define the names that it quotes. */
  readonly needs: Map<Definition, ((printer: Printer) => void)[]> = new Map();
  readonly target: Target;
  readonly #names = new Map<Unit, string>();

  constructor(files: readonly File[], target: Target) {
    this.target = target;
    const taken = new Set([...MODULE_NAMES, ...target.dialect.reservedNames(target)]);
    for (const definition of files.flatMap((file) => file.definitions)) {
      taken.add(definition.name).add(`_${definition.name}`);
      if (definition.kind === "class")
        for (const { name } of [...definition.fields, ...definition.methods]) taken.add(name);
      for (const used of this.evaluatedWith(definition))
        if (used.unit !== definition.unit) this.exposed.add(used);
    }
    for (const definition of this.exposed)
      for (const used of this.evaluatedWith(definition)) this.exposed.add(used);

    const scope = new NameAllocator((name) => taken.has(name));
    const byDepth = files.toSorted(
      (a, b) => a.path.length - b.path.length || (`${a.path}` < `${b.path}` ? -1 : 1),
    );
    for (const file of byDepth) {
      const words = file.path
        .filter((part, at) => part !== "_index" || at === 0)
        .map((part) => part.replace(/^_+/, ""));
      const candidates = words.map((_, at) => `_${words.slice(-at - 1).join("_")}`);
      this.#names.set(
        file,
        candidates.find((name) => scope.tryClaim(name)) ??
          scope.claim(`${candidates.at(-1)}_module`),
      );
    }
  }

  /** The private name by which any file of the package knows this one. */
  nameOf(unit: Unit): string {
    return this.#names.get(unit) ?? "";
  }

  /** The aliases and bases whose quoted names `typing` evaluates as a part of `definition`. */
  evaluatedWith(definition: Definition): Definition[] {
    const found: Definition[] = [];
    const bases =
      definition.kind === "class" && definition.role === "record" ? definition.bases : [];
    walkDefinition(definition, (each) => {
      if (each.kind !== "reference") return;
      const isInline = each.target.kind === "alias" && inlinesAliases(this.target);
      if (isInline || (bases.includes(each) && !isForward(each, definition)))
        found.push(each.target);
    });
    return found;
  }
}

/** The imports of one file from the others. */
export class FileLinks implements Links {
  readonly #file: File;
  readonly #package: PackageLinks;
  readonly #scope: NameAllocator;
  readonly #parameters: Set<string>;
  readonly #imported = new Map<Definition, string>();
  /** The files that it reaches through a `LazyModule`, and those of them that its own text names. */
  readonly #lazy = new Set<Unit>();
  readonly #named = new Set<Unit>();
  #borrows = false;

  constructor(file: File, shared: PackageLinks, scope: NameAllocator) {
    this.#file = file;
    this.#package = shared;
    this.#scope = scope;
    this.#parameters = new Set(file.definitions.flatMap(parametersIn).map(({ name }) => name));
    for (const definition of file.moved) this.#imported.set(definition, definition.name);
  }

  get isInCycle(): boolean {
    return this.#file.deferred.size > 0;
  }

  get isLazy(): boolean {
    return this.#lazy.size > 0;
  }

  nameOf(definition: Definition, at: Position): string {
    const unit = definition.unit as File;
    if (this.#file.deferred.has(unit) || (at.inQuotes && this.#package.exposed.has(at.owner))) {
      this.#lazy.add(unit);
      this.#named.add(unit);
      // In a large cycle, pyright can take such an alias for a variable.
      if (unit !== this.#file && namesItself(definition))
        at.printer.brokenChecks.add("reportInvalidTypeForm");
      this.need(at, (other) => (other.links as FileLinks).#lazy.add(unit));
      return `${this.#package.nameOf(unit)}.${definition.name}`;
    }
    if (unit === this.#file) return definition.name;
    let local = this.#imported.get(definition);
    if (local === undefined) {
      const { name } = definition;
      const isFree =
        unit.module === this.#file.module ||
        (!this.#parameters.has(name) && this.#scope.tryClaim(name));
      local = isFree
        ? name
        : this.#scope.claim(pascalCase(unit.module.path.at(-1) ?? "root") + name);
      this.#imported.set(definition, local);
    }
    return local;
  }

  need({ owner, inQuotes }: Position, define: (printer: Printer) => void): void {
    const { exposed, needs } = this.#package;
    if (!inQuotes || !exposed.has(owner)) return;
    const known = needs.get(owner);
    if (known) known.push(define);
    else needs.set(owner, [define]);
  }

  borrow(variable: Definition): void {
    if (variable.unit === this.#file || !this.#scope.tryClaim(variable.name)) return;
    this.#imported.set(variable, variable.name);
    this.#borrows = true;
  }

  /** Defines the names that stand in the quotes which this file has from others. */
  supply(printer: Printer): void {
    const before = printer.imports.size;
    const reached = new Set(this.#file.definitions);
    for (const definition of reached) {
      for (const used of this.#package.evaluatedWith(definition)) reached.add(used);
      if (definition.unit === this.#file) continue;
      for (const define of this.#package.needs.get(definition) ?? []) define(printer);
    }
    if (this.#named.has(this.#file)) printer.brokenRules.add("PLW0406");
    if (this.#borrows || printer.imports.size > before) printer.brokenRules.add("F401");
  }

  /** The import statements, and the block that defines the lazy modules. */
  print(helpers: readonly string[], printer: Printer): string[] {
    const { layout } = printer;
    const from = (path: readonly string[]): string => relativeModule(this.#file.path, path);
    const imports: RelativeImport[] = [...this.#imported].map(([{ name, unit }, local]) => ({
      module: from(unit?.path ?? []),
      name,
      local,
    }));
    for (const name of helpers) imports.push({ module: from(["_helpers"]), name });
    const local = this.#scope.claim("LazyModule");
    if (this.isLazy) imports.push({ module: from(["_lazy"]), name: "LazyModule", local });
    const sections = imports.length > 0 ? [printRelativeImports(imports, layout)] : [];
    if (!this.isLazy) return sections;

    const forCheckers = [...this.#named].map((unit) => ({
      module: from(unit.path.slice(0, -1)),
      name: unit.path.at(-1) ?? "",
      local: this.#package.nameOf(unit),
    }));
    const atRunTime = [...this.#lazy]
      .map((unit) => [this.#package.nameOf(unit), `".${unit.path.join(".")}"`] as const)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, path]) =>
        layout.layOutLast(bracketed("call", `${local}(`, [path], ")"), INDENT, `${name} = `),
      );
    const opening =
      forCheckers.length > 0
        ? `if TYPE_CHECKING:\n${printRelativeImports(forCheckers, layout, INDENT)}\nelse:`
        : "if not TYPE_CHECKING:";
    return [...sections, `${opening}\n${atRunTime.join("\n")}`];
  }
}

function namesItself(definition: Definition): boolean {
  return (
    definition.kind === "alias" &&
    contains(definition.value, (each) => each.kind === "reference" && each.target === definition)
  );
}
