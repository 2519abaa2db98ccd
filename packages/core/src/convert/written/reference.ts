import { substitute, type Type } from "@typeferry/model";
import { type Node, SyntaxKind, type TypeReferenceNode } from "typescript/ast";
import type { Entity } from "../../binder/file-scope.ts";
import { isClassBase, referenceName, resolveClass } from "../../binder/generics.ts";
import { type MergedParameter, typeParametersOf } from "../../binder/type-parameters.ts";
import { evaluate, evaluateRecord } from "../computed/evaluate.ts";
import { libraryType } from "../computed/library.ts";
import type { Context } from "../context.ts";
import { primitive, readType } from "./type.ts";
import { readUndeclared } from "./undeclared.ts";

export function readReference(context: Context, node: TypeReferenceNode): Type {
  const name = referenceName(node) as Node;
  const target = isClassBase(node)
    ? resolveClass(context.names, name)
    : context.names.resolve(name);
  const written = node.typeArguments ? [...node.typeArguments] : [];
  switch (target.kind) {
    case "entity":
      return readEntityReference(context, node, target.entity, written);
    case "parameter":
      return { kind: "parameter", name: target.declaration.name.text };
    case "library":
      return libraryType(
        context,
        target,
        written.map((argument) => readType(context, argument)),
        node,
      );
    case "computed":
      return (
        (target.name === "Record" ? evaluateRecord(context, node, written) : undefined) ??
        evaluate(context, node)
      );
    case "missing":
      return readUndeclared(context, name);
  }
}

function readEntityReference(context: Context, node: Node, entity: Entity, written: Node[]): Type {
  const parameters = typeParametersOf(entity);
  if (parameters.length === 0) return { kind: "reference", id: context.reach(entity) };
  const { generics } = context;
  if (generics.isOpen(entity) && !generics.mentionsParameter(node)) return evaluate(context, node);
  const bindings = new Map<string, Type>();
  parameters.forEach((parameter, index) => {
    const argument = written[index];
    bindings.set(
      parameter.name.text,
      argument
        ? readType(context, argument)
        : substitute(readDefault(context, parameter), bindings),
    );
  });
  return { kind: "reference", id: context.reach(entity), arguments: [...bindings.values()] };
}

function readDefault(context: Context, { defaultType }: MergedParameter): Type {
  if (!defaultType || context.active.has(defaultType)) return primitive("unknown");
  context.active.add(defaultType);
  const type = readType(context, defaultType);
  context.active.delete(defaultType);
  return type;
}

export function readThis(context: Context, node: Node): Type {
  const { byNode } = context.compilation.source(node).scope;
  for (let outer: Node | undefined = node; outer; outer = outer.parent) {
    const entity =
      outer.kind === SyntaxKind.InterfaceDeclaration || outer.kind === SyntaxKind.ClassDeclaration
        ? byNode.get(outer)
        : undefined;
    if (entity) return { kind: "this", id: context.reach(context.names.merged(entity)) };
  }
  return context.gap("generic", node);
}
