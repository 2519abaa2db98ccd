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
import { isInstalled } from "../../text/paths.ts";
import { convert } from "../computed/convert.ts";
import { siteAt } from "../computed/site.ts";
import type { Context } from "../context.ts";
import type { Side } from "./child/tools.ts";
import { schemaChecksNotRead, schemaNotReached } from "./diagnostics.ts";
import { holdsSchema, isSchema, pathTo } from "./values.ts";

/** A schema of zod, Valibot, ArkType or TypeBox that a type is taken from. */
export interface SchemaUse {
  /** The name of the variable or class that holds it, or its `export default`. */
  holder: Node;
  /** The names that lead to it from the top level of its module, as in `typeof User.shape.age`. */
  path: string[];
  side: Side;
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
    if (uses[0]) this.#advise(uses[0].holder);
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
    if (!request.runSchemas) return void this.#advise(variable.name);
    const name = (variable.name as Identifier).text;
    const path = pathTo(variable);
    if (!path) return undefined;
    const isTaken = scope.byNode.get(variable)?.scope.types.has(name);
    const infersIt = (node: Node): boolean =>
      isAlias(node) &&
      this.behind(node.type).some(
        (use) =>
          use.inferred === node.type &&
          use.holder === variable.name &&
          use.path.length === path.length &&
          use.side !== "input",
      );
    const isAsked = request.roots?.some((root) => root.split(".").at(-1) === name);
    if (isTaken || (!isAsked && scope.entities.some(({ nodes }) => infersIt(nodes[0]))))
      return undefined;
    return {
      holder: variable.name,
      path,
      side: "output",
      inferred: variable,
      shape: this.#shapeOf(variable, schema),
    };
  }

  #advise(node: Node): void {
    const { compilation } = this.#context;
    this.#advised = true;
    if (!compilation.request.lenient)
      compilation.report(schemaChecksNotRead(compilation.locate(node)));
  }

  #at(query: TypeQueryNode): SchemaUse | undefined {
    if (!this.#known.has(query)) this.#known.set(query, this.#find(query));
    return this.#known.get(query);
  }

  #find(query: TypeQueryNode): SchemaUse | undefined {
    const { compilation, names } = this.#context;
    const { exprName } = query;
    const last = exprName.kind === SyntaxKind.QualifiedName ? exprName.right.text : "";
    const value: Node = INFERRING_KEY.test(last) ? (exprName as QualifiedName).left : exprName;
    let [schema] = compilation.types.atNodes([value]) as [CheckerType];
    // `(typeof schemas)["user"]` is `typeof schemas.user`.
    const keys: string[] = [];
    let outer = parenthesized(query);
    for (let key = keyTakenFrom(outer); key && !isSchema(schema); key = keyTakenFrom(outer)) {
      keys.push(key);
      outer = parenthesized(outer.parent);
      [schema] = compilation.types.atNodes([outer]) as [CheckerType];
    }
    if (!isSchema(schema)) return void this.#passOver(query, schema);
    let first = value;
    while (first.kind === SyntaxKind.QualifiedName) first = (first as QualifiedName).left;
    const [{ name = first } = {}] = resolveValues(compilation, names, [first]);
    const declaration = names
      .symbolAt(name)
      ?.declarations.map((each) => each.resolve())
      .find((each) => each && pathTo(each));
    if (!declaration) return void this.#passOver(query, schema);
    const word = value === exprName ? inferringWord(outer) : last;
    const inferred = word === undefined ? undefined : value === exprName ? outer.parent : query;
    const members = partsOf(value)?.slice(partsOf(name)?.length) ?? [];
    const path = [...(pathTo(declaration) ?? []), ...members, ...keys];
    const isInput = /In(?:put)?$|^_?input$|Encode$/.test(word ?? "");
    const side = isInput ? "input" : word === "StaticDecode" ? "decoded" : "output";
    const shape = !compilation.request.runSchemas
      ? undefined
      : inferred
        ? this.#convert(inferred, compilation.types.atNodes([inferred])[0])
        : this.#shapeOf(query, schema);
    const holder = (declaration as { name?: Node }).name ?? declaration;
    return { holder, path, side, inferred, shape };
  }

  /** Says so if a `typeof` that names no schema which can be loaded still takes types from one. */
  #passOver(query: TypeQueryNode, type: CheckerType): void {
    const { compilation } = this.#context;
    const { runSchemas } = compilation.request;
    const source = compilation.source(query);
    if (isInstalled(source.name) || (!runSchemas && !importsLibrary(source.file))) return;
    const { exprName } = query;
    // As in `ReturnType<typeof User.parse>`.
    const owners =
      exprName.kind === SyntaxKind.QualifiedName ? compilation.types.atNodes([exprName.left]) : [];
    if (!owners.some((owner) => owner && isSchema(owner)) && !holdsSchema(compilation, type))
      return;
    if (runSchemas) compilation.report(schemaNotReached(compilation.locate(query)));
    else if (!this.#advised) this.#advise(query);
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
function inferringWord(query: Node): string | undefined {
  const { parent } = query;
  if (parent.kind === SyntaxKind.TypeReference) {
    const word = partsOf((parent as TypeReferenceNode).typeName)?.at(-1) ?? "";
    return INFERS.test(word) ? word : undefined;
  }
  const key = keyTakenFrom(query);
  return INFERRING_KEY.test(key ?? "") ? key : undefined;
}

/** The `"a"` of `T["a"]`, given `T`. */
function keyTakenFrom(node: Node): string | undefined {
  const { objectType, indexType } = node.parent as Partial<IndexedAccessTypeNode>;
  return objectType === node ? (indexType as { literal?: StringLiteral }).literal?.text : undefined;
}

function parenthesized(node: Node): Node {
  return node.parent.kind === SyntaxKind.ParenthesizedType ? parenthesized(node.parent) : node;
}

function importsLibrary({ imports }: SourceFile): boolean {
  return imports.some((specifier) => LIBRARIES.test((specifier as StringLiteral).text));
}
