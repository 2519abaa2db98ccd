import type { Type } from "@typeferry/model";
import {
  type Identifier,
  type IndexedAccessTypeNode,
  type Node,
  type QualifiedName,
  type SourceFile,
  type StringLiteral,
  SyntaxKind,
  type TypeQueryNode,
  type TypeReferenceNode,
  type VariableDeclaration,
} from "typescript/ast";
import type { Type as CheckerType } from "typescript/sync";
import { partsOf } from "../../binder/name-resolver.ts";
import { isAlias } from "../../binder/typedefs.ts";
import { resolveValues } from "../../binder/values.ts";
import { convert } from "../computed/convert.ts";
import { siteAt } from "../computed/site.ts";
import type { Context } from "../context.ts";
import { schemaChecksNotRead } from "./diagnostics.ts";

/** A schema of zod, Valibot, ArkType or TypeBox that a type is taken from. */
export interface SchemaUse {
  variable: VariableDeclaration;
  /** The keys that lead from the variable to the schema, as in `typeof User.shape.age`. */
  path: string[];
  side: "input" | "output";
  /** The node that stands for exactly its values, such as `z.infer<typeof User>`, if there is one. */
  inferred: Node | undefined;
  /** Its values as the checker has them. A TypeBox schema that no node infers has none. */
  shape: Type | undefined;
}

const INFERS = /^(?:infer|InferOutput|InferInput|TypeOf|input|output|Static\w*)$/i;
const INFERRING_KEY = /^(?:infer|inferIn|inferOut|static|_input|_output)$/;
const LIBRARIES = /^(?:zod|valibot|arktype|typebox|@sinclair\/typebox)(?:\/|$)/;

/** Finds the schemas that types are inferred from. */
export class SchemaUses {
  readonly #context: Context;
  readonly #known = new Map<Node, SchemaUse | undefined>();
  #advised = false;

  constructor(context: Context) {
    this.#context = context;
  }

  /** The schemas that a computation takes types from, if they are to be run. */
  behind(node: Node): SchemaUse[] {
    const { compilation, dependencies } = this.#context;
    if (this.#advised) return [];
    const uses = dependencies
      .queriesBehind(node)
      .flatMap((query) => this.#at(query as TypeQueryNode) ?? []);
    if (compilation.request.runSchemas) return uses;
    if (uses[0]) this.#advise(uses[0].variable);
    return [];
  }

  /** An exported variable as a schema, if it is one that is to be run and that no alias beside it infers. */
  ofVariable(variable: VariableDeclaration): SchemaUse | undefined {
    const { compilation } = this.#context;
    const { request } = compilation;
    const { file, scope } = compilation.source(variable);
    if (!request.runSchemas && (this.#advised || !importsLibrary(file))) return undefined;
    const [schema] = compilation.types.atNodes([variable]) as [CheckerType];
    if (!isSchema(schema)) return undefined;
    if (!request.runSchemas) return void this.#advise(variable);
    const name = (variable.name as Identifier).text;
    const isTaken = scope.byNode.get(variable)?.scope.types.has(name);
    const infersIt = (node: Node): boolean =>
      isAlias(node) &&
      this.behind(node.type).some(
        (use) =>
          use.inferred === node.type &&
          use.variable === variable &&
          use.path.length === 0 &&
          use.side === "output",
      );
    const isAsked = request.roots?.some((root) => root.split(".").at(-1) === name);
    if (isTaken || (!isAsked && scope.entities.some(({ nodes }) => infersIt(nodes[0]))))
      return undefined;
    return {
      variable,
      path: [],
      side: "output",
      inferred: variable,
      shape: this.#shapeOf(variable, schema),
    };
  }

  #advise(variable: VariableDeclaration): void {
    const { compilation } = this.#context;
    this.#advised = true;
    if (!compilation.request.lenient)
      compilation.report(schemaChecksNotRead(compilation.locate(variable.name)));
  }

  #at(query: TypeQueryNode): SchemaUse | undefined {
    if (!this.#known.has(query)) this.#known.set(query, this.#find(query));
    return this.#known.get(query);
  }

  #find(query: TypeQueryNode): SchemaUse | undefined {
    const { compilation, names } = this.#context;
    const { exprName, parent } = query;
    const last = exprName.kind === SyntaxKind.QualifiedName ? exprName.right.text : "";
    const value: Node = INFERRING_KEY.test(last) ? (exprName as QualifiedName).left : exprName;
    const [schema] = compilation.types.atNodes([value]) as [CheckerType];
    if (!isSchema(schema)) return undefined;
    let first = value;
    while (first.kind === SyntaxKind.QualifiedName) first = (first as QualifiedName).left;
    const [{ name = first, declarations = [] } = {}] = resolveValues(compilation, names, [first]);
    const variable = declarations.find(({ kind }) => kind === SyntaxKind.VariableDeclaration);
    if (!variable) return undefined;
    const word = value === exprName ? inferringWord(parent, query) : last;
    const inferred = word === undefined ? undefined : value === exprName ? parent : query;
    const path = partsOf(value)?.slice(partsOf(name)?.length) ?? [];
    const side = /In(?:put)?$|^_?input$|Encode$/.test(word ?? "") ? "input" : "output";
    const shape = !compilation.request.runSchemas
      ? undefined
      : inferred
        ? this.#convert(inferred, compilation.types.atNodes([inferred])[0])
        : this.#shapeOf(query, schema);
    return { variable: variable as VariableDeclaration, path, side, inferred, shape };
  }

  #shapeOf(node: Node, schema: CheckerType): Type | undefined {
    const checker = this.#context.compilation.typeChecker();
    const at = (type: CheckerType | undefined, key: string): CheckerType | undefined =>
      type && checker.getTypeOfPropertyOfType(type.getNonNullableType(), key);
    return this.#convert(
      node,
      at(at(at(schema, "~standard"), "types"), "output") ?? at(schema, "static"),
    );
  }

  #convert(node: Node, type: CheckerType | undefined): Type | undefined {
    return (
      type &&
      convert(
        siteAt(this.#context, node, false),
        type,
        isAlias(node.parent) ? node.parent : undefined,
      )
    );
  }
}

/** The `infer` of `z.infer<typeof S>`, or the `_output` of `(typeof S)["_output"]`. */
function inferringWord(parent: Node, query: Node): string | undefined {
  if (parent.kind === SyntaxKind.TypeReference) {
    const word = partsOf((parent as TypeReferenceNode).typeName)?.at(-1) ?? "";
    return INFERS.test(word) ? word : undefined;
  }
  const { objectType, indexType } = parent as Partial<IndexedAccessTypeNode>;
  const key =
    objectType === query ? (indexType as { literal?: StringLiteral }).literal?.text : undefined;
  return INFERRING_KEY.test(key ?? "") ? key : undefined;
}

function isSchema(type: CheckerType): boolean {
  const has = (key: string): boolean => type.getProperty(key) !== undefined;
  const isObject = type.isObjectType() || type.isIntersectionType();
  return isObject && (has("~standard") || has("~kind") || (has("static") && has("params")));
}

function importsLibrary({ imports }: SourceFile): boolean {
  return imports.some((specifier) => LIBRARIES.test((specifier as StringLiteral).text));
}
