import { type Declaration, type Diagnostic, type Model, qualifiedName } from "@typeferry/model";
import { notOffered } from "../diagnostics.ts";
import { isExported } from "../print/module.ts";
import type { Definition } from "../syntax/tree.ts";
import type { File } from "./files.ts";
import { groupBy, isOfService, type Module, outermost } from "./modules.ts";

/**
 * What the top of the package offers: the roots that stand at the top of a file, with their inline
 * types, and the services. Of two with one name, an input's comes first, and one under
 * `export * as name` last. Among equals, neither is offered.
 */
export function offeredAtTop(
  model: Model,
  modules: readonly Module[],
  diagnostics: Diagnostic[],
): Definition[] {
  const roots = new Set(model.roots);
  const renamed = new Set(
    model.declarations.flatMap((each) =>
      each.kind === "alias" && each.reexport && each.type.kind === "reference" ? each.type.id : [],
    ),
  );
  const qualified = new Set(model.qualified);
  const inputs = new Set(model.sources);
  // To make a call, one needs every type inside its params.
  const hasServices = modules.some(({ definitions }) => definitions.some(isOfService));
  const candidates = modules.flatMap((module) => {
    if (module.isNamespace && !model.narrowed) return [];
    const types = new Set(module.declarations.filter(isType).map(qualifiedName));
    const offered = new Set(
      module.declarations
        .filter((each) => roots.has(each.id) || (hasServices && !each.namespace))
        .filter((each) => model.narrowed || !isType(each) || !types.has(each.namespace?.[0] ?? ""))
        .map(({ id }) => id),
    );
    // Those of a module that had to be split would be tens of thousands.
    const withInline = !module.definitions.some(({ unit }) =>
      /^_part/.test(unit?.path.at(-1) ?? ""),
    );
    return module.definitions.filter((each) => {
      const outer = outermost(each);
      if (isOfService(outer)) return isExported(each);
      return isExported(each) && offered.has(idOf(outer)) && (withInline || outer === each);
    });
  });

  const rank = (definition: Definition): number => {
    const outer = outermost(definition);
    const { module } = definition.unit as File;
    if (module.path.length === 0 || isOfService(outer)) return 0;
    return (
      (roots.has(idOf(outer)) ? 0 : 16) +
      (outer === definition ? 1 : 9) +
      (qualified.has(idOf(outer)) ? 4 : 0) +
      (renamed.has(idOf(outer)) ? 2 : 0) +
      (inputs.has(outer.location.file) ? 0 : 1)
    );
  };
  const contested: [Definition, Definition, ...Definition[]][] = [];
  const offered = [...groupBy(candidates, ({ name }) => name).values()].flatMap((namesakes) => {
    const best = Math.min(...namesakes.map(rank));
    const [first, second, ...others] = namesakes.filter((each) => rank(each) === best);
    if (!first || !second) return first ?? [];
    if (second.origin.kind === "declaration") contested.push([first, second, ...others]);
    return [];
  });
  // An SDK has hundreds, so one message stands for all.
  const [example, ...more] = contested;
  if (example) {
    const paths = example.map(({ unit }) => (unit as File).module.path.join("."));
    const others = more.map(([{ name }]) => name);
    diagnostics.push(notOffered(example[0].name, paths, others, example[1].location));
  }
  return offered;
}

function isType({ kind }: Declaration): boolean {
  return kind !== "function" && kind !== "variable";
}

function idOf({ origin }: Definition): string {
  return origin.kind === "declaration" ? origin.declaration.id : "";
}
