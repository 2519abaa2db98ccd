import type { Declaration, Location } from "@typeferry/model";

/** A Python expression, before it is spelled for a version. */
export type Expression =
  /** A builtin, an import or a helper, by its modern name. */
  | { kind: "symbol"; name: string }
  /** A dotted name from the `types` option. */
  | { kind: "external"; path: string }
  /** Source text that names nothing: a string, a number, `...`. */
  | { kind: "text"; text: string }
  | { kind: "parameter"; parameter: TypeParameter }
  | { kind: "member"; target: Class; name: string }
  | Reference
  | { kind: "subscript" | "call"; head: string; items: Expression[] }
  | { kind: "union"; items: Expression[] }
  /** A call of the first item, with the others as its arguments. */
  | { kind: "apply"; items: [Expression, ...Expression[]] }
  | { kind: "display"; brackets: "()" | "[]" | "{}"; items: Expression[] }
  /** A keyword argument or an entry of a dict. */
  | { kind: "labelled"; label: string; items: [Expression] };

export interface Reference {
  kind: "reference";
  target: Class | Alias;
  /** One for each of the target's parameters. */
  items: Expression[];
}

export interface TypeParameter {
  name: string;
  bound?: Expression | undefined;
  default?: Expression | undefined;
  /** What stands for it where parameters have no syntax of their own. */
  variable?: TypeVariable;
}

/** The way from a definition to something inside it, one key, tag or position at a time. */
export interface Place {
  parent: Definition;
  path: readonly string[];
}

/** What a definition is named after. */
export type Origin =
  | { kind: "declaration"; declaration: Declaration }
  /** An inline type, or an instance of a generic. */
  | ({ kind: "inline" } & Place)
  /** A piece of its parent that users have no reason to import. */
  | ({ kind: "part" } & Place)
  /** A static member of a class that is only data. */
  | { kind: "static"; parent: Definition; name: string }
  | { kind: "library"; name: string }
  | { kind: "variable"; name: string; suffix: string; owner?: Definition | undefined };

/** One Python file of a package. */
export interface Unit {
  /** The parts of its dotted name inside the package. */
  path: readonly string[];
  /** The files that it uses but must not import, since they lead back to it. */
  deferred: Set<Unit>;
}

interface DefinitionBase {
  /** Counts up from 0 in the order of creation, so a parent comes before what is named after it. */
  serial: number;
  origin: Origin;
  location: Location;
  doc?: string | undefined;
  parameters: TypeParameter[];
  /** Set by the naming stage. */
  name: string;
  /** Its index in the file. Set by the ordering stage. */
  position: number;
  /** Its file, in a package. */
  unit?: Unit | undefined;
}

export interface Field {
  name: string;
  type?: Expression;
  value?: Expression | undefined;
  doc?: string | undefined;
  pragma?: string | undefined;
  /** The fields of a model's bases that it replaces. */
  overrides?: Field[] | undefined;
}

export interface Argument {
  /** With its star, if it has one. */
  name: string;
  type?: Expression;
  optional?: boolean;
  /** The symbol that is its default, where that is not None. */
  default?: string;
}

export interface Def {
  name: string;
  async?: boolean;
  decorators: string[];
  parameters: TypeParameter[];
  arguments: Argument[];
  returns: Expression;
  /** What it returns, or the exception that it raises. With neither, the body is `...`. */
  result?: Expression;
  raises?: string;
  doc?: string | undefined;
  pragma?: string | undefined;
}

export interface Class extends DefinitionBase {
  kind: "class";
  role: "record" | "protocol" | "enum" | "service";
  /** A client, a handler, a server or their table. Nothing else refers to these. */
  ofService?: true;
  /** Without `Generic` and `Protocol`, which follow from the parameters and the role. */
  bases: Expression[];
  keywords: Expression[];
  fields: Field[];
  methods: Def[];
  /** Written as a call of `TypedDict`, so the names of its fields may be any text. */
  functional?: boolean;
  /** Attributes that are set after the class, for the validator alone. */
  attributes: [name: string, value: Expression][];
  /** The class in whose body it stands, and those that stand in its own. Only with placements. */
  home?: Class;
  nested?: Class[];
  pragma?: string;
}

export interface Alias extends DefinitionBase {
  kind: "alias";
  value: Expression;
  /** The parameters that Python sees, by index, when these are not all of them in their order. */
  argumentOrder?: number[];
  /** So deep or large once expanded that references to it are quoted, to keep `typing` fast. */
  heavy?: boolean;
  /** Recursive through so many paths that mypy is told it is `Any`. */
  hiddenFromMypy?: boolean;
  /** Metadata that the value needs only where the alias is printed as a `TypeAliasType`. */
  objectMetadata?: Expression[];
}

/** A constant, or a variable of which only the type is known. */
export interface Value extends DefinitionBase {
  kind: "value";
  type: Expression;
  value?: Expression;
}

export interface Stub extends DefinitionBase {
  kind: "stub";
  overloads: Def[];
}

export interface TypeVariable extends DefinitionBase {
  kind: "variable";
  variance?: "covariant" | "contravariant" | undefined;
  bound?: Expression | undefined;
  default?: Expression | undefined;
}

export type Definition = Class | Alias | Value | Stub | TypeVariable;
