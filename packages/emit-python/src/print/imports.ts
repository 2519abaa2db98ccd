import { STANDARD_MODULES } from "../naming/reserved.ts";
import type { Target } from "../options.ts";
import { INDENT, type Layout } from "./layout.ts";

/** The first version whose `typing` has the name, and has it right. */
const TYPING_SINCE: Record<string, number> = {
  Annotated: 9,
  Final: 8,
  // Before 3.9.1, `Literal[0]` and `Literal[False]` are one object.
  Literal: 10,
  NotRequired: 11,
  Protocol: 8,
  ReadOnly: 13,
  Self: 11,
  TypeAlias: 10,
  TypeAliasType: 12,
  // Before 3.9 it has no `__required_keys__`.
  TypedDict: 9,
  Unpack: 11,
  get_args: 9,
  get_origin: 9,
};

const MODULES = new Map(
  Object.entries({
    "collections.abc": "AsyncIterable AsyncIterator Awaitable Callable Iterable Iterator Sequence",
    contextvars: "ContextVar copy_context",
    enum: "Enum IntEnum StrEnum",
    functools: "lru_cache partial",
    operator: "is_ itemgetter",
    pydantic:
      "BaseModel BeforeValidator ConfigDict Field GetCoreSchemaHandler GetPydanticSchema " +
      "PydanticUndefinedAnnotation SerializeAsAny StrictBool TypeAdapter WithJsonSchema model_validator",
    pydantic_core: "core_schema",
    typing:
      "TYPE_CHECKING Any ClassVar Dict Generic List Never NoReturn Optional Tuple TypeVar Union " +
      `overload ${Object.keys(TYPING_SINCE).join(" ")}`,
  }).flatMap(([module, names]) => names.split(" ").map((name) => [name, module] as const)),
);

const BEFORE_3_9: Record<string, string> = { dict: "Dict", list: "List", tuple: "Tuple" };

/** Spells builtins and imported names for the target, and keeps track of what to import. */
export class Imports {
  readonly #target: Target;
  readonly #names = new Set<string>();
  readonly #modules = new Set<string>();
  /** Names that must come from `typing_extensions`, for a feature that `typing`'s lack. */
  readonly #backported: Set<string>;
  #usesRpc = false;

  /** The files of a package share `backported`: no class can inherit from both kinds of TypedDict. */
  constructor(target: Target, backported: Set<string> = new Set()) {
    this.#backported = backported;
    this.#target = target;
  }

  /** The text for `symbol`. One of the `hidden` names is reached through its module. */
  use(symbol: string, hidden?: ReadonlySet<string>): string {
    const { minor } = this.#target;
    if (symbol.startsWith("rpc.")) return this.dotted(symbol);
    if (symbol === "Pattern") return this.dotted(minor < 9 ? "typing.Pattern" : "re.Pattern");
    if (symbol === "NotRequired" || symbol === "ReadOnly") {
      this.backport("TypedDict", TYPING_SINCE[symbol] ?? 0);
    }
    let name = minor < 9 ? (BEFORE_3_9[symbol] ?? symbol) : symbol;
    if (name === "Never" && minor < 11) name = "NoReturn";
    if (hidden?.has(name)) return this.dotted(`${this.#moduleOf(name) ?? "builtins"}.${name}`);
    if (MODULES.has(name)) this.#names.add(name);
    return name;
  }

  dotted(path: string): string {
    const end = path.lastIndexOf(".");
    if (this.#target.rpc && path.slice(0, end) === "rpc") this.#usesRpc = true;
    else if (end > 0) this.#modules.add(path.slice(0, end));
    return path;
  }

  get size(): number {
    return this.#names.size + this.#modules.size;
  }

  has(name: string): boolean {
    return this.#names.has(name);
  }

  backport(name: string, before: number): void {
    if (this.#target.minor < before) this.#backported.add(name);
  }

  get needsExtensions(): boolean {
    const modules = [...this.#modules, ...[...this.#names].map((name) => this.#moduleOf(name))];
    return modules.includes("typing_extensions");
  }

  /** The import statements, grouped and sorted as isort does. */
  sections(layout: Layout): string[] {
    const byModule = new Map<string, string[]>();
    for (const name of sortNames([...this.#names], true)) {
      const module = this.#moduleOf(name) ?? "";
      byModule.set(module, [...(byModule.get(module) ?? []), name]);
    }
    const standard: string[] = [];
    const packages: string[] = [];
    const sectionOf = (module: string): string[] =>
      STANDARD_MODULES.has(module.split(".")[0] ?? "") ? standard : packages;
    for (const module of sortModules(this.#modules)) sectionOf(module).push(`import ${module}`);
    for (const module of sortModules(byModule.keys())) {
      sectionOf(module).push(printImport(module, byModule.get(module) ?? [], layout));
    }
    const runtime = this.#usesRpc ? `from ${this.#target.rpc?.runtimePackage} import rpc` : "";
    // isort takes the runtime for the project's own code or for a package, by where it is.
    const split = runtime && packages.length > 0 ? "# isort: split\n" : "";
    return [standard.join("\n"), packages.join("\n"), split + runtime].filter(Boolean);
  }

  #moduleOf(name: string): string | undefined {
    const { minor, extensions } = this.#target;
    const module = MODULES.get(name);
    if (module === "collections.abc" && minor < 9) return "typing";
    const isMissing = minor < (TYPING_SINCE[name] ?? 0) || this.#backported.has(name);
    return isMissing && extensions ? "typing_extensions" : module;
  }
}

export function printImport(
  module: string,
  names: readonly string[],
  layout: Layout,
  indent = "",
): string {
  const line = `${indent}from ${module} import ${names.join(", ")}`;
  if (layout.fits(line)) return line;
  const column = names.map((name) => `${indent}${INDENT}${name},\n`).join("");
  return `${indent}from ${module} import (\n${column}${indent})`;
}

/** Constants, then classes, then the rest, with numbers in order of size: isort's order. */
export function sortNames(names: readonly string[], ignoreCase = false): string[] {
  return sortBy(names, (name) => {
    const isConstant =
      name.length > 1 && name === name.toUpperCase() && name !== name.toLowerCase();
    const first = name.charAt(0);
    return (
      (isConstant ? "0" : first !== first.toLowerCase() ? "1" : "2") +
      natural(ignoreCase ? name.toLowerCase() : name)
    );
  });
}

export function sortModules(modules: Iterable<string>): string[] {
  return sortBy([...modules], (module) => natural(module.toLowerCase()));
}

function natural(name: string): string {
  return name.replace(/\d+/g, (digits) =>
    digits[0] === "0" ? `${digits}!` : `1${String.fromCharCode(digits.length)}${digits}`,
  );
}

function sortBy(names: readonly string[], keyOf: (name: string) => string): string[] {
  const keyed = names.map((name) => `${keyOf(name)} ${name}`).sort();
  return keyed.map((key) => key.slice(key.lastIndexOf(" ") + 1));
}
