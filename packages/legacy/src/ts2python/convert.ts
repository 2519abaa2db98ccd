import { restoreInlineTypes } from "@typeferry/emit-json";
import { python } from "@typeferry/emit-python";
import {
  type Declaration,
  type Diagnostic,
  type EnumDeclaration,
  type LiteralType,
  type Model,
  qualifiedName,
  type VariableDeclaration,
} from "@typeferry/model";
import { gapsIn } from "@typeferry/pipeline";
import { nameAsTs2python } from "./inline-objects.ts";
import type { Settings } from "./settings.ts";

/** The first `__all__` of a module. Only the header and imports stand above it. */
const EXPORT_LIST = /\n\n__all__ = (?:\(\)|\[[^\]]*\])/;

/** The Python for a model, with ts2python's names. */
export function convert(
  read: Model,
  settings: Settings,
): { text: string; diagnostics: Diagnostic[] } {
  const documented = restoreInlineTypes(settings.comments ? read : withoutComments(read));
  const declarations = settings.enums
    ? documented.declarations
    : documented.declarations.flatMap((each) => (each.kind === "enum" ? asConstants(each) : each));
  const plain = { ...documented, declarations: yieldToNamespaces(declarations, settings.enums) };
  const { model, places } = nameAsTs2python(plain, settings.style);
  const enums = settings.enums ? "class" : "literal";
  const emitted = python.emit(model, {
    ...settings.emitter,
    enums,
    placements: places,
    schemaTags: false,
  });
  const text = settings.exportList ? emitted.text : emitted.text.replace(EXPORT_LIST, "");
  return { text, diagnostics: [...gapsIn(read), ...(emitted.diagnostics ?? [])] };
}

const COMMENT_KEYS = new Set(["description", "trailingComment", "deprecated", "examples"]);

function withoutComments(model: Model): Model {
  const strip = (node: unknown): unknown => {
    if (Array.isArray(node)) return node.map(strip);
    if (typeof node !== "object" || node === null) return node;
    // A `default` beside a location is a tag, and any other is that of a type parameter.
    const isComment = (key: string): boolean =>
      COMMENT_KEYS.has(key) || (key === "default" && "location" in node);
    const kept = Object.entries(node).filter(([key]) => !isComment(key));
    return Object.fromEntries(
      kept.map(([key, each]) => [key, key === "value" ? each : strip(each)]),
    );
  };
  return strip(model) as Model;
}

/** The enum stays, for the types that refer to it, beside a namespace of its members. */
function asConstants(declaration: EnumDeclaration): Declaration[] {
  const { id, name, namespace = [], location } = declaration;
  const constants = declaration.members.flatMap(({ value, ...member }): VariableDeclaration[] => {
    if (value === undefined) return [];
    const type: LiteralType = { kind: "literal", value };
    const place = { id: `${id} .${member.name}`, namespace: [...namespace, name], location };
    return [{ ...member, ...place, kind: "variable", constant: true, type, value }];
  });
  return [declaration, ...constants];
}

/** Of an alias and a namespace with one name, ts2python keeps the namespace. */
function yieldToNamespaces(declarations: Declaration[], enumsAreClasses: boolean): Declaration[] {
  const holders = new Set(declarations.map(({ namespace }) => namespace?.join(".")));
  return declarations.map((each) => {
    const isAlias = each.kind === "alias" || (each.kind === "enum" && !enumsAreClasses);
    return isAlias && holders.has(qualifiedName(each)) ? { ...each, name: `${each.name}_` } : each;
  });
}
