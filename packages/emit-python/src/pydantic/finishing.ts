import { isSubtype } from "../generics/bounds.ts";
import { cycles } from "../order/components.ts";
import { argumentsOf, call, keyOf, keyword, NONE, scalar, symbol, union } from "../syntax/build.ts";
import type { Class, Definition, Expression, Field } from "../syntax/tree.ts";
import { contains, walkDefinition } from "../syntax/walk.ts";
import { withMetadata } from "./metadata.ts";

/** What depends on how the other definitions turned out. */
export function finishModels(definitions: readonly Definition[]): void {
  const applied = new Set<Class>();
  for (const definition of definitions) {
    const bases = definition.kind === "class" ? definition.bases : [];
    walkDefinition(definition, (each) => {
      if (each.kind !== "reference" || each.items.length === 0 || bases.includes(each)) return;
      if (each.target.kind === "class") applied.add(each.target);
    });
    if (definition.kind === "class") for (const field of definition.fields) excuseOverride(field);
  }
  const models = definitions.filter((each) => each.kind === "class");
  if (hasFieldDocs(definitions) && models.some((each) => each.parameters.length > 0)) {
    models.forEach(describeFields);
  }
  copyRecursiveSchemas(definitions);
  for (const generic of applied) {
    const inherits = generic.bases.some((base) => base.kind === "reference");
    if (inherits || generic.fields.some(isAliasedOrOptional))
      generic.bases.push(symbol("_Applied"));
  }
}

/**
 * Pydantic writes the name of a `TypeAliasType` into the schema of its value. A recursive model hands
 * out its own schema, which is then spoilt for later models, so an alias of one takes a copy.
 */
function copyRecursiveSchemas(definitions: readonly Definition[]): void {
  const synonyms = definitions.flatMap((alias) => {
    if (alias.kind !== "alias") return [];
    const chain = new Set<Definition>([alias]);
    for (const each of chain) {
      if (each.kind !== "alias") return { alias, model: each };
      const [held = each.value] = argumentsOf(each.value, "Annotated") ?? [];
      if (held.kind === "reference") chain.add(held.target);
    }
    return [];
  });
  const named = synonyms.map(({ model }) => model);
  const recursive = new Set(cycles<Definition>(named, definitionsIn).flat());
  for (const { alias, model } of synonyms) {
    if (recursive.has(model)) alias.objectMetadata = [symbol("_COPY")];
  }
}

function definitionsIn(definition: Definition): Definition[] {
  const found: Definition[] = [];
  walkDefinition(definition, (each) => {
    if (each.kind === "reference") found.push(each.target);
  });
  return found;
}

export function hasFieldDocs(definitions: readonly Definition[]): boolean {
  return definitions.some(
    (each) => each.kind === "class" && each.role === "record" && each.fields.some(({ doc }) => doc),
  );
}

/**
 * Pydantic reads the fields' docstrings from the source. For `Box[str]` it looks at the line that
 * applies the generic, and can fail there, so the fields of a generic are described outright.
 */
function describeFields(model: Class): void {
  if (model.role !== "record") return;
  const isGeneric = model.parameters.length > 0;
  if (isGeneric || (model.fields.some((field) => field.doc) && inheritsGeneric(model))) {
    model.keywords.push(keyword("use_attribute_docstrings", scalar(!isGeneric)));
  }
  for (const field of isGeneric ? model.fields : []) {
    if (!field.doc || !field.type) continue;
    const text = scalar(field.doc.replace(/\p{Cs}/gu, "\ufffd"));
    field.type = withMetadata(field.type, [call("Field", [keyword("description", text)])]);
  }
}

function inheritsGeneric(model: Class): boolean {
  const ancestors = new Set([model]);
  for (const { bases } of ancestors) {
    for (const base of bases) {
      if (base.kind !== "reference" || base.target.kind !== "class") continue;
      if (base.items.length > 0) return true;
      ancestors.add(base.target);
    }
  }
  return false;
}

function isAliasedOrOptional({ type, value }: Field): boolean {
  if (value !== undefined && value.kind !== "call") return true;
  return !!type && contains(type, (each) => each.kind === "labelled" && each.label === "alias=");
}

/**
 * TypeScript compares types by structure, and takes `Dog[]` for `Animal[]`. mypy does neither, and
 * pyright objects to a required field in place of an optional one.
 */
function excuseOverride(field: Field): void {
  const { overrides = [], type } = field;
  if (overrides.length === 0 || !type) return;
  const fits = (base: Field): boolean =>
    !base.overrides?.length &&
    base.type !== undefined &&
    isSubtype(visible(type), visible(base.type));
  const isSame = (base: Field): boolean =>
    !base.pragma && base.type !== undefined && keyOf(base.type) === keyOf(type);
  if (!overrides.every((base) => fits(base) || isSame(base))) {
    field.pragma = "type: ignore[assignment, unused-ignore]";
  } else if (!field.value && overrides.some((base) => base.value)) {
    field.pragma = "pyright: ignore[reportGeneralTypeIssues]";
  }
}

/** The type as checkers see it. */
function visible(type: Expression): Expression {
  const [held = type] = argumentsOf(type, "Annotated") ?? [];
  const present = argumentsOf(held, "Omittable");
  return present ? union([...present, NONE]) : held;
}
