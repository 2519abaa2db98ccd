import type { JsonValue } from "@typeferry/model";
import {
  type ArrayLiteralExpression,
  type AsExpression,
  type Node,
  type ObjectLiteralExpression,
  type PrefixUnaryExpression,
  type StringLiteral,
  SyntaxKind,
} from "typescript/ast";

/** The value of a literal, when JSON holds it exactly. */
export function scalarOf(node: Node): string | number | boolean | null | undefined {
  switch (node.kind) {
    case SyntaxKind.StringLiteral:
    case SyntaxKind.NoSubstitutionTemplateLiteral:
      return (node as StringLiteral).text;
    case SyntaxKind.NumericLiteral: {
      const value = Number((node as StringLiteral).text);
      return Number.isFinite(value) ? value : undefined;
    }
    case SyntaxKind.PrefixUnaryExpression: {
      const { operator, operand } = node as PrefixUnaryExpression;
      const value = operator === SyntaxKind.MinusToken ? scalarOf(operand) : undefined;
      return typeof value === "number" ? 0 - value : undefined;
    }
    case SyntaxKind.TrueKeyword:
      return true;
    case SyntaxKind.FalseKeyword:
      return false;
    case SyntaxKind.NullKeyword:
      return null;
    default:
      return undefined;
  }
}

/** An expression without the parentheses and assertions around it. */
export function unwrap(expression: Node): Node {
  let node = expression;
  const wrappers = [
    SyntaxKind.AsExpression,
    SyntaxKind.SatisfiesExpression,
    SyntaxKind.ParenthesizedExpression,
    SyntaxKind.TypeAssertionExpression,
  ];
  while (wrappers.includes(node.kind)) node = (node as AsExpression).expression;
  return node;
}

/** The value of an expression that is spelt out as data. `leaf` may know those of other parts. */
export function dataOf(
  expression: Node,
  leaf: (node: Node) => JsonValue | undefined,
): JsonValue | undefined {
  const node = unwrap(expression);
  if (node.kind === SyntaxKind.ArrayLiteralExpression) {
    const items = Array.from((node as ArrayLiteralExpression).elements, (item) =>
      dataOf(item, leaf),
    );
    return items.every((item) => item !== undefined) ? items : undefined;
  }
  if (node.kind === SyntaxKind.ObjectLiteralExpression) {
    const entries: [string, JsonValue][] = [];
    for (const property of (node as ObjectLiteralExpression).properties) {
      if (
        property.kind !== SyntaxKind.PropertyAssignment ||
        property.name.kind === SyntaxKind.ComputedPropertyName
      )
        return undefined;
      const value = dataOf(property.initializer, leaf);
      if (value === undefined) return undefined;
      entries.push([property.name.text, value]);
    }
    return Object.fromEntries(entries);
  }
  const scalar = scalarOf(node);
  return scalar === undefined ? leaf(node) : scalar;
}
