import type { Type } from "@typeferry/model";
import {
  type Identifier,
  type ImportDeclaration,
  type Node,
  SyntaxKind,
  type VariableDeclaration,
} from "typescript/ast";
import { scalarOf, unwrap } from "../../binder/constant.ts";
import type { Entity, Scope } from "../../binder/file-scope.ts";
import { partsOf } from "../../binder/name-resolver.ts";
import { unresolvedImport } from "../../diagnostics.ts";
import type { Context } from "../context.ts";
import { primitive } from "./type.ts";

/** Names that specifications in the style of LSP use without declaring them. */
const IMPLIED = new Map<string, () => Type>([
  ["integer", () => primitive("integer")],
  ["uinteger", () => primitive("integer")],
  ["decimal", () => primitive("number")],
  ["array", () => ({ kind: "array", element: primitive("unknown") })],
]);

/** A name that TypeScript cannot find as a type: an irregular form that we know, or a gap. */
export function readUndeclared(context: Context, name: Node): Type {
  const { compilation } = context;
  const [first = "", member, ...more] = partsOf(name) ?? [];
  const scopes = context.names.scopesAt(name);
  const imported = scopes.map((scope) => scope.imports.get(first)?.statement).find(Boolean);
  const { moduleSpecifier } = (imported ?? {}) as Partial<ImportDeclaration>;
  if (moduleSpecifier) reportIfUnresolved(context, moduleSpecifier);
  const implied = imported || member !== undefined ? undefined : IMPLIED.get(first);
  if (implied) {
    compilation.reportIrregular(
      name,
      `"${first}" is not declared, so it is read as in the Language Server Protocol.`,
    );
    return implied();
  }
  const namespace = scopes.map((scope) => scope.namespaces.get(first)).find(Boolean);
  const entity = namespace && more.length === 0 ? enumOfConstants(context, namespace) : undefined;
  const constant = member === undefined ? undefined : namespace?.values.get(member);
  const value = constant && more.length === 0 ? constantValue(constant) : undefined;
  if (!entity && value !== undefined) {
    compilation.reportIrregular(name, `The constant "${first}.${member}" is used as a type.`);
    return { kind: "literal", value };
  }
  if (!entity || (member !== undefined && !constant)) return context.gap("missing", name);
  compilation.reportIrregular(
    name,
    `The namespace "${first}" is used as a type, so it is read as an enum.`,
  );
  const id = context.reach(entity);
  return constant && value !== undefined
    ? { kind: "literal", value, member: { enum: id, name: constant.name } }
    : { kind: "reference", id };
}

export function reportIfUnresolved(context: Context, specifier: Node): boolean {
  if (context.names.symbolAt(specifier)) return false;
  context.compilation.unresolved.add(String(scalarOf(specifier)));
  context.compilation.report(
    unresolvedImport(context.compilation.locate(specifier), String(scalarOf(specifier))),
  );
  return true;
}

/** The enum that a namespace stands for, if it holds nothing but constants. */
export function enumOfConstants(context: Context, namespace: Scope): Entity | undefined {
  const known = context.constantEnums.get(namespace);
  if (known) return known;
  const name = namespace.path.at(-1);
  const constants = [...namespace.values.values()];
  if (name === undefined || namespace.types.size > 0 || namespace.namespaces.size > 0)
    return undefined;
  if (constants.length === 0 || constants.some((constant) => constantValue(constant) === undefined))
    return undefined;
  const scope = context.names
    .scopesAt(namespace.node.parent)
    .find((outer) => outer.namespaces.get(name) === namespace);
  if (!scope) return undefined;
  // An alias of this name gives way to the enum. An interface says more, and stays.
  const rivals = scope.types.get(name)?.nodes ?? [];
  if (rivals.some((node) => node.kind !== SyntaxKind.TypeAliasDeclaration)) return undefined;
  const entity: Entity = { meaning: "type", name, scope, nodes: [namespace.node], exported: true };
  context.constantEnums.set(namespace, entity);
  return entity;
}

/** A constant may name another of its namespace. */
export function constantValue(constant: Entity): string | number | undefined {
  const passed = new Set([constant]);
  for (const { nodes, scope } of passed) {
    const node = nodes.at(-1) as Node;
    if (node.kind !== SyntaxKind.VariableDeclaration) return undefined;
    const { initializer, type } = node as VariableDeclaration;
    const literal = initializer
      ? unwrap(initializer)
      : (type as { literal?: Node } | undefined)?.literal;
    const value = literal && scalarOf(literal);
    if (typeof value === "string" || typeof value === "number") return value;
    const named = literal?.kind === SyntaxKind.Identifier && (literal as Identifier).text;
    const sibling = named && scope.values.get(named);
    if (sibling) passed.add(sibling);
  }
  return undefined;
}
