import type { PrimitiveType, TupleElement, Type } from "@typeferry/model";
import {
  type ArrayTypeNode,
  type FunctionTypeNode,
  type IntersectionTypeNode,
  type LiteralTypeNode,
  type NamedTupleMember,
  type Node,
  type ParenthesizedTypeNode,
  SyntaxKind,
  type TupleTypeNode,
  type TypeLiteralNode,
  type TypeOperatorNode,
  type TypePredicateNode,
  type TypeReferenceNode,
  type UnionTypeNode,
} from "typescript/ast";
import { scalarOf } from "../../binder/constant.ts";
import { methodWrittenInPlace } from "../../binder/lookup.ts";
import { nestedTooDeeply, Refusal } from "../../diagnostics.ts";
import { LIMITS } from "../../limits.ts";
import { evaluate } from "../computed/evaluate.ts";
import type { Context } from "../context.ts";
import { readJsDocType } from "./jsdoc.ts";
import { readMembers } from "./member.ts";
import { readReference, readThis } from "./reference.ts";
import { readSignature } from "./signature.ts";

const KEYWORDS = new Map<SyntaxKind, PrimitiveType["name"]>([
  [SyntaxKind.StringKeyword, "string"],
  [SyntaxKind.NumberKeyword, "number"],
  [SyntaxKind.BooleanKeyword, "boolean"],
  [SyntaxKind.UndefinedKeyword, "undefined"],
  [SyntaxKind.VoidKeyword, "void"],
  [SyntaxKind.AnyKeyword, "any"],
  [SyntaxKind.UnknownKeyword, "unknown"],
  [SyntaxKind.NeverKeyword, "never"],
  [SyntaxKind.SymbolKeyword, "symbol"],
  [SyntaxKind.ObjectKeyword, "object"],
]);

export function primitive(name: PrimitiveType["name"]): PrimitiveType {
  return { kind: "primitive", name };
}

/** Reads a written type. What takes computing goes to the checker. The result is a new object. */
export function readType(context: Context, node: Node): Type {
  const keyword = KEYWORDS.get(node.kind);
  if (keyword) return primitive(keyword);
  if (++context.depth > LIMITS.nesting)
    throw new Refusal(nestedTooDeeply(context.compilation.locate(node), LIMITS.nesting));
  const type = readStructure(context, node) ?? withText(context, node, readNamed(context, node));
  context.depth--;
  return type;
}

function withText(context: Context, node: Node, type: Type): Type {
  type.written = context.compilation.source(node).written(node);
  return type;
}

/** The types whose structure says how they were written. */
function readStructure(context: Context, node: Node): Type | undefined {
  switch (node.kind) {
    case SyntaxKind.ParenthesizedType:
      return readParenthesized(context, node as ParenthesizedTypeNode);
    case SyntaxKind.ArrayType:
      return { kind: "array", element: readType(context, (node as ArrayTypeNode).elementType) };
    case SyntaxKind.UnionType: {
      const members = Array.from((node as UnionTypeNode).types, (member) =>
        readType(context, member),
      );
      return members.length === 1 ? members[0] : { kind: "union", members };
    }
    case SyntaxKind.TypeLiteral: {
      const { members } = node as TypeLiteralNode;
      if (members.length === 0) return { kind: "primitive", name: "nonNull", written: "{}" };
      return { kind: "object", members: readMembers(context, members) };
    }
    default:
      return context.forDisplay ? undefined : readJsDocType(context, node);
  }
}

function readParenthesized(context: Context, node: ParenthesizedTypeNode): Type {
  const type = readType(context, node.type);
  const isName = node.type.kind === SyntaxKind.TypeReference || KEYWORDS.has(node.type.kind);
  const isShown = context.compilation.request.verbatim && node.parent.kind !== SyntaxKind.ArrayType;
  if (isName && isShown) type.conjuncts = [readType(context, node.type)];
  return type;
}

function readNamed(context: Context, node: Node): Type {
  if (node.kind === SyntaxKind.IntersectionType)
    return readIntersection(context, node as IntersectionTypeNode);
  if (node.kind === SyntaxKind.LiteralType) {
    const value = scalarOf((node as LiteralTypeNode).literal);
    if (value !== undefined) return value === null ? primitive("null") : { kind: "literal", value };
  }
  if (context.forDisplay) return primitive("unknown");
  switch (node.kind) {
    case SyntaxKind.TypeReference:
    case SyntaxKind.ExpressionWithTypeArguments:
      return readReference(context, node as TypeReferenceNode);
    case SyntaxKind.BigIntKeyword:
      return primitive("integer");
    case SyntaxKind.TupleType:
      return readTuple(context, node as TupleTypeNode);
    case SyntaxKind.TypeOperator:
      return readOperator(context, node as TypeOperatorNode);
    case SyntaxKind.FunctionType:
      return { kind: "function", signature: readSignature(context, node as FunctionTypeNode) };
    case SyntaxKind.ConstructorType: {
      const signature = readSignature(context, node as FunctionTypeNode);
      return {
        kind: "object",
        members: [{ kind: "construct", signature, location: context.compilation.locate(node) }],
      };
    }
    case SyntaxKind.TypePredicate:
      return primitive((node as TypePredicateNode).assertsModifier ? "void" : "boolean");
    case SyntaxKind.ThisType:
      return readThis(context, node);
    default: {
      const method = methodWrittenInPlace(context.names, node);
      return method
        ? { kind: "function", signature: readSignature(context, method) }
        : evaluate(context, node);
    }
  }
}

function readIntersection(context: Context, node: IntersectionTypeNode): Type {
  const outer = context.forDisplay;
  const type = outer ? primitive("unknown") : evaluate(context, node);
  context.forDisplay = true;
  type.conjuncts = Array.from(node.types, (operand) => readType(context, operand));
  context.forDisplay = outer;
  return type;
}

function readOperator(context: Context, node: TypeOperatorNode): Type {
  if (node.operator === SyntaxKind.UniqueKeyword) return primitive("symbol");
  if (node.operator === SyntaxKind.KeyOfKeyword) return evaluate(context, node);
  const type = readType(context, node.type);
  if (type.kind === "array" || type.kind === "tuple") type.readonly = true;
  return type;
}

function readTuple(context: Context, node: TupleTypeNode): Type {
  const parts = Array.from(node.elements, tuplePart);
  const spreads = parts.filter(({ rest }) => rest);
  if (spreads.length > 1 || spreads.some(({ type }) => type.kind !== SyntaxKind.ArrayType))
    return evaluate(context, node);
  const elements = parts.map(({ type, ...flags }) => ({
    type: readType(context, flags.rest ? (type as ArrayTypeNode).elementType : type),
    ...flags,
  }));
  return { kind: "tuple", elements };
}

function tuplePart(element: Node): Omit<TupleElement, "type"> & { type: Node } {
  const { type, name, questionToken, dotDotDotToken } = element as NamedTupleMember;
  if (element.kind === SyntaxKind.RestType) return { type, rest: true };
  if (element.kind === SyntaxKind.OptionalType) return { type, optional: true };
  if (element.kind !== SyntaxKind.NamedTupleMember) return { type: element };
  return {
    type,
    name: name.text,
    ...(questionToken && { optional: true }),
    ...(dotDotDotToken && { rest: true }),
  };
}
