import type {
  AliasDeclaration,
  Declaration,
  EnumMember,
  InterfaceDeclaration,
  Location,
  Property,
  Type,
} from "@typeferry/model";
import type * as ast from "typescript/ast";
import { type Node, SyntaxKind } from "typescript/ast";
import type { Reading } from "../reading.ts";
import type { Entity } from "../scope/file-scope.ts";
import { scalarOf } from "./constant.ts";
import { constrain, document } from "./documentation.ts";
import { keyOf, readMembers } from "./member.ts";
import { standingNodes } from "./redeclared.ts";
import { typeParametersOf } from "./reference.ts";
import { readTypeParameters } from "./signature.ts";
import { primitive, readType } from "./type.ts";
import { constantValue } from "./undeclared.ts";
import { readValue } from "./value.ts";

/** What every kind of declaration has. */
export interface Header {
  id: string;
  name: string;
  namespace?: string[];
  location: Location;
}

const INTEGER_NAMES = ["integer", "uinteger", "int"];

/** Undefined for a value that is no part of an interface to others. */
export function readDeclaration(
  reading: Reading,
  whole: Entity,
  id: string,
): Declaration | undefined {
  const entity =
    whole.nodes.length > 1 && whole.meaning === "type"
      ? { ...whole, nodes: standingNodes(reading, whole) }
      : whole;
  const [node] = entity.nodes;
  const location = reading.session.locate((node as ast.ClassDeclaration).name ?? node);
  const { name, scope } = entity;
  const header: Header =
    scope.path.length > 0 ? { id, name, namespace: scope.path, location } : { id, name, location };
  if (entity.meaning === "value") return readValue(reading, entity, header);
  if (node.kind === SyntaxKind.TypeAliasDeclaration) return readAlias(reading, entity, header);
  const isEnum =
    node.kind === SyntaxKind.EnumDeclaration || node.kind === SyntaxKind.ModuleDeclaration;
  const declaration: Declaration = isEnum
    ? {
        kind: "enum",
        ...header,
        members: entity.nodes.flatMap((part) => readEnumMembers(reading, part)),
      }
    : readInterface(reading, entity, header);
  for (const part of entity.nodes) document(reading.session, part, declaration);
  return declaration;
}

function readAlias(reading: Reading, entity: Entity, header: Header): AliasDeclaration {
  const node = entity.nodes[0] as ast.TypeAliasDeclaration;
  const typeParameters = readTypeParameters(reading, typeParametersOf(entity));
  const isInteger =
    node.type.kind === SyntaxKind.NumberKeyword && INTEGER_NAMES.includes(entity.name);
  const type: Type = isInteger
    ? { kind: "primitive", name: "integer", written: "number" }
    : readType(reading, node.type);
  const alias: AliasDeclaration = {
    kind: "alias",
    ...header,
    ...(typeParameters && { typeParameters }),
    type,
  };
  alias.type = constrain(reading.session, type, document(reading.session, node, alias));
  return alias;
}

function readInterface(reading: Reading, entity: Entity, header: Header): InterfaceDeclaration {
  const nodes = entity.nodes as Node[] as (ast.InterfaceDeclaration | ast.ClassDeclaration)[];
  const typeParameters = readTypeParameters(reading, typeParametersOf(entity));
  const bases = nodes
    .flatMap(({ heritageClauses }) => (heritageClauses ? [...heritageClauses] : []))
    .flatMap(({ token, types }) => (token === SyntaxKind.ExtendsKeyword ? [...types] : []))
    .map((base) => readBase(reading, base));
  return {
    kind: "interface",
    ...header,
    ...(nodes.some(({ kind }) => kind === SyntaxKind.ClassDeclaration) && { class: true }),
    ...(typeParameters && { typeParameters }),
    ...(bases.length > 0 && { extends: bases }),
    members: readMembers(
      reading,
      nodes.flatMap(({ members }): Node[] => [...members]),
    ),
  };
}

/** The language's errors are plain data to whoever extends them. */
function readBase(reading: Reading, node: Node): Type {
  const base = readType(reading, node);
  if (
    base.kind !== "library" ||
    !/^(?:Eval|Range|Reference|Syntax|Type|URI)?Error$/.test(base.name)
  )
    return base;
  const location = reading.session.locate(node);
  const text = (name: string): Property => ({
    kind: "property",
    name,
    type: primitive("string"),
    location,
  });
  return {
    kind: "object",
    members: [text("name"), text("message"), { ...text("stack"), optional: true }],
    written: base.written,
  };
}

function readEnumMembers(reading: Reading, node: Node): EnumMember[] {
  const { session } = reading;
  if (node.kind === SyntaxKind.ModuleDeclaration) {
    const constants = session.source(node).scope.scopes.get(node)?.at(-1)?.values.values() ?? [];
    return Array.from(constants, (constant) => {
      const member: EnumMember = {
        name: constant.name,
        value: constantValue(constant) as string | number,
      };
      document(session, constant.nodes[0].parent.parent, member);
      return member;
    });
  }
  return Array.from((node as ast.EnumDeclaration).members, (part) => {
    const written = part.initializer && scalarOf(part.initializer);
    const value = written ?? session.checker.getConstantValue(part);
    const member: EnumMember = { name: keyOf(reading, part.name) ?? "" };
    if (typeof value === "string" || (typeof value === "number" && Number.isFinite(value)))
      member.value = value === 0 ? 0 : value;
    document(session, part, member);
    return member;
  });
}
