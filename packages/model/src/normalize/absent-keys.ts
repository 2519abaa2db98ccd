import { Graph } from "../graph.ts";
import { typeKey } from "../instances.ts";
import { mapShared, Rewriter, withField } from "../rewrite.ts";
import { bind, substitute } from "../substitute.ts";
import { forEachChild } from "../traverse.ts";
import type { AliasDeclaration, Declaration, ReferenceType, Type } from "../types.ts";
import { instanceName } from "./instance-names.ts";
import { findKeyParameters, type Generic } from "./key-parameters.ts";

/** Instances that lead to further ones are written out this deep. Past it they stay generic. */
const DEEPEST = 4;
const UNDEFINED: Type = { kind: "primitive", name: "undefined" };

/**
 * `Box<string | undefined>` may lack a key that `Box<T>` requires, so it is no instance of `Box`
 * in a language whose generics only substitute types. Each such use gets a declaration of its own.
 */
export function separateAbsentKeys(declarations: Declaration[]): Declaration[] {
  const graph = new Graph({ version: 1, sources: [], roots: [], declarations });
  const candidates = findKeyParameters(declarations, graph, true);
  if (candidates.size === 0) return declarations;
  const keyParameters = findKeyParameters(declarations, graph);

  /** The positions of the arguments that let a key be absent. */
  const loosening = (type: Type): number[] => {
    const positions = type.kind === "reference" && keyParameters.get(type.id);
    if (!positions) return [];
    return (type.arguments ?? []).flatMap((argument, position) =>
      positions.has(position) && graph.includesUndefined(argument) ? [position] : [],
    );
  };
  const isLoosened = (type: Type): type is ReferenceType => loosening(type).length > 0;
  /** `Result<Order, void>` may loosen no key, but programs import it as `ResultOrderVoid`. */
  const isNamedUse = (type: Type): type is ReferenceType => {
    if (type.kind !== "reference" || !candidates.has(type.id)) return false;
    const { typeParameters = [], synthetic } = graph.get(type.id) as Generic;
    const addsUndefined = (argument: Type, position: number): boolean => {
      const fallback = typeParameters[position]?.default;
      return graph.includesUndefined(argument) && !(fallback && graph.includesUndefined(fallback));
    };
    // The copy that ends an endless chain of instances stays generic.
    return !synthetic && (type.arguments ?? []).some(addsUndefined) && !isOpen(type);
  };

  const bodyOf = (use: ReferenceType): Type => {
    let body: Type = use;
    do {
      const current = body as ReferenceType;
      const generic = graph.get(current.id) as Generic;
      const written = generic.kind === "alias" ? generic.type : generic.wire;
      const applied: Type = written
        ? substitute(written, bind(generic.typeParameters, current.arguments))
        : { kind: "object", members: graph.membersOf(current) ?? [] };
      body = generic.kind === "alias" ? applied : substitute(applied, new Map([["this", current]]));
    } while (isLoosened(body) && !body.constraints);
    return body;
  };

  const ids = new Map<string, string>();
  const added: [declaration: AliasDeclaration, depth: number][] = [];
  let depth = 0;
  const declare = (use: ReferenceType, name: () => string, isGeneric: boolean): string => {
    const key = typeKey(use);
    let id = ids.get(key);
    if (id !== undefined) return id;
    const { typeParameters, description } = graph.get(use.id) as Generic;
    id = `${use.id}:instance${ids.size}`;
    ids.set(key, id);
    const declaration: AliasDeclaration = {
      kind: "alias",
      id,
      name: name(),
      location: rewriter.location,
      synthetic: true,
      ...(description !== undefined && { description }),
      ...(isGeneric && { typeParameters: (typeParameters ?? []).map(({ name }) => ({ name })) }),
      type: bodyOf(use),
    };
    added.push([declaration, depth + 1]);
    return id;
  };

  const rewriter: Rewriter = new Rewriter((type) => {
    const positions = loosening(type);
    const isSeparate = positions.length > 0 || isNamedUse(type);
    if (type.kind !== "reference" || !isSeparate) return rewriter.children(type);
    const { arguments: given = [], id, ...rest } = type;
    if (depth < DEEPEST && !isOpen(type)) {
      const use: ReferenceType = { kind: "reference", id, arguments: given };
      return { ...rest, id: declare(use, () => instanceName(use, rewriter.path, graph), false) };
    }
    // A copy of the generic in which those keys are optional. There are only so many of these.
    const generic = graph.get(id) as Generic;
    const parameters = (generic.typeParameters ?? []).map(({ name }, position): Type => {
      const parameter: Type = { kind: "parameter", name };
      if (!positions.includes(position)) return parameter;
      return { kind: "union", members: [parameter, UNDEFINED] };
    });
    const use: ReferenceType = { kind: "reference", id, arguments: parameters };
    const copy = declare(use, () => `${generic.name}Optional`, true);
    return { ...rest, id: copy, arguments: given.map(rewriter.type) };
  });

  // `type Done = Reply<void>` names the instance, and a base needs no name.
  const opened = mapShared(declarations, (declaration) => {
    if (declaration.kind === "interface" && declaration.extends) {
      // The base stays known, for a format in which a child can loosen the keys that it inherits.
      const bases = mapShared(declaration.extends, (base) =>
        isLoosened(base) ? { ...bodyOf(base), conjuncts: [base] } : base,
      );
      return withField(declaration, "extends", bases);
    }
    // With no short name, it is named like any inline type of a variable.
    if (declaration.kind === "variable" && isNamedUse(declaration.type)) {
      const hasName = instanceName(declaration.type, [], graph) !== "";
      return hasName ? declaration : { ...declaration, type: bodyOf(declaration.type) };
    }
    if (declaration.kind !== "alias" || declaration.type.constraints) return declaration;
    if (!isLoosened(declaration.type) && !isNamedUse(declaration.type)) return declaration;
    const key = typeKey(declaration.type);
    if (!declaration.typeParameters) {
      if (ids.has(key)) return declaration;
      ids.set(key, declaration.id);
    }
    return { ...declaration, type: bodyOf(declaration.type) };
  });
  const result = opened.map((declaration) => rewriter.declaration(declaration));
  for (const [declaration, level] of added) {
    depth = level;
    result.push(rewriter.declaration(declaration));
  }
  return result;
}

function isOpen(type: Type): boolean {
  let found = type.kind === "parameter" || type.kind === "this";
  forEachChild(type, (child) => {
    found ||= isOpen(child);
  });
  return found;
}
