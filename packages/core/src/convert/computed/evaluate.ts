import type { Member, Type } from "@typeferry/model";
import {
  type ImportTypeNode,
  type LiteralTypeNode,
  type Node,
  SyntaxKind,
  type TypeQueryNode,
} from "typescript/ast";
import type { Type as CheckerType } from "typescript/sync";
import { scalarOf } from "../../binder/constant.ts";
import { isClassBase, referenceName } from "../../binder/generics.ts";
import { partsOf } from "../../binder/name-resolver.ts";
import { isAlias } from "../../binder/typedefs.ts";
import { unresolvedDependency } from "../../diagnostics.ts";
import { trackConstraints } from "../constraints/restore.ts";
import type { Context } from "../context.ts";
import { primitive, readType } from "../written/type.ts";
import { readUndeclared, reportIfUnresolved } from "../written/undeclared.ts";
import { asWritten, readPicked } from "./as-written.ts";
import { convert } from "./convert.ts";
import { isInGeneric, type Site, siteAt } from "./site.ts";
import { convertKeys } from "./union.ts";

/** Asks the checker what a written type comes to. */
export function evaluate(context: Context, node: Node): Type {
  // Generated APIs hold thousands of lookups such as `components["schemas"]["user"]`.
  const picked = context.compilation.project.compiler.shortcuts && readPicked(context, node);
  if (picked) return picked;
  const site = prepare(context, node);
  if ("kind" in site) return site;
  const [type] = context.compilation.types.atNodes([node]) as [CheckerType];
  const result =
    asWritten(site, type) ?? trackConstraints(site, convert(site, type, ownsAlias(node)));
  if (result.kind !== "unresolved") checkDependencies(context, node);
  return result;
}

/** Warns if what `node` means depends on a name that does not resolve. */
export function checkDependencies(
  { compilation, dependencies }: Context,
  node: Node,
  { at = node, inspects = false }: { at?: Node; inspects?: boolean } = {},
): void {
  const name = dependencies.missingName(node, inspects);
  if (!name) return;
  const text = String(scalarOf(name) ?? compilation.source(name).written(name));
  compilation.unresolved.add(text);
  if (!compilation.request.lenient)
    compilation.report(
      unresolvedDependency(compilation.locate(at), text, compilation.locate(name)),
    );
}

/** The inferred type of a declaration that has no annotation. */
export function infer(context: Context, declaration: Node): Type {
  if (context.forDisplay) return primitive("unknown");
  const name = (declaration as { name?: Node }).name ?? declaration;
  const site = siteAt(context, declaration, isInGeneric(declaration));
  const type = convert({ ...site, node: name }, site.checker.getTypeAtLocation(declaration));
  const { initializer } = declaration as { initializer?: Node };
  if (initializer && type.kind !== "unresolved") checkDependencies(context, initializer);
  return declaration.kind === SyntaxKind.Parameter ? type : trackConstraints(site, type);
}

export function inferReturn(context: Context, declaration: Node): Type {
  const site = siteAt(context, declaration, isInGeneric(declaration));
  const returned = site.checker.getSignatureFromDeclaration(declaration).getReturnType();
  const { name = declaration } = declaration as { name?: Node & { text?: string } };
  const type = convert({ ...site, node: name, path: `${site.path}Result` }, returned);
  // Only these results are data.
  const isData =
    declaration.kind === SyntaxKind.GetAccessor || (name as { text?: string }).text === "toJSON";
  if (!isData) return type;
  if (type.kind !== "unresolved") checkDependencies(context, declaration, { at: name });
  return trackConstraints(site, type, "result");
}

/** The value of an expression, if its type is a single literal. */
export function literalValueOf(
  { compilation }: Context,
  expression: Node,
): string | number | boolean | undefined {
  const type = compilation.typeChecker().getTypeAtLocation(expression);
  return type.isLiteralType() && typeof type.value !== "bigint" ? type.value : undefined;
}

/** The keys that a type stands for, as literals, `string`, `number` and templates. */
export function evaluateKeys(context: Context, node: Node): Type[] | undefined {
  if (node.kind === SyntaxKind.StringKeyword) return [primitive("string")];
  if (node.kind === SyntaxKind.NumberKeyword) return [primitive("number")];
  if (context.forDisplay || context.generics.mentionsParameter(node)) return undefined;
  const site = prepare(context, node);
  if ("kind" in site) return site.kind === "primitive" ? [site] : undefined;
  checkDependencies(context, node);
  return convertKeys(site, site.checker.getTypeAtLocation(node))?.map((key) =>
    key.kind === "literal" ? key : trackConstraints(site, key, "key"),
  );
}

/** `Record<K, V>` with V as written, which keeps names such as `integer` that the checker forgets. */
export function evaluateRecord(
  context: Context,
  node: Node,
  [keyNode, valueNode]: Node[],
): Type | undefined {
  const keys = keyNode && evaluateKeys(context, keyNode);
  if (!keys?.length || !valueNode) return undefined;
  // An inline object would be repeated for each key, where the checker shares it.
  if (keys.length > 1 && hasInlineObject(valueNode)) return undefined;
  const location = context.compilation.locate(node);
  const members = keys.map((key): Member => {
    const type = readType(context, valueNode);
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
function prepare(context: Context, node: Node): Site | Type {
  const findGap = (child: Node): Type | undefined => {
    const name = isClassBase(child) ? undefined : referenceName(child);
    if (name && context.names.resolve(name).kind === "missing") {
      if (isOnlyCarried(child, node)) return undefined;
      const type = readUndeclared(context, name);
      // The checker cannot compute with an irregular name either.
      return child === node || type.kind === "unresolved" ? type : context.gap("missing", name);
    } else if (child.kind === SyntaxKind.TypeQuery) {
      const { exprName } = child as TypeQueryNode;
      const [first, ...others] = partsOf(exprName) ?? [];
      if (first === "globalThis" && others.length === 0)
        return child === node ? { kind: "library", name: "globalThis" } : undefined;
      // A key that a mapped type made has no declaration, so only the checker's type can tell.
      const isMissing =
        !["this", "globalThis", "undefined"].includes(first ?? "this") &&
        context.compilation.typeChecker().getTypeAtLocation(child).isErrorType() &&
        !context.names.symbolAt(exprName);
      if (isMissing) {
        const type = readUndeclared(context, exprName);
        return type.kind === "reference" ? context.gap("missing", exprName) : type;
      }
    } else if (child.kind === SyntaxKind.ImportType) {
      const { literal } = (child as ImportTypeNode).argument as LiteralTypeNode;
      if (literal && reportIfUnresolved(context, literal)) return context.gap("missing", child);
    }
    return child.forEachChild(findGap);
  };
  return findGap(node) ?? siteAt(context, node, context.generics.mentionsParameter(node));
}

/** Whether `inner` is in a key's type, as in `A & { key: Missing }`, which spoils only that key. */
function isOnlyCarried(inner: Node, computed: Node): boolean {
  let isInKey = false;
  for (let outer = inner; outer !== computed.parent; outer = outer.parent) {
    if (outer.kind === SyntaxKind.ConditionalType) return false;
    isInKey ||= outer.kind === SyntaxKind.PropertySignature;
  }
  return isInKey;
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
  return isAlias(outer) ? outer : undefined;
}
