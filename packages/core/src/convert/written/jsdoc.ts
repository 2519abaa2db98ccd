import type { Member, Type } from "@typeferry/model";
import {
  type Identifier,
  type JSDocNullableType,
  type Node,
  NodeFlags,
  SyntaxKind,
  type TypeReferenceNode,
} from "typescript/ast";
import type { Type as CheckerType } from "typescript/sync";
import { Refusal, syntaxError } from "../../diagnostics.ts";
import { evaluate, evaluateRecord } from "../computed/evaluate.ts";
import { convertProperties } from "../computed/property.ts";
import { isInGeneric, siteAt } from "../computed/site.ts";
import type { Context } from "../context.ts";
import { primitive, readType } from "./type.ts";

/** The forms of a type that only JSDoc has. Undefined for any other. */
export function readJsDocType(context: Context, node: Node): Type | undefined {
  const inner = (): Type => readType(context, (node as JSDocNullableType).type);
  switch (node.kind) {
    case SyntaxKind.JSDocAllType:
      return primitive("any");
    case SyntaxKind.JSDocNullableType:
      return { kind: "union", members: [inner(), primitive("null")] };
    // `string=` also marks its property or parameter as optional.
    case SyntaxKind.JSDocOptionalType:
    case SyntaxKind.JSDocNonNullableType:
      return inner();
    case SyntaxKind.JSDocVariadicType:
      return { kind: "array", element: inner() };
    case SyntaxKind.TypeReference: {
      const { typeName, typeArguments } = node as TypeReferenceNode;
      if (
        !(node.flags & NodeFlags.JavaScriptFile) ||
        (typeName as Identifier).text !== "Object" ||
        typeArguments?.length !== 2
      )
        return undefined;
      return evaluateRecord(context, node, [...typeArguments]) ?? evaluate(context, node);
    }
    default:
      return undefined;
  }
}

/** A JavaScript class declares properties by assigning them, as in `this.name = name`. */
export function assignedProperties(context: Context, node: Node): Member[] {
  if (node.kind !== SyntaxKind.ClassDeclaration || !(node.flags & NodeFlags.JavaScriptFile))
    return [];
  const { compilation } = context;
  const [type] = compilation.types.atNodes([node]) as [CheckerType];
  const symbols = type.getProperties().filter(({ valueDeclaration }) => {
    const assignment =
      valueDeclaration?.kind === SyntaxKind.BinaryExpression
        ? valueDeclaration.resolve()
        : undefined;
    if (
      assignment?.getSourceFile() !== node.getSourceFile() ||
      assignment.pos < node.pos ||
      assignment.end > node.end
    )
      return false;
    const source = compilation.source(assignment);
    return !/@(?:private|protected)\b/.test(
      source.text.slice(assignment.pos, source.start(assignment)),
    );
  });
  return convertProperties(siteAt(context, node, isInGeneric(node)), symbols);
}

/** The compiler lists no syntax errors in JSDoc. A tag has one if its type ends before its braces do. */
export function refuseBrokenTag(
  { compilation }: Context,
  node: Node & { type?: Node | undefined },
): void {
  if (!node.type || !(node.flags & NodeFlags.Reparsed)) return;
  const source = compilation.source(node);
  const { pos, end } = node.type;
  if (!/^@(?:typedef|prop)/.test(source.text.slice(node.pos, pos)) || source.text[pos] === "@")
    return;
  const next = source.start({ pos: end });
  if (source.text[next] !== "}" || pos === end)
    throw new Refusal(
      syntaxError(source.lines.locate(next, 1), "This type does not parse from here on."),
    );
}
