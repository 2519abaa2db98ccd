import {
  type AliasDeclaration,
  type Declaration,
  type Documentation,
  type EnumDeclaration,
  type EnumMember,
  Graph,
  type Model,
  qualifiedName,
  Rewriter,
  type Type,
  type VariableDeclaration,
} from "@typeferry/model";
import { knownValue } from "../lower/values.ts";

/**
 * Makes an enum of `type Kind = 1 | 2` and the constants that name its values, which stand in
 * `namespace Kind` or in `const Kind = { … } as const`. Every value of the union must have a name.
 */
export function enumsFromConstants(model: Model): Model {
  const constants = new Map<string, VariableDeclaration[]>();
  for (const each of model.declarations) {
    if (each.kind !== "variable") continue;
    const isTable = typeof each.value === "object";
    const key = keyOf(each, isTable ? qualifiedName(each) : (each.namespace?.join(".") ?? ""));
    constants.set(key, [...(constants.get(key) ?? []), each]);
  }
  if (constants.size === 0) return model;

  const graph = new Graph(model);
  const enums = new Map<string, EnumDeclaration>();
  const absorbed = new Set<string>();
  for (const alias of model.declarations) {
    if (alias.kind !== "alias" || alias.typeParameters) continue;
    const sources = constants.get(keyOf(alias, qualifiedName(alias)));
    const values = sources && valuesOf(alias, graph);
    if (!values) continue;
    const fitting = sources.filter((source) => {
      const members = membersOf(source);
      return members.length > 0 && members.every(({ value }) => values.has(value));
    });
    const members = fitting.flatMap(membersOf);
    if (new Set(members.map(({ value }) => value)).size < values.size) continue;
    const { kind: _kind, type: _type, ...rest } = alias;
    const description =
      alias.description ?? fitting.find((each) => !isScalar(knownValue(each)))?.description;
    enums.set(alias.id, { ...rest, ...(description && { description }), kind: "enum", members });
    for (const { id } of fitting) absorbed.add(id);
  }
  if (enums.size === 0) return model;

  const rewriter = memberRewriter([...enums.values()]);
  return {
    ...model,
    roots: model.roots.filter((id) => !absorbed.has(id)),
    declarations: model.declarations
      .filter(({ id }) => !absorbed.has(id))
      .map((each) => enums.get(each.id) ?? rewriter.declaration(each)),
  };
}

function keyOf({ location }: Declaration, name: string): string {
  return `${name} ${location.file}`;
}

function isScalar(value: unknown): value is string | number {
  return typeof value === "string" || typeof value === "number";
}

function valuesOf({ type }: AliasDeclaration, graph: Graph): Set<unknown> | undefined {
  const values = graph
    .alternatives(type)
    .map((each) =>
      each.kind === "literal" && !each.member && !each.constraints ? each.value : undefined,
    );
  return !type.constraints && values.length > 0 && values.every(isScalar)
    ? new Set(values)
    : undefined;
}

/** The members that one constant gives: itself, or the entries of its object. */
function membersOf(variable: VariableDeclaration): EnumMember[] {
  const value = knownValue(variable);
  if (isScalar(value)) return [{ ...documentationOf(variable), name: variable.name, value }];
  if (typeof value !== "object" || value === null || Array.isArray(value)) return [];
  const { type } = variable;
  const written = new Map(
    type.kind === "object"
      ? type.members.map((each) => ["name" in each ? each.name : "", each])
      : [],
  );
  const members = Object.entries(value).flatMap(([name, held]) =>
    isScalar(held) ? { ...documentationOf(written.get(name) ?? {}), name, value: held } : [],
  );
  return members.length === Object.keys(value).length ? members : [];
}

function documentationOf({
  description,
  deprecated,
  trailingComment,
}: Documentation): Documentation {
  return {
    ...(description !== undefined && { description }),
    ...(deprecated !== undefined && { deprecated }),
    ...(trailingComment !== undefined && { trailingComment }),
  };
}

/** Makes `typeof Kind.File` a member of the new enum. */
function memberRewriter(enums: EnumDeclaration[]): Rewriter {
  const byName = new Map(enums.map((each) => [each.name, each]));
  const rewriter: Rewriter = new Rewriter((type): Type => {
    if (type.kind !== "literal") return rewriter.children(type);
    const [, owner = "", name] = /^typeof (?:.*\.)?(\w+)\.(\w+)$/.exec(type.written ?? "") ?? [];
    const declaration = byName.get(owner);
    const member = declaration?.members.find(
      (each) => each.name === name && each.value === type.value,
    );
    return declaration && member
      ? { ...type, member: { enum: declaration.id, name: member.name } }
      : type;
  });
  return rewriter;
}
