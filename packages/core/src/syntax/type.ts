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
import { evaluate } from "../checked/evaluate.ts";
import { nestedTooDeeply, Refusal } from "../diagnostics.ts";
import { LIMITS } from "../limits.ts";
import type { Reading } from "../reading.ts";
import { scalarOf } from "./constant.ts";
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
export function readType(reading: Reading, node: Node): Type {
  const keyword = KEYWORDS.get(node.kind);
  if (keyword) return primitive(keyword);
  if (++reading.depth > LIMITS.nesting)
    throw new Refusal(nestedTooDeeply(reading.session.locate(node), LIMITS.nesting));
  const type = readStructure(reading, node) ?? withText(reading, node, readNamed(reading, node));
  reading.depth--;
  return type;
}

function withText(reading: Reading, node: Node, type: Type): Type {
  type.written = reading.session.source(node).written(node);
  return type;
}

/** The types whose structure says how they were written. */
function readStructure(reading: Reading, node: Node): Type | undefined {
  switch (node.kind) {
    case SyntaxKind.ParenthesizedType:
      return readType(reading, (node as ParenthesizedTypeNode).type);
    case SyntaxKind.ArrayType:
      return { kind: "array", element: readType(reading, (node as ArrayTypeNode).elementType) };
    case SyntaxKind.UnionType: {
      const members = Array.from((node as UnionTypeNode).types, (member) =>
        readType(reading, member),
      );
      return members.length === 1 ? members[0] : { kind: "union", members };
    }
    case SyntaxKind.TypeLiteral: {
      const { members } = node as TypeLiteralNode;
      if (members.length === 0) return { kind: "primitive", name: "nonNull", written: "{}" };
      return { kind: "object", members: readMembers(reading, members) };
    }
    default:
      return undefined;
  }
}

function readNamed(reading: Reading, node: Node): Type {
  if (node.kind === SyntaxKind.IntersectionType)
    return readIntersection(reading, node as IntersectionTypeNode);
  if (node.kind === SyntaxKind.LiteralType) {
    const value = scalarOf((node as LiteralTypeNode).literal);
    if (value !== undefined) return value === null ? primitive("null") : { kind: "literal", value };
  }
  if (reading.forDisplay) return primitive("unknown");
  switch (node.kind) {
    case SyntaxKind.TypeReference:
    case SyntaxKind.ExpressionWithTypeArguments:
      return readReference(reading, node as TypeReferenceNode);
    case SyntaxKind.BigIntKeyword:
      return primitive("integer");
    case SyntaxKind.TupleType:
      return readTuple(reading, node as TupleTypeNode);
    case SyntaxKind.TypeOperator:
      return readOperator(reading, node as TypeOperatorNode);
    case SyntaxKind.FunctionType:
      return { kind: "function", signature: readSignature(reading, node as FunctionTypeNode) };
    case SyntaxKind.ConstructorType: {
      const signature = readSignature(reading, node as FunctionTypeNode);
      return {
        kind: "object",
        members: [{ kind: "construct", signature, location: reading.session.locate(node) }],
      };
    }
    case SyntaxKind.TypePredicate:
      return primitive((node as TypePredicateNode).assertsModifier ? "void" : "boolean");
    case SyntaxKind.ThisType:
      return readThis(reading, node);
    default:
      return evaluate(reading, node);
  }
}

function readIntersection(reading: Reading, node: IntersectionTypeNode): Type {
  const outer = reading.forDisplay;
  const type = outer ? primitive("unknown") : evaluate(reading, node);
  reading.forDisplay = true;
  type.conjuncts = Array.from(node.types, (operand) => readType(reading, operand));
  reading.forDisplay = outer;
  return type;
}

function readOperator(reading: Reading, node: TypeOperatorNode): Type {
  if (node.operator === SyntaxKind.UniqueKeyword) return primitive("symbol");
  if (node.operator === SyntaxKind.KeyOfKeyword) return evaluate(reading, node);
  const type = readType(reading, node.type);
  if (type.kind === "array" || type.kind === "tuple") type.readonly = true;
  return type;
}

function readTuple(reading: Reading, node: TupleTypeNode): Type {
  const parts = Array.from(node.elements, tuplePart);
  const spreads = parts.filter(({ rest }) => rest);
  if (spreads.length > 1 || spreads.some(({ type }) => type.kind !== SyntaxKind.ArrayType))
    return evaluate(reading, node);
  const elements = parts.map(({ type, ...flags }) => ({
    type: readType(reading, flags.rest ? (type as ArrayTypeNode).elementType : type),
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
