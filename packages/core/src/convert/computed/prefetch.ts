import type { PropertyDeclaration } from "typescript/ast";
import { type Type as CheckerType, SymbolFlags } from "typescript/sync";
import type { Context } from "../context.ts";
import { annotationOf } from "./property.ts";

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
