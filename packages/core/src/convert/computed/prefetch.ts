import { type Node, type PropertyDeclaration, SyntaxKind } from "typescript/ast";
import { all, type Type as CheckerType, SymbolFlags } from "typescript/sync";
import type { Context } from "../context.ts";
import { annotationOf } from "./property.ts";

const MANY_INTERSECTIONS = 8;

/** Asks in a few round trips what converting these object types would ask in several for each key. */
export function prefetchObjects(
  { compilation, names }: Context,
  objects: readonly CheckerType[],
): void {
  const { types, project } = compilation;
  const symbols = types.prefetchMembers(objects);
  if (symbols.length === 0) return;
  const annotations = symbols.flatMap(({ declarations }) =>
    declarations.flatMap(
      (handle) =>
        (names.isOwn(handle) && annotationOf(handle.resolve() as PropertyDeclaration)) || [],
    ),
  );
  const unique = [...new Set(annotations)];
  const written = new Set(types.atNodes(unique));
  const own = types.ofSymbols(symbols);
  // A key that still has its written type is read from the source.
  types.prefetchOutlines(own.filter((type) => !written.has(type)));
  const methods = own.filter(
    (type, index) => (symbols[index]?.flags ?? 0) & SymbolFlags.Method && type.isObjectType(),
  );
  types.prefetchSignatures(
    project.compiler.ask([...new Set(methods)], (type) => type.getCallSignatures.gen()).flat(),
  );
}

/** The same for the intersections written in these declarations, of which an SDK has thousands. */
export function prefetchIntersections(
  { compilation }: Context,
  declarations: readonly Node[],
): void {
  const found: Node[] = [];
  for (const declaration of declarations) {
    const { text } = compilation.source(declaration);
    const pending = [declaration];
    for (let node = pending.pop(); node; node = pending.pop()) {
      if (!text.slice(node.pos, node.end).includes("&") || node.kind === SyntaxKind.Block) continue;
      if (node.kind === SyntaxKind.IntersectionType) found.push(node);
      else node.forEachChild((child) => void pending.push(child));
    }
  }
  if (found.length < MANY_INTERSECTIONS) return;
  const { types, project } = compilation;
  const intersections = types.atNodes(found);
  types.prefetchOutlines(intersections);
  // Converting one asks for its parts, even where it has an alias.
  project.compiler.ask(
    [...new Set(intersections)].filter((type) => type.isIntersectionType()),
    (type) => all(type.getTypes.gen(), type.getReducedType.gen()),
  );
}
