/** A value that JSON can hold. */
export type JsonValue =
  string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** A place in a source file. Lines and columns count from 1, in UTF-16 code units. */
export interface Location {
  /** Relative to the project's root, with `/` between folders. */
  file: string;
  line: number;
  column: number;
  length?: number;
}

/** What the comments say about a declaration or a member. */
export interface Documentation {
  /** The comment without its markers, and without the tags that the model holds elsewhere. */
  description?: string;
  /** From `@title`. It is taken out of the description for each output, and is in no stored model. */
  title?: string;
  /** The comment after a member on the same line, with its markers. */
  trailingComment?: string;
  /** The text of `@deprecated`, which may be empty. */
  deprecated?: string;
  default?: JsonValue;
  examples?: JsonValue[];
}

/**
 * Limits from JSDoc tags, with the meaning that JSON Schema gives them: each applies only to
 * values of its own kind, so `minimum` on `number | null` lets null pass.
 */
export interface Constraints {
  /** Numbers must be whole. Set only where the type is not simply `integer`. */
  integer?: true;
  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;
  /** In code points. */
  minLength?: number;
  maxLength?: number;
  /** A JavaScript regular expression that is valid with the `u` flag. It is not anchored. */
  pattern?: string;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: true;
  minProperties?: number;
  maxProperties?: number;
  /** Carried along, never enforced. */
  format?: string;
  /**
   * The tags of schema generators that would change the type, one on each line: `@asType integer`.
   * They mean nothing until an output's settings apply them.
   */
  tags?: string;
}

interface TypeBase {
  constraints?: Constraints;
  /**
   * The source text. It is there on references, literals, functions and computed types, and
   * wherever else the structure would print differently (`Array<T>`, `Record<K, V>`).
   */
  written?: string;
  /** The operands, when the source says `A & B`. For display only: the type itself is resolved. */
  conjuncts?: Type[];
}

/**
 * `nonNull` is `{}`: anything but null. `object` is any JSON object or array.
 * No JSON value is `undefined`, `void`, `symbol` or `never`.
 */
export interface PrimitiveType extends TypeBase {
  kind: "primitive";
  name:
    | "string"
    | "number"
    | "integer"
    | "boolean"
    | "null"
    | "undefined"
    | "void"
    | "any"
    | "unknown"
    | "never"
    | "symbol"
    | "object"
    | "nonNull";
}

export interface LiteralType extends TypeBase {
  kind: "literal";
  value: string | number | boolean;
  /** Set when the literal is one member of an enum. */
  member?: { enum: string; name: string };
}

/** An infinite set of strings, such as `${number}px`. Finite ones are unions of literals. */
export interface TemplateType extends TypeBase {
  kind: "template";
  /** How TypeScript prints it. */
  text: string;
  /** An anchored JavaScript regular expression, for the `u` flag, that matches those strings. */
  pattern: string;
}

export interface ArrayType extends TypeBase {
  kind: "array";
  element: Type;
  readonly?: true;
}

export interface TupleElement {
  /** For a rest element, the type of each item. */
  type: Type;
  name?: string;
  optional?: true;
  rest?: true;
}

/** Required elements, then optional ones and a rest, or a rest and more required ones. */
export interface TupleType extends TypeBase {
  kind: "tuple";
  elements: TupleElement[];
  readonly?: true;
}

/** Members are in source order, and may repeat or be unions themselves. */
export interface UnionType extends TypeBase {
  kind: "union";
  members: Type[];
}

/** An inline object. A `Record<string, V>` is an object whose only member is an index. */
export interface ObjectType extends TypeBase {
  kind: "object";
  members: Member[];
}

export interface FunctionType extends TypeBase {
  kind: "function";
  signature: Signature;
}

/** An interface, alias or enum of the model. */
export interface ReferenceType extends TypeBase {
  kind: "reference";
  id: string;
  /** One for each type parameter, with defaults filled in. */
  arguments?: Type[];
}

/** A type parameter of the nearest enclosing signature or declaration that has this name. */
export interface ParameterType extends TypeBase {
  kind: "parameter";
  name: string;
}

/** `this`, in a member of the interface `id`. */
export interface ThisType extends TypeBase {
  kind: "this";
  id: string;
}

/** A type of the standard library, the DOM or Node, which the model names but does not hold. */
export interface LibraryType extends TypeBase {
  kind: "library";
  name: string;
  arguments?: Type[];
  /** Its JSON form, if it has one: a string for `Date`, an array for `Set`, an object for `Map`. */
  wire?: Type;
}

/** A gap. Emitters let anything pass here, and the pipeline warns at `location`. */
export interface UnresolvedType extends TypeBase {
  kind: "unresolved";
  /** A name that is not found; a computation on a type parameter; an expansion that was cut. */
  reason: "missing" | "generic" | "endless";
  name: string;
  location: Location;
}

export type Type =
  | PrimitiveType
  | LiteralType
  | TemplateType
  | ArrayType
  | TupleType
  | UnionType
  | ObjectType
  | FunctionType
  | ReferenceType
  | ParameterType
  | ThisType
  | LibraryType
  | UnresolvedType;

export interface TypeParameter {
  name: string;
  constraint?: Type;
  default?: Type;
}

export interface Parameter {
  name: string;
  /** For a rest parameter, the array or tuple of all the remaining arguments. */
  type: Type;
  optional?: true;
  rest?: true;
}

export interface Signature {
  typeParameters?: TypeParameter[];
  parameters: Parameter[];
  returns: Type;
}

interface MemberBase extends Documentation {
  location: Location;
}

/** A field, or a pair of accessors. */
export interface Property extends MemberBase {
  kind: "property";
  name: string;
  type: Type;
  /** Declared with `?`. `Graph.mayBeAbsent` also knows about `| undefined`. */
  optional?: true;
  readonly?: true;
  static?: true;
  /** Declared with `const`, as ts-interface-parser allows. */
  constant?: true;
}

/** One signature of a method. Overloads are several members of one name. */
export interface Method extends MemberBase {
  kind: "method";
  /** A well-known symbol is named as in `[Symbol.iterator]`, and has `symbol` set. */
  name: string;
  signature: Signature;
  optional?: true;
  static?: true;
  symbol?: true;
  /** Set for a procedure of a tRPC router, whose input is its only parameter. */
  procedure?: "query" | "mutation" | "subscription";
}

/** Applies to every key that fits `key`, as well as any property of that name. */
export interface IndexSignature extends MemberBase {
  kind: "index";
  /** The name between the brackets. */
  name: string;
  /** `string`, `number` or a template. `keyPattern` says which JSON keys fit. */
  key: Type;
  type: Type;
  readonly?: true;
}

/** `(…): R`, `new (…): R`, or the constructor of a class. */
export interface CallSignature extends MemberBase {
  kind: "call" | "construct" | "constructor";
  signature: Signature;
}

export type Member = Property | Method | IndexSignature | CallSignature;

interface DeclarationBase extends Documentation {
  /** Unique in the model, and otherwise opaque. */
  id: string;
  name: string;
  /** The enclosing namespaces, outermost first. */
  namespace?: string[];
  location: Location;
  /** Not in the source: an instance of a generic, or a computed type that is shared or recursive. */
  synthetic?: true;
}

/** An interface or a class, with its merged declarations. */
export interface InterfaceDeclaration extends DeclarationBase {
  kind: "interface";
  class?: true;
  typeParameters?: TypeParameter[];
  /** References; or inline objects, library types and gaps, for other bases. */
  extends?: Type[];
  /** Its own public members. `Graph.membersOf` adds the inherited ones. */
  members: Member[];
  /** Limits on the number of its keys. Its subtypes do not inherit them. */
  constraints?: Constraints;
  /** Its JSON form when that is no object of its members: what `toJSON` returns, or a base array. */
  wire?: Type;
}

export interface AliasDeclaration extends DeclarationBase {
  kind: "alias";
  /** It stands for `export { Status as UserStatus }`, and its type is the reference to `Status`. */
  reexport?: true;
  typeParameters?: TypeParameter[];
  type: Type;
}

export interface EnumMember extends Documentation {
  name: string;
  /** Absent when it is computed at run time. Any number then belongs to the enum. */
  value?: string | number;
}

export interface EnumDeclaration extends DeclarationBase {
  kind: "enum";
  members: EnumMember[];
}

export interface FunctionDeclaration extends DeclarationBase {
  kind: "function";
  /** One for each overload. */
  signatures: Signature[];
}

export interface VariableDeclaration extends DeclarationBase {
  kind: "variable";
  type: Type;
  constant?: true;
  /** The value of a constant, when the source spells it out. */
  value?: JsonValue;
}

export type Declaration =
  | InterfaceDeclaration
  | AliasDeclaration
  | EnumDeclaration
  | FunctionDeclaration
  | VariableDeclaration;

/** The resolved types of some inputs. It survives `JSON.stringify`, and has no dangling id. */
export interface Model {
  version: 1;
  /** The inputs, relative to the project's root. */
  sources: string[];
  /** The ids that were asked for. The other declarations are what these reach. */
  roots: string[];
  /** The roots that the inputs export only under a module's name, by `export * as name`. */
  qualified?: string[];
  /** Set when the user chose the roots by name. */
  narrowed?: true;
  /** Those of the inputs first, in source order. */
  declarations: Declaration[];
}
