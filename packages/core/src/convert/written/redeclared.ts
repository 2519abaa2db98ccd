import {
  type InterfaceDeclaration,
  type Node,
  type PropertySignatureDeclaration,
  SyntaxKind,
} from "typescript/ast";
import { type Checker, SymbolFlags, type Type, TypeFlags } from "typescript/sync";
import type { Entity } from "../../binder/file-scope.ts";
import type { Context } from "../context.ts";

/** The declarations of a name that count: all if they merge, and otherwise the last. */
export function standingNodes(context: Context, { name, nodes }: Entity): Entity["nodes"] {
  const count = (kind: SyntaxKind): number => nodes.filter((node) => node.kind === kind).length;
  const classes = count(SyntaxKind.ClassDeclaration);
  const areObjects =
    classes <= 1 && classes + count(SyntaxKind.InterfaceDeclaration) === nodes.length;
  if (
    count(SyntaxKind.EnumDeclaration) === nodes.length ||
    (areObjects && !disagree(context, nodes))
  )
    return nodes;
  const last = nodes.at(-1) as InterfaceDeclaration;
  context.compilation.reportIrregular(
    last.name ?? last,
    `"${name}" is declared again in a way that does not merge, so this last one counts.`,
  );
  return [last];
}

/** An undeclared name is assignable both ways, and yet no sign of agreement. */
function isSame(checker: Checker, left: Type, right: Type): boolean {
  if ((left.flags | right.flags) & TypeFlags.Any) return left === right;
  return checker.isTypeAssignableTo(left, right) && checker.isTypeAssignableTo(right, left);
}

/** Whether two declarations differ in their type parameters, or in the type of a key. */
function disagree(context: Context, nodes: Node[]): boolean {
  const { compilation } = context;
  const arities = nodes.map(
    (node) =>
      ((node as InterfaceDeclaration).typeParameters ?? []).filter((each) => !each.defaultType)
        .length,
  );
  const most = Math.max(...arities);
  if (nodes.some((node) => ((node as InterfaceDeclaration).typeParameters?.length ?? 0) < most))
    return true;
  const seen = new Map<string, PropertySignatureDeclaration>();
  const textOf = (node: Node): string => compilation.source(node).written(node);
  for (const member of nodes.flatMap((node) => [...(node as InterfaceDeclaration).members])) {
    if (member.kind !== SyntaxKind.PropertySignature) continue;
    const property = member as PropertySignatureDeclaration;
    const key =
      "text" in property.name && property.name.kind !== SyntaxKind.PrivateIdentifier
        ? property.name.text
        : undefined;
    const first = seen.get(key ?? textOf(property.name));
    seen.set(key ?? textOf(property.name), first ?? property);
    if (!first?.type || !property.type || first.parent === property.parent) continue;
    if (!first.postfixToken !== !property.postfixToken) return true;
    if (textOf(first.type) === textOf(property.type)) continue;
    const checker = compilation.typeChecker();
    const [left, right] = checker.getTypeAtLocation([first.type, property.type]);
    if (left && right && !isSame(checker, left, right)) return true;
  }
  return nodes.some((node) => breaksBases(context, node as InterfaceDeclaration, seen));
}

/** Whether another declaration gives a key a type that the bases of `node` rule out. */
function breaksBases(
  { compilation }: Context,
  node: InterfaceDeclaration,
  keys: ReadonlyMap<string, PropertySignatureDeclaration>,
): boolean {
  const bases = [...(node.heritageClauses ?? [])].flatMap((clause) => [...clause.types]);
  const isForeign = (property: PropertySignatureDeclaration): boolean => property.parent !== node;
  if (bases.length === 0 || ![...keys.values()].some(isForeign)) return false;
  const checker = compilation.typeChecker();
  return checker.getTypeAtLocation(bases).some((base) =>
    (base ? checker.getPropertiesOfType(base) : []).some((inherited) => {
      const own = keys.get(inherited.name);
      if (!own?.type || !isForeign(own)) return false;
      if (own.postfixToken && !(inherited.flags & SymbolFlags.Optional)) return true;
      const type = checker.getTypeAtLocation(own.type);
      return !checker.isTypeAssignableTo(type, checker.getTypeOfSymbol(inherited));
    }),
  );
}
