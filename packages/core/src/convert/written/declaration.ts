import type {
  AliasDeclaration,
  Declaration,
  EnumDeclaration,
  EnumMember,
  InterfaceDeclaration,
  Location,
  Type,
} from "@typeferry/model";
import type * as ast from "typescript/ast";
import { type Node, SyntaxKind } from "typescript/ast";
import { scalarOf, unwrap } from "../../binder/constant.ts";
import type { Entity } from "../../binder/file-scope.ts";
import { typeParametersOf } from "../../binder/type-parameters.ts";
import { isAlias } from "../../binder/typedefs.ts";
import { mergesWithLibrary } from "../../diagnostics.ts";
import { constrain, document } from "../comments/documentation.ts";
import { checkDependencies } from "../computed/evaluate.ts";
import { basesOf, redeclaredFromIntersection } from "../computed/inherited.ts";
import { isIntegerAlias } from "../constraints/marks.ts";
import type { Context } from "../context.ts";
import { assignedProperties, refuseBrokenTag } from "./jsdoc.ts";
import { keyOf, readMembers } from "./member.ts";
import { standingNodes } from "./redeclared.ts";
import { readTypeParameters } from "./signature.ts";
import { readType } from "./type.ts";
import { constantValue } from "./undeclared.ts";
import { readValue } from "./value.ts";

/** What every kind of declaration has. */
export interface Header {
  id: string;
  name: string;
  namespace?: string[];
  location: Location;
}

/** Undefined for a value that is no part of an interface to others. */
export function readDeclaration(
  context: Context,
  whole: Entity,
  id: string,
): Declaration | undefined {
  const entity =
    whole.nodes.length > 1 && whole.meaning === "type"
      ? { ...whole, nodes: standingNodes(context, whole) }
      : whole;
  const [node] = entity.nodes;
  const location = context.compilation.locate((node as ast.ClassDeclaration).name ?? node);
  const { name, scope } = entity;
  const header: Header =
    scope.path.length > 0 ? { id, name, namespace: scope.path, location } : { id, name, location };
  if (entity.meaning === "value") return readValue(context, entity, header);
  if (isAlias(node)) return readAlias(context, entity, header);
  if (
    context.names.extendsPlatform.has(whole) &&
    !context.compilation.request.lenient &&
    !isPlatformExtension(node)
  )
    context.compilation.report(mergesWithLibrary(location, name));
  if (node.kind === SyntaxKind.VariableDeclaration)
    return readJsDocEnum(context, node as ast.VariableDeclaration, header);
  const isEnum =
    node.kind === SyntaxKind.EnumDeclaration || node.kind === SyntaxKind.ModuleDeclaration;
  const declaration: Declaration = isEnum
    ? {
        kind: "enum",
        ...header,
        members: entity.nodes.flatMap((part) => readEnumMembers(context, part)),
      }
    : readInterface(context, entity, header);
  for (const part of entity.nodes) document(context.compilation, part, declaration);
  return declaration;
}

/** Whoever writes `declare global` or `declare module` knows that the type has more members. */
function isPlatformExtension(node: Node): boolean {
  return node.parent.kind !== SyntaxKind.SourceFile || node.getSourceFile().isDeclarationFile;
}

function readAlias(context: Context, entity: Entity, header: Header): AliasDeclaration {
  const node = entity.nodes[0] as ast.TypeAliasDeclaration;
  refuseBrokenTag(context, node);
  const typeParameters = readTypeParameters(context, typeParametersOf(entity));
  const type: Type = isIntegerAlias(node)
    ? { kind: "primitive", name: "integer", written: "number" }
    : readType(context, node.type);
  const alias: AliasDeclaration = {
    kind: "alias",
    ...header,
    ...(typeParameters && { typeParameters }),
    type,
  };
  alias.type = constrain(context.compilation, type, document(context.compilation, node, alias));
  return alias;
}

function readInterface(context: Context, entity: Entity, header: Header): InterfaceDeclaration {
  const nodes = entity.nodes as Node[] as (ast.InterfaceDeclaration | ast.ClassDeclaration)[];
  const typeParameters = readTypeParameters(context, typeParametersOf(entity));
  const heritage = basesOf(entity);
  const bases = heritage.map((base) => readType(context, base));
  const own = readMembers(
    context,
    nodes.flatMap(({ members }): Node[] => [...members]),
  );
  return {
    kind: "interface",
    ...header,
    ...(nodes.some(({ kind }) => kind === SyntaxKind.ClassDeclaration) && { class: true }),
    ...(typeParameters && { typeParameters }),
    ...(bases.length > 0 && { extends: bases }),
    members: own.concat(
      redeclaredFromIntersection(context, entity.nodes[0], heritage, own),
      assignedProperties(context, entity.nodes[0]),
    ),
  };
}

/** An object under `@enum`, perhaps inside `Object.freeze`, whose values are all literals. */
function readJsDocEnum(
  { compilation }: Context,
  node: ast.VariableDeclaration,
  header: Header,
): EnumDeclaration {
  const outer = unwrap(node.initializer as Node);
  const object = unwrap(
    (outer as ast.CallExpression).arguments?.[0] ?? outer,
  ) as ast.ObjectLiteralExpression;
  const members = Array.from(object.properties, (property) => {
    const { name, initializer } = property as ast.PropertyAssignment;
    const member: EnumMember = {
      name: (name as ast.Identifier).text,
      value: scalarOf(initializer) as string | number,
    };
    document(compilation, property, member);
    return member;
  });
  const declaration: EnumDeclaration = { kind: "enum", ...header, members };
  document(compilation, node.parent.parent, declaration);
  return declaration;
}

function readEnumMembers(context: Context, node: Node): EnumMember[] {
  const { compilation } = context;
  if (node.kind === SyntaxKind.ModuleDeclaration) {
    const constants =
      compilation.source(node).scope.scopes.get(node)?.at(-1)?.values.values() ?? [];
    return Array.from(constants, (constant) => {
      const member: EnumMember = {
        name: constant.name,
        value: constantValue(constant) as string | number,
      };
      document(compilation, constant.nodes[0].parent.parent, member);
      return member;
    });
  }
  return Array.from((node as ast.EnumDeclaration).members, (part) => {
    const written = part.initializer && scalarOf(part.initializer);
    if (part.initializer && written === undefined) checkDependencies(context, part.initializer);
    const value = written ?? compilation.checker.getConstantValue(part);
    const member: EnumMember = { name: keyOf(context, part.name) ?? "" };
    if (typeof value === "string" || (typeof value === "number" && Number.isFinite(value)))
      member.value = value === 0 ? 0 : value;
    document(compilation, part, member);
    return member;
  });
}
