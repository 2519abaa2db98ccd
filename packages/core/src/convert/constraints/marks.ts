import type { Constraints } from "@typeferry/model";
import {
  type IntersectionTypeNode,
  type Node,
  type ParenthesizedTypeNode,
  SyntaxKind,
  type TypeAliasDeclaration,
  type TypeReferenceNode,
} from "typescript/ast";
import { type Checker, type Type as CheckerType, type Program, TypeFlags } from "typescript/sync";
import type { Compilation } from "../../binder/compilation.ts";
import { isAlias } from "../../binder/typedefs.ts";
import { trailingComment } from "../comments/comments.ts";
import { commentBefore } from "../comments/jsdoc.ts";
import { readTags } from "../comments/tags.ts";
import { membersOf } from "../computed/union.ts";

const INTEGER_NAMES = ["integer", "uinteger", "int"];
const MARK = /__typeferry_(\d+)_/gi;
const SCALARS =
  TypeFlags.StringLike |
  TypeFlags.NumberLike |
  TypeFlags.BooleanLike |
  TypeFlags.BigIntLike |
  TypeFlags.Nullable;

/** Literals stay as they are. Two enums have no intersection, so a number's second mark is a key. */
const MARK_SCALAR = `type __typeferry<T, Template, Enum, Key> =
  T extends string ? ({} extends { [K in T]: 1 } ? T & Template : T) :
  T extends number ? (number extends T ? (T extends Enum ? Enum : T & Key) : T) : T;`;

export function isIntegerAlias({ name, type }: TypeAliasDeclaration): boolean {
  return type.kind === SyntaxKind.NumberKeyword && INTEGER_NAMES.includes(name.text);
}

/** What an alias or a property asks of its values beyond its type, if that can refuse any. */
export function constraintsOn(compilation: Compilation, node: Node): Constraints | undefined {
  const source = compilation.source(node);
  // JSDoc's `string=` and its lists of @property tags are no text that a mark could be put around.
  const { type } = node as TypeAliasDeclaration;
  if (type.kind === SyntaxKind.JSDocOptionalType || source.text[type.pos] === "@") return undefined;
  const comment = commentBefore(source, node) ?? trailingComment(source.text, node.end);
  const isInteger = isAlias(node) && isIntegerAlias(node);
  const constraints: Constraints = {
    ...(comment?.text.includes("@") && readTags(comment.text).constraints),
    ...(isInteger && { integer: true }),
  };
  // Of the tags that only some outputs honour, those that say whether a number is whole count.
  const setsKind = /^@(?:asType|TJS-type) (?:integer|number)$/m.test(constraints.tags ?? "");
  const refuses = Object.keys(constraints).some((key) => key !== "format" && key !== "tags");
  return refuses || setsKind ? constraints : undefined;
}

/** A copy of the program in which each constrained type is a subtype that the checker tells apart. */
export interface MarkedProgram {
  checker: Checker;
  /** The type that the copy gives to a node of the original. */
  typeAt(node: Node): CheckerType;
  /** What a method or getter of the original returns in the copy. */
  resultOf(node: Node): CheckerType;
  /** The constraints whose marks a type that is no union has. */
  marksOn(type: CheckerType): Constraints[];
}

/**
 * To the checker `type Id = string` is `string`, so what it computes has no trace of `Id`. In the
 * copy a constrained string is a template, a number an enum, and anything else has an extra key.
 * Each is still a string, a number or an array, so that a computation takes the same branches.
 */
export function withMarks(
  compilation: Compilation,
  constrained: readonly Node[],
  use: (program: MarkedProgram) => void,
): void {
  const { project } = compilation;
  const annotations = constrained.map((node) => (node as TypeAliasDeclaration).type);
  const types = compilation.typeChecker().getTypeAtLocation(annotations);
  const insertions = new Map<string, [offset: number, text: string][]>();
  const declarations = annotations.map((annotation, index) => {
    const mark = `__typeferry_${index}_`;
    const isScalar = membersOf(types[index] as CheckerType).every(({ flags }) => flags & SCALARS);
    const source = compilation.source(annotation);
    if (!insertions.has(source.name)) insertions.set(source.name, []);
    const [before, after] = isScalar
      ? ["__typeferry<(", `), \`\${string}${mark}\`, ${mark}enum, ${mark}>`]
      : ["(", `) & (${mark} | null | undefined)`];
    insertions.get(source.name)?.push([source.start(annotation), before], [annotation.end, after]);
    return `declare enum ${mark}enum {} interface ${mark} { ${mark}?: never }`;
  });
  const texts = new Map([
    [`${project.compiler.root}/__typeferry__.d.ts`, [MARK_SCALAR, ...declarations].join("\n")],
  ]);
  for (const [name, list] of insertions)
    texts.set(name, insert(project.sourceFile(name)?.text ?? "", list));
  const constraints = constrained.map((node) => constraintsOn(compilation, node) as Constraints);

  project.withTexts(texts, (program) => {
    const { checker } = program.getProject();
    const counterpart = counterparts(program, new Set(annotations));
    use({
      checker,
      typeAt: (node) => checker.getTypeAtLocation(counterpart(node)),
      resultOf: (node) => checker.getSignatureFromDeclaration(counterpart(node)).getReturnType(),
      marksOn: (type) =>
        [...new Set(markNumbers(type))].map((index) => constraints[index] as Constraints),
    });
  });
}

/** Whether a template holds a marked type as only a part of it, as `id-${integer}` does. */
export function embedsMark(type: CheckerType): boolean {
  if (!type.isTemplateLiteralType()) return false;
  return (
    (markNumbers(type).length === 0 && type.texts.join().search(MARK) !== -1) ||
    type.getTypes().some((hole) => markNumbers(hole).length > 0)
  );
}

function markNumbers(type: CheckerType): number[] {
  if (type.isIntersectionType()) return type.getTypes().flatMap(markNumbers);
  let names: readonly string[] = [];
  if (type.isTemplateLiteralType() && type.texts.length === 2 && type.texts[0] === "")
    names = type.texts;
  else if (type.isMappedType()) names = type.getProperties().map(({ name }) => name);
  else if (type.flags & TypeFlags.Enum || type.isClassOrInterface())
    names = [type.getSymbol()?.name ?? ""];
  return names.flatMap(
    (name) => /^__typeferry_(\d+)_(?:enum)?$/.exec(name)?.slice(1).map(Number) ?? [],
  );
}

function insert(text: string, insertions: [number, string][]): string {
  let [result, done] = ["", 0];
  for (const [offset, inserted] of insertions.sort(([a], [b]) => a - b)) {
    result += text.slice(done, offset) + inserted;
    done = offset;
  }
  return result + text.slice(done);
}

/** Finds a node in the copy, whose trees differ only by what is wrapped around `marked`. */
function counterparts(program: Program, marked: ReadonlySet<Node>): (node: Node) => Node {
  const known = new Map<Node, Node>();
  const childrenOf = (node: Node): Node[] => {
    const children: Node[] = [];
    node.forEachChild((child) => void children.push(child));
    return children;
  };
  const find = (node: Node): Node => {
    if (!node.parent) return program.getSourceFile(node.getSourceFile().fileName) as Node;
    if (!known.has(node)) {
      const copies = childrenOf(find(node.parent));
      for (const [index, child] of childrenOf(node.parent).entries()) {
        const copy = copies[index] as Node &
          Pick<IntersectionTypeNode, "types"> &
          Pick<TypeReferenceNode, "typeArguments">;
        const wrapped = marked.has(child) && (copy.typeArguments ?? copy.types)[0];
        known.set(child, wrapped ? (wrapped as ParenthesizedTypeNode).type : copy);
      }
    }
    return known.get(node) as Node;
  };
  return find;
}
