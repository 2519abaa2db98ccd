import type { Member, Type } from "@typeferry/model";
import {
  type ImportTypeNode,
  type IndexedAccessTypeNode,
  type IntersectionTypeNode,
  type LiteralTypeNode,
  type Node,
  type PropertySignatureDeclaration,
  SyntaxKind,
  type TypeQueryNode,
} from "typescript/ast";
import { type Type as CheckerType, TypeFlags } from "typescript/sync";
import type { Reading } from "../reading.ts";
import { referenceName } from "../scope/openness.ts";
import { scalarOf } from "../syntax/constant.ts";
import { constrain, document } from "../syntax/documentation.ts";
import { primitive, readType } from "../syntax/type.ts";
import { readUndeclared, reportIfUnresolved } from "../syntax/undeclared.ts";
import { convert } from "./convert.ts";
import { isInGeneric, type Site, siteAt } from "./site.ts";
import { convertKeys } from "./union.ts";

/** Asks the checker what a written type comes to. */
export function evaluate(reading: Reading, node: Node): Type {
  const site = prepare(reading, node);
  if ("kind" in site) return site;
  const type = site.checker.getTypeAtLocation(node);
  return asWritten(site, type) ?? convert(site, type, ownsAlias(node));
}

/** The inferred type of a declaration that has no annotation. */
export function infer(reading: Reading, declaration: Node): Type {
  if (reading.forDisplay) return primitive("unknown");
  const name = (declaration as { name?: Node }).name ?? declaration;
  const site = siteAt(reading, declaration, true, isInGeneric(declaration));
  return convert({ ...site, node: name }, site.checker.getTypeAtLocation(declaration));
}

export function inferReturn(reading: Reading, declaration: Node): Type {
  const site = siteAt(reading, declaration, true, isInGeneric(declaration));
  const returned = site.checker.getSignatureFromDeclaration(declaration).getReturnType();
  return convert(
    {
      ...site,
      node: (declaration as { name?: Node }).name ?? declaration,
      path: `${site.path}Result`,
    },
    returned,
  );
}

/** The value of an expression, if its type is a single literal. */
export function literalValueOf(
  { session }: Reading,
  expression: Node,
): string | number | boolean | undefined {
  const type = session.typeChecker(true).getTypeAtLocation(expression);
  return type.isLiteralType() && typeof type.value !== "bigint" ? type.value : undefined;
}

/** The keys that a type stands for, as literals, `string`, `number` and templates. */
export function evaluateKeys(reading: Reading, node: Node): Type[] | undefined {
  if (node.kind === SyntaxKind.StringKeyword) return [primitive("string")];
  if (node.kind === SyntaxKind.NumberKeyword) return [primitive("number")];
  if (reading.forDisplay || reading.openness.mentionsParameter(node)) return undefined;
  const site = prepare(reading, node);
  if ("kind" in site) return site.kind === "primitive" ? [site] : undefined;
  return convertKeys(site, site.checker.getTypeAtLocation(node));
}

/** `Record<K, V>` with V as written, which keeps names such as `integer` that the checker forgets. */
export function evaluateRecord(
  reading: Reading,
  node: Node,
  [keyNode, valueNode]: Node[],
): Type | undefined {
  const keys = keyNode && evaluateKeys(reading, keyNode);
  if (!keys?.length || !valueNode) return undefined;
  // An inline object would be repeated for each key, where the checker shares it.
  if (keys.length > 1 && hasInlineObject(valueNode)) return undefined;
  const location = reading.session.locate(node);
  const members = keys.map((key): Member => {
    const type = readType(reading, valueNode);
    return key.kind === "literal"
      ? { kind: "property", name: String(key.value), type, location }
      : { kind: "index", name: "key", key, type, location };
  });
  return { kind: "object", members };
}

function hasInlineObject(node: Node): boolean {
  const isRecord = (referenceName(node) as { text?: string } | undefined)?.text === "Record";
  return (
    node.kind === SyntaxKind.TypeLiteral ||
    isRecord ||
    (node.forEachChild(hasInlineObject) ?? false)
  );
}

/** A site for `node`, or the gap that it is. To the checker a missing name is a silent `any`. */
function prepare(reading: Reading, node: Node): Site | Type {
  let readsValues = false;
  const findGap = (child: Node): Type | undefined => {
    const name = referenceName(child);
    if (
      child.kind === SyntaxKind.ExpressionWithTypeArguments &&
      child.parent.parent.kind === SyntaxKind.ClassDeclaration
    ) {
      readsValues = true;
    } else if (name && reading.names.resolve(name).kind === "missing") {
      const type = readUndeclared(reading, name);
      // The checker cannot compute with an irregular name either.
      return child === node || type.kind === "unresolved" ? type : reading.gap("missing", name);
    } else if (child.kind === SyntaxKind.TypeQuery) {
      readsValues = true;
      const { exprName } = child as TypeQueryNode;
      if (
        !reading.names.symbolAt(exprName) &&
        !reading.session.source(child).written(exprName).startsWith("this")
      ) {
        const type = readUndeclared(reading, exprName);
        return type.kind === "reference" ? reading.gap("missing", exprName) : type;
      }
    } else if (child.kind === SyntaxKind.ImportType) {
      const { literal } = (child as ImportTypeNode).argument as LiteralTypeNode;
      if (literal && reportIfUnresolved(reading, literal)) return reading.gap("missing", child);
    }
    return child.forEachChild(findGap);
  };
  return (
    findGap(node) ?? siteAt(reading, node, readsValues, reading.openness.mentionsParameter(node))
  );
}

/** Whether the checker names the type of `node` after the alias that is being read. */
function ownsAlias(node: Node): Node | undefined {
  let outer = node.parent;
  while (
    outer.kind === SyntaxKind.ParenthesizedType ||
    outer.kind === SyntaxKind.TypeOperator ||
    outer.kind === SyntaxKind.UnionType
  ) {
    outer = outer.parent;
  }
  return outer.kind === SyntaxKind.TypeAliasDeclaration ? outer : undefined;
}

/** Where a computation only picks out a written type, reading that keeps its name and its tags. */
function asWritten(site: Site, type: CheckerType): Type | undefined {
  const { reading, checker, node } = site;
  if (node.kind === SyntaxKind.IntersectionType && type.isIntersectionType()) {
    const base = type.getTypes().filter((part) => !(part.flags & TypeFlags.Object));
    if (base.length !== 1 || !((base[0]?.flags ?? 0) & (TypeFlags.String | TypeFlags.Number)))
      return undefined;
    const operand = [...(node as IntersectionTypeNode).types].find(
      (each) => checker.getTypeAtLocation(each) === base[0],
    );
    return operand && readType(reading, operand);
  }
  if (node.kind !== SyntaxKind.IndexedAccessType || site.open || reading.active.has(node))
    return undefined;
  const { objectType, indexType } = node as IndexedAccessTypeNode;
  const key =
    indexType.kind === SyntaxKind.LiteralType
      ? scalarOf((indexType as LiteralTypeNode).literal)
      : undefined;
  if (typeof key !== "string") return undefined;
  const [handle, ...others] =
    checker.getTypeAtLocation(objectType).getProperty(key)?.declarations ?? [];
  const property =
    handle?.kind === SyntaxKind.PropertySignature && others.length === 0
      ? (handle.resolve() as PropertySignatureDeclaration | undefined)
      : undefined;
  const annotation = property?.type;
  const isPlain =
    annotation &&
    !annotation.forEachChild(
      (child) => child.kind !== SyntaxKind.Identifier && child.kind !== SyntaxKind.QualifiedName,
    );
  if (
    !isPlain ||
    checker.getTypeAtLocation(annotation) !== type ||
    reading.openness.mentionsParameter(annotation)
  )
    return undefined;
  reading.active.add(node);
  const written = constrain(
    reading.session,
    readType(reading, annotation),
    document(reading.session, property, {}),
  );
  reading.active.delete(node);
  return written;
}
