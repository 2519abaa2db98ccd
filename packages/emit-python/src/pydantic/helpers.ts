import type { Target } from "../options.ts";
import { isForward } from "../order/definitions.ts";
import type { Block } from "../print/definitions.ts";
import type { Printer } from "../print/expressions.ts";
import { type Helper, namesIn, readHelpers } from "../print/helper-files.ts";
import { bracketed, INDENT } from "../print/layout.ts";
import type { Definition } from "../syntax/tree.ts";
import { walkDefinition } from "../syntax/walk.ts";
import { hasFieldDocs } from "./finishing.ts";

const MAX_EAGER_DEFINITIONS = 600;
const MAX_EAGER_DEPTH = 60;

/** The width that the helper files are formatted for. */
const HELPER_WIDTH = 88;

export function helperNames(target: Target): Set<string> {
  return new Set(helpersFor(target).map(({ name }) => name));
}

function helpersFor({ pythonic }: Target): Helper[] {
  return readHelpers("common", pythonic ? "pythonic" : "faithful", "keyed");
}

/** The helpers that `printer` has noted, each after those that it uses itself. */
export function printHelpers(ordered: readonly Definition[], printer: Printer): Block[] {
  const { symbols, imports, target } = printer;
  const blocks: Block[] = [];
  for (const { name, text: source } of helpersFor(target).reverse()) {
    if (!symbols.has(name)) continue;
    let text = source;
    if (name === "Omittable") text = omittableFor(source, target);
    if (name === "_Model") text = modelBase(source, ordered, printer);
    for (const used of namesIn(text)) {
      symbols.add(used);
      if (used.includes(".")) imports.dotted(used);
      // Pydantic needs Python 3.9, so the builtins are generic whatever the target.
      else if (!/^(dict|list|tuple)$/.test(used)) imports.use(used);
    }
    blocks.unshift({ text, spacious: /^(class|def) /.test(text) });
  }
  if (blocks.length === 0 || target.lineLength === HELPER_WIDTH) return blocks;
  if (target.lineLength < HELPER_WIDTH) printer.brokenRules.add("E501");
  return [{ text: "# fmt: off" }, ...blocks, { text: "# fmt: on" }];
}

function omittableFor(source: string, { minor }: Target): string {
  if (minor >= 12) return source.replace(/Omittable: .*/, "type Omittable[T] = T | None");
  return minor >= 10 ? source : source.replace("_T | None", "Optional[_T]");
}

/** `_Model`, with the bases and the settings that these definitions need. */
function modelBase(source: string, ordered: readonly Definition[], printer: Printer): string {
  const { target, symbols, imports, layout } = printer;
  const models = ordered.flatMap((each) =>
    each.kind === "class" && each.role === "record" ? each : [],
  );
  const bases: string[] = [];
  if (symbols.has("_ABSENT")) bases.push("_AbsentOrNull");
  if (models.some((model) => model.parameters.length > 0)) bases.push("_Pickled");
  if (models.some(quotesAnother)) bases.push("_Quoting");
  if (target.baseClass) bases.push(imports.dotted(target.baseClass));

  const settings = [
    `extra="${target.closed ? "forbid" : "allow"}"`,
    "polymorphic_serialization=True",
  ];
  if (ordered.some(({ unit }) => unit?.deferred.size) || isLarge(ordered))
    settings.push("defer_build=True");
  // A type of the user's may be one that Pydantic has no schema for.
  if (target.types.size > 0) settings.push("arbitrary_types_allowed=True");
  // The user's generator would give other keys to the fields that need no alias.
  if (target.baseClass) settings.push("alias_generator=None");
  // The default of a key that is absent is no value of its type.
  if (target.baseClass) settings.push("validate_default=False");
  if (models.some(({ fields }) => fields.some(({ name }) => /^model_(validate|dump)/.test(name)))) {
    settings.push("protected_namespaces=()");
  }

  const [, keywords = "", rest] =
    /^class _Model\(BaseModel, (.*)\):\n.*([\s\S]*)/.exec(source) ?? [];
  const wanted = keywords
    .split(", ")
    .filter((each) => !each.includes("docstrings") || hasFieldDocs(ordered));
  const parents = [...(bases.length > 0 ? bases : ["BaseModel"]), ...wanted];
  const header = layout.layOut(bracketed("call", "(", parents, ")"), "", "class _Model", ":");
  const config = bracketed("call", "ConfigDict(", settings, ")");
  return `${header}\n${layout.layOutLast(config, INDENT, "model_config = ")}${rest}`;
}

/** A model's own name is resolved as soon as it is defined. */
function quotesAnother(model: Definition): boolean {
  let found = false;
  walkDefinition(model, (each) => {
    found ||= each.kind === "reference" && each.target !== model && isForward(each, model);
  });
  return found;
}

/**
 * Pydantic builds a model, with all that it reaches, when the class is defined. In a large module
 * that takes seconds, and along a long chain it overflows the stack, so there it waits for a use.
 */
function isLarge(ordered: readonly Definition[]): boolean {
  if (ordered.length > MAX_EAGER_DEFINITIONS) return true;
  const depths = new Map<Definition, number>();
  return ordered.some((definition) => {
    let depth = 0;
    walkDefinition(definition, (each) => {
      if (each.kind === "reference") depth = Math.max(depth, depths.get(each.target) ?? 0);
    });
    depths.set(definition, depth + 1);
    return depth >= MAX_EAGER_DEPTH;
  });
}
