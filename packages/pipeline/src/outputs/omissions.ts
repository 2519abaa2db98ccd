import {
  type Declaration,
  type Diagnostic,
  Graph,
  type Model,
  qualifiedName,
} from "@typeferry/model";
import { emptyOutput, leftOut } from "../diagnostics.ts";
import type { PlannedOutput } from "../options/plan.ts";
import { isNamed } from "../options/services.ts";

/**
 * Warns of an output that holds nothing, and of each name that was asked for and is not in it.
 * `selected` is the part of the model that the format's style keeps.
 */
export function omissions(model: Model, selected: Model, output: PlannedOutput): Diagnostic[] {
  const { format } = output;
  // What an emitter of the user's makes of a model is not known.
  if (typeof format !== "string") return [];
  // It reports a lack of services itself, and lists nothing else.
  if (format === "openrpc") return [];
  const isDataOnly = format === "schema" || format === "pydantic";
  const graph = new Graph(model);
  const kept = new Set(selected.declarations.map(({ id }) => id));
  const { services = [] } = output.settings;

  /** What the declaration is, if that is something that this output has no place for. */
  const omitted = (declaration: Declaration): string | undefined => {
    if (services.some((service) => isNamed(declaration, service))) return undefined;
    const isKept = kept.has(declaration.id);
    if (isKept && !isDataOnly) return undefined;
    if (declaration.kind === "function") return "a function";
    if (declaration.kind === "variable") {
      const { value, constant, type } = declaration;
      const isKnown = value !== undefined || (constant && type.kind === "literal");
      if (!isKnown) return "a variable with no known value";
      return format === "schema" ? "a constant" : undefined;
    }
    return (
      codeIn(declaration, graph) ?? (isKept ? undefined : "a type that this style has no use for")
    );
  };

  const roots = model.roots.map((id) => graph.get(id));
  if (model.narrowed) {
    return roots.flatMap((root) => {
      const what = omitted(root);
      return what ? leftOut(qualifiedName(root), what, format, root.location) : [];
    });
  }
  if (roots.some((root) => !omitted(root))) return [];
  const [first] = roots;
  const start = { file: model.sources[0] ?? "", line: 1, column: 1 };
  const example = first && `"${qualifiedName(first)}" is ${omitted(first)}`;
  return [emptyOutput(format, example, first?.location ?? start)];
}

function codeIn({ id }: Declaration, graph: Graph): string | undefined {
  const type = { kind: "reference", id } as const;
  if (graph.isCode(type)) return "the type of a function or a symbol";
  const members = graph.membersOf(type) ?? [];
  const holdsData = members.some(
    (member) => member.kind === "index" || (member.kind === "property" && graph.isData(member)),
  );
  return members.length > 0 && !holdsData ? "a type with methods and no data" : undefined;
}
