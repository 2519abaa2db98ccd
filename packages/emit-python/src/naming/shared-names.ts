import { type Declaration, type Diagnostic, qualifiedName } from "@typeferry/model";
import { sharedName } from "../diagnostics.ts";
import type { Definition } from "../syntax/tree.ts";

/** In one module, says of each name that two files declare which file's type has it. */
export function noteSharedNames(
  declarations: readonly Declaration[],
  dotted: ReadonlyMap<string, string>,
  definitions: readonly Definition[],
): Diagnostic[] {
  const written = new Map(
    definitions.flatMap(({ origin, name }) =>
      origin.kind === "declaration" ? [[origin.declaration.id, name] as const] : [],
    ),
  );
  const owners = new Map(declarations.map((each) => [dotted.get(each.id), each]));
  return declarations.flatMap((declaration) => {
    const name = qualifiedName(declaration);
    const { file } = owners.get(name)?.location ?? declaration.location;
    const given = written.get(declaration.id);
    if (declaration.synthetic || file === declaration.location.file || given === undefined)
      return [];
    return sharedName(name, file, given, declaration.location);
  });
}
