import {
  type Node,
  type PropertyAccessExpression,
  type QualifiedName,
  SyntaxKind,
} from "typescript/ast";
import { type Symbol as CheckerSymbol, SymbolFlags } from "typescript/sync";
import type { Compilation } from "./compilation.ts";
import { Exports } from "./exports.ts";
import type { NameResolver } from "./name-resolver.ts";

export interface ResolvedValue {
  /** The identifier, with the members that follow it while it is a namespace or an enum. */
  name: Node;
  /** Those outside the platform. Undefined when the name does not resolve. */
  declarations: Node[] | undefined;
}

/** Declarations that take their type from the one around them. */
const PARTS = new Set([
  SyntaxKind.BindingElement,
  SyntaxKind.ObjectBindingPattern,
  SyntaxKind.ArrayBindingPattern,
  SyntaxKind.EnumMember,
]);

/** What identifiers in expressions and in `typeof` stand for. */
export function resolveValues(
  compilation: Compilation,
  names: NameResolver,
  identifiers: readonly Node[],
): ResolvedValue[] {
  return names.symbolsAt(identifiers).map((first, index) => {
    const [name, symbol] = memberOfNamespace(compilation, names, identifiers[index] as Node, first);
    if (!symbol) return { name, declarations: undefined };
    const isWholeModule =
      symbol.flags & SymbolFlags.Module && name.parent.kind !== SyntaxKind.CallExpression;
    const stars = isWholeModule
      ? new Exports(compilation).unresolvedStars(symbol, (all) => names.symbolsAt(all))
      : [];
    if (stars[0]) return { name: stars[0], declarations: undefined };
    const symbols = isWholeModule ? [symbol, ...exportsOf(compilation, symbol)] : [symbol];
    return { name, declarations: symbols.flatMap((each) => declarationsOf(names, each)) };
  });
}

/** Follows `z.string` from the namespace `z` to its member, so that the rest of `z` is not read. */
function memberOfNamespace(
  { checker }: Compilation,
  names: NameResolver,
  start: Node,
  first: CheckerSymbol | undefined,
): [Node, CheckerSymbol | undefined] {
  let [name, symbol] = [start, first];
  if (symbol && name.parent.kind === SyntaxKind.ShorthandPropertyAssignment) {
    const value = checker.getShorthandAssignmentValueSymbol(name.parent);
    symbol = value && value.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(value) : value;
    return [name, symbol?.declarations.length ? symbol : undefined];
  }
  for (;;) {
    const { kind, left, expression } = name.parent as Node &
      Pick<QualifiedName, "left"> &
      Pick<PropertyAccessExpression, "expression">;
    const isQualifier =
      kind === SyntaxKind.QualifiedName
        ? left === name
        : kind === SyntaxKind.PropertyAccessExpression && expression === name;
    if (
      !symbol ||
      !isQualifier ||
      symbol.flags & ~(SymbolFlags.Transient | SymbolFlags.Module | SymbolFlags.Enum)
    )
      return [name, symbol];
    name = name.parent;
    symbol = names.symbolAt(name);
  }
}

function exportsOf({ checker, project }: Compilation, module: CheckerSymbol): CheckerSymbol[] {
  return project.compiler.ask(checker.getExportsOfModule(module), function* (symbol) {
    return symbol.flags & SymbolFlags.Alias ? yield* checker.getAliasedSymbol.gen(symbol) : symbol;
  });
}

export function declarationsOf(names: NameResolver, symbol: CheckerSymbol): Node[] {
  return symbol.declarations.flatMap((handle) => {
    const isContainer =
      handle.kind === SyntaxKind.SourceFile || handle.kind === SyntaxKind.ModuleDeclaration;
    if (isContainer || !names.isOwn(handle) || handle.path.endsWith(".json")) return [];
    let node: Node | undefined = handle.resolve();
    while (node && PARTS.has(node.kind)) node = node.parent;
    return node ?? [];
  });
}
