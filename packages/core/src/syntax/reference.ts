import { substitute, type Type } from "@typeferry/model";
import {
  type InterfaceDeclaration,
  type Node,
  SyntaxKind,
  type TypeParameterDeclaration,
  type TypeReferenceNode,
} from "typescript/ast";
import { evaluate, evaluateRecord } from "../checked/evaluate.ts";
import { libraryType } from "../checked/library.ts";
import type { Reading } from "../reading.ts";
import type { Entity } from "../scope/file-scope.ts";
import { referenceName } from "../scope/openness.ts";
import { primitive, readType } from "./type.ts";
import { readUndeclared } from "./undeclared.ts";

export function readReference(reading: Reading, node: TypeReferenceNode): Type {
  const name = referenceName(node) as Node;
  const target = reading.names.resolve(name);
  const written = node.typeArguments ? [...node.typeArguments] : [];
  switch (target.kind) {
    case "entity":
      return readEntityReference(reading, node, target.entity, written);
    case "parameter":
      return { kind: "parameter", name: target.declaration.name.text };
    case "library":
      return libraryType(
        reading,
        target,
        written.map((argument) => readType(reading, argument)),
        node,
      );
    case "computed":
      return (
        (target.name === "Record" ? evaluateRecord(reading, node, written) : undefined) ??
        evaluate(reading, node)
      );
    case "missing":
      // A class may extend a value, such as the result of a mixin.
      if (
        node.parent.parent?.kind === SyntaxKind.ClassDeclaration &&
        node.parent.kind === SyntaxKind.HeritageClause &&
        reading.names.symbolAt(name)
      ) {
        return evaluate(reading, node);
      }
      return readUndeclared(reading, name);
  }
}

export function typeParametersOf({ nodes }: Entity): TypeParameterDeclaration[] {
  const declared = nodes.findLast((node) => (node as InterfaceDeclaration).typeParameters);
  return declared ? [...((declared as InterfaceDeclaration).typeParameters ?? [])] : [];
}

function readEntityReference(reading: Reading, node: Node, entity: Entity, written: Node[]): Type {
  const parameters = typeParametersOf(entity);
  if (parameters.length === 0) return { kind: "reference", id: reading.reach(entity) };
  const { openness } = reading;
  const needsInstance =
    openness.isOpen(entity) ||
    (openness.keysDependOnArguments(entity) &&
      written.some((argument) => openness.mayBeUndefined(argument)));
  if (needsInstance && !openness.mentionsParameter(node)) return evaluate(reading, node);
  const bindings = new Map<string, Type>();
  parameters.forEach((parameter, index) => {
    const argument = written[index];
    bindings.set(
      parameter.name.text,
      argument
        ? readType(reading, argument)
        : substitute(readDefault(reading, parameter), bindings),
    );
  });
  return { kind: "reference", id: reading.reach(entity), arguments: [...bindings.values()] };
}

function readDefault(reading: Reading, { defaultType }: TypeParameterDeclaration): Type {
  if (!defaultType || reading.active.has(defaultType)) return primitive("unknown");
  reading.active.add(defaultType);
  const type = readType(reading, defaultType);
  reading.active.delete(defaultType);
  return type;
}

export function readThis(reading: Reading, node: Node): Type {
  const { byNode } = reading.session.source(node).scope;
  for (let outer: Node | undefined = node; outer; outer = outer.parent) {
    const entity =
      outer.kind === SyntaxKind.InterfaceDeclaration || outer.kind === SyntaxKind.ClassDeclaration
        ? byNode.get(outer)
        : undefined;
    if (entity) return { kind: "this", id: reading.reach(reading.names.merged(entity)) };
  }
  return reading.gap("generic", node);
}
