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
import { evaluateKeys, literalValueOf } from "../checked/evaluate.ts";
import type { Reading } from "../reading.ts";
import { flagsOf } from "../scope/file-scope.ts";
import { partsOf } from "../scope/names.ts";
import { scalarOf } from "./constant.ts";
import { constrain, document } from "./documentation.ts";
import { readDeclaredType, readReturn, readSignature } from "./signature.ts";
import { primitive, readType } from "./type.ts";

const HIDDEN = ModifierFlags.Private | ModifierFlags.Protected;

/** The public members of an interface, class or object type. Of two with one key, the first stays. */
export function readMembers(reading: Reading, nodes: Iterable<Node>): Member[] {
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
      for (const index of readIndex(reading, node as IndexSignatureDeclaration)) add(index, node);
      continue;
    }
    if (node.kind === SyntaxKind.Constructor) {
      for (const parameter of (node as ConstructorDeclaration).parameters) {
        if (flagsOf(parameter) & ModifierFlags.ParameterPropertyModifier)
          add(readMember(reading, parameter), parameter);
      }
    }
    add(readMember(reading, node), node);
  }
  return members;
}

function isAccessor({ kind }: Node): boolean {
  return kind === SyntaxKind.GetAccessor || kind === SyntaxKind.SetAccessor;
}

function readMember(reading: Reading, node: Node): Member | undefined {
  const flags = flagsOf(node);
  if (flags & HIDDEN) return undefined;
  switch (node.kind) {
    case SyntaxKind.PropertySignature:
    case SyntaxKind.PropertyDeclaration:
    case SyntaxKind.Parameter:
    case SyntaxKind.GetAccessor:
    case SyntaxKind.SetAccessor:
      return readProperty(reading, node as PropertyDeclaration, flags);
    case SyntaxKind.MethodSignature:
    case SyntaxKind.MethodDeclaration:
      return readMethod(reading, node as MethodDeclaration, flags);
    case SyntaxKind.CallSignature:
      return readCall(reading, node, "call");
    case SyntaxKind.ConstructSignature:
      return readCall(reading, node, "construct");
    case SyntaxKind.Constructor:
      return readCall(reading, node, "constructor");
    default:
      return undefined;
  }
}

function readProperty(
  reading: Reading,
  node: PropertyDeclaration,
  flags: ModifierFlags,
): Property | undefined {
  const { session } = reading;
  const name = keyOf(reading, node.name);
  if (name === undefined) return undefined;
  const property: Property = {
    kind: "property",
    name,
    type: propertyType(reading, node, flags),
    location: session.locate(node.name),
  };
  const marker =
    (node.kind as SyntaxKind) === SyntaxKind.Parameter
      ? (node as Node as ParameterDeclaration).questionToken
      : node.postfixToken;
  if (marker?.kind === SyntaxKind.QuestionToken) property.optional = true;
  if (flags & ModifierFlags.Readonly || (node.kind as SyntaxKind) === SyntaxKind.GetAccessor)
    property.readonly = true;
  if (flags & ModifierFlags.Static) property.static = true;
  if (session.wasRepaired(node, "const-member")) property.constant = true;
  property.type = constrain(session, property.type, document(session, node, property));
  if (node.type && !reading.forDisplay && holdsObject(property.type)) {
    reading.holders.set(node.type, [...(reading.holders.get(node.type) ?? []), property]);
  }
  return property;
}

function holdsObject(type: Type): boolean {
  if (type.kind === "union") return type.members.some(holdsObject);
  return type.kind === "array" ? holdsObject(type.element) : type.kind === "object";
}

function propertyType(reading: Reading, node: Node, flags: ModifierFlags): Type {
  if (node.kind === SyntaxKind.GetAccessor)
    return readReturn(reading, node as GetAccessorDeclaration);
  if (node.kind !== SyntaxKind.SetAccessor) {
    return readDeclaredType(
      reading,
      node,
      (flags & ModifierFlags.Readonly) !== 0 && node.kind !== SyntaxKind.Parameter,
    );
  }
  const [value] = (node as GetAccessorDeclaration).parameters;
  return value ? readDeclaredType(reading, value) : primitive("any");
}

function readMethod(
  reading: Reading,
  node: MethodDeclaration,
  flags: ModifierFlags,
): Method | undefined {
  const symbol = wellKnownSymbol(node.name);
  const name = symbol ?? keyOf(reading, node.name);
  if (name === undefined) return undefined;
  const method: Method = {
    kind: "method",
    name,
    signature: readSignature(reading, node),
    location: reading.session.locate(node.name),
  };
  if (node.postfixToken?.kind === SyntaxKind.QuestionToken) method.optional = true;
  if (flags & ModifierFlags.Static) method.static = true;
  if (symbol) method.symbol = true;
  document(reading.session, node, method);
  return method;
}

function readCall(
  reading: Reading,
  node: Node,
  kind: "call" | "construct" | "constructor",
): Member {
  const member: Member = {
    kind,
    signature: readSignature(reading, node as FunctionLikeBase),
    location: reading.session.locate(node),
  };
  document(reading.session, node, member);
  return member;
}

function readIndex(reading: Reading, node: IndexSignatureDeclaration): IndexSignature[] {
  const { session } = reading;
  const [parameter] = node.parameters;
  if (!parameter?.type || flagsOf(node) & ModifierFlags.Static) return [];
  const name = parameter.name.kind === SyntaxKind.Identifier ? parameter.name.text : "key";
  // Specifications key maps by names that TypeScript refuses here. On the wire they are strings.
  const keys = evaluateKeys(reading, parameter.type)?.filter((key) => key.kind !== "literal");
  const written = session.source(node).written(parameter.type);
  const covered = keys?.length || /\bsymbol\b/.test(written) ? (keys ?? []) : [primitive("string")];
  return covered.map((key) => {
    if (covered.length === 1 && (key.kind !== "primitive" || key.name !== written))
      key.written = written;
    const type = node.type ? readType(reading, node.type) : primitive("any");
    const index: IndexSignature = {
      kind: "index",
      name,
      key,
      type,
      location: session.locate(node),
    };
    if (flagsOf(node) & ModifierFlags.Readonly) index.readonly = true;
    index.type = constrain(session, type, document(session, node, index));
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
export function keyOf(reading: Reading, name: Node): string | undefined {
  if (name.kind === SyntaxKind.PrivateIdentifier || wellKnownSymbol(name)) return undefined;
  if (name.kind !== SyntaxKind.ComputedPropertyName) return (name as Node & { text?: string }).text;
  const { expression } = name as Node & { expression: Node };
  return (scalarOf(expression) ?? literalValueOf(reading, expression))?.toString();
}
