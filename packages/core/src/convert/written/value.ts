import type {
  AliasDeclaration,
  Declaration,
  FunctionDeclaration,
  JsonValue,
  VariableDeclaration,
} from "@typeferry/model";
import type * as ast from "typescript/ast";
import { type Node, NodeFlags, SyntaxKind } from "typescript/ast";
import { dataOf, unwrap } from "../../binder/constant.ts";
import type { Entity } from "../../binder/file-scope.ts";
import { referenceName } from "../../binder/generics.ts";
import { packageOf } from "../../text/paths.ts";
import { document } from "../comments/documentation.ts";
import { literalValueOf } from "../computed/evaluate.ts";
import { track } from "../constraints/restore.ts";
import type { Context } from "../context.ts";
import type { Header } from "./declaration.ts";
import { readDeclaredType, readSignature, visibleOverloads } from "./signature.ts";
import { primitive } from "./type.ts";

/** Expressions whose value the checker may know without running anything. */
const FOLDABLE = [
  SyntaxKind.Identifier,
  SyntaxKind.PropertyAccessExpression,
  SyntaxKind.TemplateExpression,
];

/**
 * A function, or a variable that has an annotation or is spelt out as data. Other variables
 * (`z.object(…)`, `new Router()`) are machinery, whose inferred types would pull in whole libraries.
 */
export function readValue(
  context: Context,
  { nodes }: Entity,
  header: Header,
): Declaration | undefined {
  const [first] = nodes;
  if (first.kind === SyntaxKind.FunctionDeclaration) {
    return readFunction(
      context,
      header,
      visibleOverloads(nodes.filter(({ kind }) => kind === first.kind)),
      first,
    );
  }
  const node = first as ast.VariableDeclaration;
  const statement = node.parent.parent;
  const initializer = node.initializer && unwrap(node.initializer);
  const constant = (node.parent.flags & NodeFlags.Const) !== 0;
  const isFunction =
    initializer?.kind === SyntaxKind.ArrowFunction ||
    initializer?.kind === SyntaxKind.FunctionExpression;
  if (initializer && isFunction && constant && !node.type)
    return readFunction(context, header, [initializer], statement);
  const fold = (part: Node): JsonValue | undefined =>
    FOLDABLE.includes(part.kind) ? literalValueOf(context, part) : undefined;
  const data = initializer && dataOf(initializer, fold);
  if (node.type ? isForeignApi(context, node.type) : initializer && data === undefined)
    return readSchema(context, node, header);
  // A recursive schema needs an annotation, which may be an alias such as `v.GenericSchema<Tree>`.
  const schema =
    node.type && context.compilation.request.runSchemas && readSchema(context, node, header);
  if (schema) return schema;
  const type = readDeclaredType(context, node, constant);
  const variable: VariableDeclaration = { kind: "variable", ...header, type };
  const value = data === undefined && type.kind === "literal" ? type.value : data;
  if (constant) variable.constant = true;
  if (constant && value !== undefined) variable.value = value;
  document(context.compilation, statement, variable);
  return variable;
}

/** Under `runSchemas`, an exported schema is the type of its values. */
function readSchema(
  context: Context,
  node: ast.VariableDeclaration,
  header: Header,
): Declaration | undefined {
  const use = context.schemas.ofVariable(node);
  if (!use) return undefined;
  const type = track(
    context,
    { ...(use.shape ?? primitive("unknown")) },
    { node, role: "value", hasConstraints: false, schemas: [use] },
  );
  const alias: AliasDeclaration = { kind: "alias", ...header, type };
  document(context.compilation, node.parent.parent, alias);
  return alias;
}

/** A declaration file spells out the type of such machinery: `declare const S: z.ZodObject<…>`. */
function isForeignApi({ names, generics, compilation }: Context, annotation: Node): boolean {
  const name = referenceName(annotation) ?? (annotation as ast.ImportTypeNode).qualifier;
  const target = name && names.resolve(name);
  if (target?.kind !== "entity") return false;
  const { entity } = target;
  const hasBases = entity.nodes.some(
    (node) =>
      (node as ast.InterfaceDeclaration).heritageClauses &&
      (node as ast.InterfaceDeclaration).typeParameters,
  );
  const owner = packageOf(compilation.source(entity.nodes[0]).name);
  return (
    owner !== undefined &&
    owner !== packageOf(compilation.source(annotation).name) &&
    (hasBases || !generics.isData(entity))
  );
}

function readFunction(
  context: Context,
  header: Header,
  overloads: readonly Node[],
  commented: Node,
): FunctionDeclaration {
  const signatures = overloads.map((node) =>
    readSignature(context, node as ast.FunctionDeclaration),
  );
  const declaration: FunctionDeclaration = { kind: "function", ...header, signatures };
  document(context.compilation, commented, declaration);
  return declaration;
}
