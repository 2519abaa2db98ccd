export { findCycle } from "./cycles.ts";
export { type Diagnostic, hasErrors, nearest } from "./diagnostic.ts";
export { opaqueBase } from "./diagnostics.ts";
export type { Emitted, EmittedFiles, Emitter, FolderEmitter } from "./emitter.ts";
export { type EnumValues, enumValues } from "./enums.ts";
export { Graph, type Tag } from "./graph.ts";
export { defaultArguments, Expansion, typeKey } from "./instances.ts";
export { interpret, type MeaningOptions } from "./interpret.ts";
export { keyConstraints, keyPattern, refusedKeys } from "./keys.ts";
export { qualifiedName, uniqueNames } from "./names.ts";
export { completeInterfaces, normalize } from "./normalize/normalize.ts";
export { exactLimit } from "./numbers.ts";
export { translatePattern } from "./pattern/translate.ts";
export { Rewriter } from "./rewrite.ts";
export { readServices } from "./services/services.ts";
export type { Call, Service } from "./services/types.ts";
export { type Bindings, bind, substitute, substituteMember } from "./substitute.ts";
export { typeTagsText } from "./tags/schema-tags.ts";
export { forEachChild, forEachType, referencedId } from "./traverse.ts";
export type {
  AliasDeclaration,
  ArrayType,
  CallSignature,
  Constraints,
  Declaration,
  Documentation,
  EnumDeclaration,
  EnumMember,
  FunctionDeclaration,
  FunctionType,
  IndexSignature,
  InterfaceDeclaration,
  JsonValue,
  LibraryType,
  LiteralType,
  Location,
  Member,
  Method,
  Model,
  ObjectType,
  Parameter,
  ParameterType,
  PrimitiveType,
  Property,
  ReferenceType,
  Signature,
  TemplateType,
  ThisType,
  TupleElement,
  TupleType,
  Type,
  TypeParameter,
  UnionType,
  UnresolvedType,
  VariableDeclaration,
} from "./types.ts";
