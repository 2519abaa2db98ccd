import type { IndexSignature, Member, Method, Property, Type } from "@typeferry/model";
import {
  type ConstructorDeclaration,
  type FunctionLikeBase,
  type GetAccessorDeclaration,
  type IndexSignatureDeclaration,
  type MethodDeclaration,
  ModifierFlags,
  type Node,
  type ParameterDeclaration,
  type PropertyDeclaration,
  SyntaxKind,
} from "typescript/ast";
import { scalarOf } from "../../binder/constant.ts";
import { flagsOf } from "../../binder/file-scope.ts";
import { partsOf } from "../../binder/name-resolver.ts";
import { constrain, document } from "../comments/documentation.ts";
import { checkDependencies, evaluateKeys, literalValueOf } from "../computed/evaluate.ts";
import type { Context } from "../context.ts";
import { refuseBrokenTag } from "./jsdoc.ts";
import { readDeclaredType, readReturn, readSignature } from "./signature.ts";
import { primitive, readType } from "./type.ts";

const HIDDEN = ModifierFlags.Private | ModifierFlags.Protected;

/** The public members of an interface, class or object type. Of two with one key, the first stays. */
export function readMembers(context: Context, nodes: Iterable<Node>): Member[] {
  const members: Member[] = [];
  const properties = new Map<string, Property>();
  const overloaded = new Set<string>();
  const add = (member: Member | undefined, node: Node): void => {
    if (!member) return;
    const slot = "name" in member ? `${"static" in member ? "+" : "."}${member.name}` : member.kind;
    if (member.kind === "property") {
      const first = properties.get(slot);
      if (first && isAccessor(node) && !member.readonly) delete first.readonly;
      if (first && node.kind === SyntaxKind.GetAccessor) first.type = member.type;
      if (first) return;
      properties.set(slot, member);
    } else if (member.kind !== "index") {
      if (!(node as MethodDeclaration).body) overloaded.add(slot);
      else if (overloaded.has(slot)) return;
    }
    members.push(member);
  };
  for (const node of nodes) {
    if (node.kind === SyntaxKind.IndexSignature) {
      for (const index of readIndex(context, node as IndexSignatureDeclaration)) add(index, node);
      continue;
    }
    if (node.kind === SyntaxKind.Constructor) {
      for (const parameter of (node as ConstructorDeclaration).parameters) {
        if (flagsOf(parameter) & ModifierFlags.ParameterPropertyModifier)
          add(readMember(context, parameter), parameter);
      }
    }
    add(readMember(context, node), node);
  }
  return members;
}

function isAccessor({ kind }: Node): boolean {
  return kind === SyntaxKind.GetAccessor || kind === SyntaxKind.SetAccessor;
}

function readMember(context: Context, node: Node): Member | undefined {
  const flags = flagsOf(node);
  if (flags & HIDDEN) return undefined;
  switch (node.kind) {
    case SyntaxKind.PropertySignature:
    case SyntaxKind.PropertyDeclaration:
    case SyntaxKind.Parameter:
    case SyntaxKind.GetAccessor:
    case SyntaxKind.SetAccessor:
      return readProperty(context, node as PropertyDeclaration, flags);
    case SyntaxKind.MethodSignature:
    case SyntaxKind.MethodDeclaration:
      return readMethod(context, node as MethodDeclaration, flags);
    case SyntaxKind.CallSignature:
      return readCall(context, node, "call");
    case SyntaxKind.ConstructSignature:
      return readCall(context, node, "construct");
    case SyntaxKind.Constructor:
      return readCall(context, node, "constructor");
    default:
      return undefined;
  }
}

function readProperty(
  context: Context,
  node: PropertyDeclaration,
  flags: ModifierFlags,
): Property | undefined {
  const { compilation } = context;
  refuseBrokenTag(context, node);
  const name = keyOf(context, node.name);
  if (name === undefined) return undefined;
  const property: Property = {
    kind: "property",
    name,
    type: propertyType(context, node, flags),
    location: compilation.locate(node.name),
  };
  const marker =
    (node.kind as SyntaxKind) === SyntaxKind.Parameter
      ? (node as Node as ParameterDeclaration).questionToken
      : node.postfixToken;
  if (marker?.kind === SyntaxKind.QuestionToken) property.optional = true;
  if (flags & ModifierFlags.Readonly || (node.kind as SyntaxKind) === SyntaxKind.GetAccessor)
    property.readonly = true;
  if (flags & ModifierFlags.Static) property.static = true;
  if (compilation.wasRepaired(node, "const-member")) property.constant = true;
  property.type = constrain(compilation, property.type, document(compilation, node, property));
  if (node.type && !context.forDisplay && holdsObject(property.type)) {
    context.holders.set(node.type, [...(context.holders.get(node.type) ?? []), property]);
  }
  return property;
}

function holdsObject(type: Type): boolean {
  if (type.kind === "union") return type.members.some(holdsObject);
  return type.kind === "array" ? holdsObject(type.element) : type.kind === "object";
}

function propertyType(context: Context, node: Node, flags: ModifierFlags): Type {
  if (node.kind === SyntaxKind.GetAccessor)
    return readReturn(context, node as GetAccessorDeclaration);
  if (node.kind !== SyntaxKind.SetAccessor) {
    return readDeclaredType(
      context,
      node,
      (flags & ModifierFlags.Readonly) !== 0 && node.kind !== SyntaxKind.Parameter,
    );
  }
  const [value] = (node as GetAccessorDeclaration).parameters;
  return value ? readDeclaredType(context, value) : primitive("any");
}

function readMethod(
  context: Context,
  node: MethodDeclaration,
  flags: ModifierFlags,
): Method | undefined {
  const symbol = wellKnownSymbol(node.name);
  const name = symbol ?? keyOf(context, node.name);
  if (name === undefined) return undefined;
  const method: Method = {
    kind: "method",
    name,
    signature: readSignature(context, node),
    location: context.compilation.locate(node.name),
  };
  if (node.postfixToken?.kind === SyntaxKind.QuestionToken) method.optional = true;
  if (flags & ModifierFlags.Static) method.static = true;
  if (symbol) method.symbol = true;
  document(context.compilation, node, method);
  return method;
}

function readCall(
  context: Context,
  node: Node,
  kind: "call" | "construct" | "constructor",
): Member {
  const member: Member = {
    kind,
    signature: readSignature(context, node as FunctionLikeBase),
    location: context.compilation.locate(node),
  };
  document(context.compilation, node, member);
  return member;
}

function readIndex(context: Context, node: IndexSignatureDeclaration): IndexSignature[] {
  const { compilation } = context;
  const [parameter] = node.parameters;
  if (!parameter?.type || flagsOf(node) & ModifierFlags.Static) return [];
  const name = parameter.name.kind === SyntaxKind.Identifier ? parameter.name.text : "key";
  // Specifications key maps by names that TypeScript refuses here. On the wire they are strings.
  const keys = evaluateKeys(context, parameter.type)?.filter((key) => key.kind !== "literal");
  const written = compilation.source(node).written(parameter.type);
  const covered = keys?.length || /\bsymbol\b/.test(written) ? (keys ?? []) : [primitive("string")];
  return covered.map((key) => {
    if (covered.length === 1 && (key.kind !== "primitive" || key.name !== written))
      key.written = written;
    const type = node.type ? readType(context, node.type) : primitive("any");
    const index: IndexSignature = {
      kind: "index",
      name,
      key,
      type,
      location: compilation.locate(node),
    };
    if (flagsOf(node) & ModifierFlags.Readonly) index.readonly = true;
    index.type = constrain(compilation, type, document(compilation, node, index));
    return index;
  });
}

function wellKnownSymbol(name: Node): string | undefined {
  const parts =
    name.kind === SyntaxKind.ComputedPropertyName
      ? partsOf((name as Node & { expression: Node }).expression)
      : undefined;
  return parts?.length === 2 && parts[0] === "Symbol" ? `[${parts.join(".")}]` : undefined;
}

/** A member's key. Undefined for a private name or a symbol, which JSON never holds. */
export function keyOf(context: Context, name: Node): string | undefined {
  if (name.kind === SyntaxKind.PrivateIdentifier || wellKnownSymbol(name)) return undefined;
  if (name.kind !== SyntaxKind.ComputedPropertyName) return (name as Node & { text?: string }).text;
  const { expression } = name as Node & { expression: Node };
  const written = scalarOf(expression);
  if (written !== undefined) return String(written);
  checkDependencies(context, expression);
  return literalValueOf(context, expression)?.toString();
}
