import {
  forEachChild,
  type Parameter,
  type Signature,
  type Type,
  type TypeParameter,
} from "@typeferry/model";
import {
  type FunctionDeclaration,
  type FunctionLikeBase,
  type Node,
  type ParameterDeclaration,
  SyntaxKind,
} from "typescript/ast";
import { scalarOf } from "../../binder/constant.ts";
import type { MergedParameter } from "../../binder/type-parameters.ts";
import { infer, inferReturn } from "../computed/evaluate.ts";
import type { Context } from "../context.ts";
import { primitive, readType } from "./type.ts";

export function readSignature(context: Context, node: FunctionLikeBase): Signature {
  const typeParameters = readTypeParameters(
    context,
    node.typeParameters ? [...node.typeParameters] : [],
  );
  const { verbatim } = context.compilation.request;
  const parameters = [...node.parameters]
    .filter(({ name }) => verbatim || name.kind !== SyntaxKind.Identifier || name.text !== "this")
    .map((parameter, index) => readParameter(context, parameter, index));
  return {
    ...(typeParameters && { typeParameters }),
    parameters,
    returns: readReturn(context, node),
  };
}

/** The signatures that callers see: an implementation is hidden by its overloads. */
export function visibleOverloads<T extends Node>(nodes: readonly T[]): readonly T[] {
  const declared = nodes.filter((node) => !(node as Node as FunctionDeclaration).body);
  return declared.length > 0 ? declared : nodes;
}

export function readTypeParameters(
  context: Context,
  nodes: MergedParameter[],
): TypeParameter[] | undefined {
  if (nodes.length === 0) return undefined;
  return nodes.map((node) =>
    typeParameter(
      node.name.text,
      node.constraint && readType(context, node.constraint),
      node.defaultType && readType(context, node.defaultType),
    ),
  );
}

/** A constraint only limits what users may write, so one that cannot be said is dropped. */
export function typeParameter(
  name: string,
  constraint: Type | undefined,
  fallback: Type | undefined,
): TypeParameter {
  return {
    name,
    ...(constraint && !isOpenEnded(constraint) && { constraint }),
    ...(fallback && { default: fallback }),
  };
}

function isOpenEnded(type: Type): boolean {
  let found = type.kind === "unresolved" && type.reason === "generic";
  forEachChild(type, (child) => {
    found ||= isOpenEnded(child);
  });
  return found;
}

/** The annotated type of a variable, property or parameter, or else the inferred one. */
export function readDeclaredType(
  context: Context,
  node: Node & { type?: Node | undefined; initializer?: Node | undefined },
  isConstant = false,
): Type {
  if (node.type) return readType(context, node.type);
  if (!node.initializer)
    return node.kind === SyntaxKind.PropertyDeclaration ? infer(context, node) : primitive("any");
  const value = scalarOf(node.initializer);
  if (value === undefined || value === null) return infer(context, node);
  return isConstant
    ? { kind: "literal", value }
    : primitive(typeof value as "string" | "number" | "boolean");
}

function readParameter(context: Context, node: ParameterDeclaration, index: number): Parameter {
  const name = node.name.kind === SyntaxKind.Identifier ? node.name.text : `arg${index}`;
  const type = readDeclaredType(context, node);
  if (node.dotDotDotToken)
    return { name, type: node.type ? type : { kind: "array", element: type }, rest: true };
  return node.questionToken || node.initializer ? { name, type, optional: true } : { name, type };
}

export function readReturn(context: Context, node: FunctionLikeBase): Type {
  if (node.type) return readType(context, node.type);
  if (node.kind === SyntaxKind.Constructor) return primitive("void");
  return (node as FunctionDeclaration).body ? inferReturn(context, node) : primitive("any");
}
