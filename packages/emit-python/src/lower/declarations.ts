import {
  bind,
  type Declaration,
  type Diagnostic,
  defaultArguments,
  Graph,
  type Member,
  type Model,
  type ReferenceType,
  substitute,
  type Type,
} from "@typeferry/model";
import { absentByDefault } from "../diagnostics.ts";
import type { Target } from "../options.ts";
import { InlineObjects } from "../pythonic/inline-objects.ts";
import { defineService } from "../services/classes.ts";
import type { Alias, Class, Definition } from "../syntax/tree.ts";
import { constrain, limitKeys } from "./constraints.ts";
import {
  type Context,
  defineAlias,
  defineClass,
  originOf,
  siteOf,
  type UseSite,
} from "./context.ts";
import { docOf } from "./docs.ts";
import { fillEnum, isEnumClass, lowerEnumValues } from "./enums.ts";
import { external } from "./library.ts";
import { fillClass, lowerDict } from "./objects.ts";
import { declareParameters } from "./parameters.ts";
import { findPerUse } from "./per-use.ts";
import { asCallSignature, needsProtocol } from "./protocols.ts";
import { Shapes, type TypeDeclaration } from "./shapes.ts";
import { type Specialization, Specializations } from "./specializations.ts";
import { lowerType } from "./types.ts";
import { defineStatics, defineStub, defineValue } from "./values.ts";

/** The definitions for a model, unnamed, with those of its declarations in the model's order. */
export function lowerModel(model: Model, target: Target, diagnostics: Diagnostic[]): Definition[] {
  const context = createContext(model, target, diagnostics);
  const { declared, shapes, specializations } = context;

  // Every type exists before any is filled, so that a reference never has to be followed.
  const generic = new Set<Declaration>();
  for (const declaration of model.declarations) {
    if (declaration.kind === "function" || declaration.kind === "variable") continue;
    const definition = declare(declaration, context);
    declared.set(declaration.id, definition);
    if (declaration.kind !== "enum") {
      if (specializations.adopt(declaration, definition)) generic.add(declaration);
    } else if (definition.kind === "class") fillEnum(definition, declaration, context);
  }

  for (const declaration of shapes.basesFirst) {
    const definition = declared.get(declaration.id);
    if (!definition) defineValueOf(declaration, context);
    else if (!generic.has(declaration)) fill(definition, declaration, context);
  }
  for (const id of model.narrowed ? model.roots : []) {
    const root = context.graph.get(id);
    if (!generic.has(root) && losesKeysByDefault(root, context.graph))
      context.warn(absentByDefault(root.name, root.location));
  }
  for (const service of target.rpc?.services ?? []) defineService(service, context);
  do {
    for (const work of context.postponed.splice(0)) work();
    specializations.drain((instance) => fillInstance(instance, context));
  } while (context.postponed.length > 0);
  target.dialect.finish(context.definitions);
  return context.definitions;
}

/** As in `interface Reply<T = void> { data: T }`. A Python generic has one set of required keys. */
function losesKeysByDefault(declaration: Declaration, graph: Graph): boolean {
  if (!("typeParameters" in declaration) || !declaration.typeParameters) return false;
  const absent = (type: ReferenceType): number =>
    graph.membersOf(type)?.filter((each) => each.kind === "property" && graph.mayBeAbsent(each))
      .length ?? 0;
  const open: ReferenceType = { kind: "reference", id: declaration.id };
  return (
    absent({ ...open, arguments: defaultArguments(declaration.typeParameters) }) > absent(open)
  );
}

function createContext(model: Model, target: Target, diagnostics: Diagnostic[]): Context {
  const graph = new Graph(model);
  const shapes = new Shapes(model.declarations, graph, target);
  const warned = new Set<string>();
  return {
    graph,
    target,
    dialect: target.dialect,
    shapes,
    specializations: new Specializations(findPerUse(model, { graph, shapes, target }), graph),
    definitions: [],
    declared: new Map(),
    lineages: new Map(),
    hoisted: new Map(),
    enumMembers: new Map(),
    inlineObjects: target.pythonic ? new InlineObjects() : undefined,
    postponed: [],
    // A flattened member is lowered once for each class that has it.
    warn(diagnostic) {
      const key = JSON.stringify(diagnostic);
      if (!warned.has(key)) diagnostics.push(diagnostic);
      warned.add(key);
    },
  };
}

function declare(declaration: Declaration, context: Context): Class | Alias {
  const role = roleOf(declaration, context);
  const origin = originOf(declaration);
  const definition = role
    ? defineClass(context, role, origin, declaration.location)
    : defineAlias(context, origin, declaration.location);
  definition.doc = docOf(declaration);
  return definition;
}

/** Undefined for what becomes an alias. */
function roleOf(declaration: Declaration, context: Context): Class["role"] | undefined {
  const { shapes, target, dialect } = context;
  if (shapes.mapped(declaration)) return undefined;
  if (declaration.kind === "enum") return isEnumClass(declaration, target) ? "enum" : undefined;
  if (declaration.kind === "alias" && declaration.type.kind === "function") {
    return !dialect.dataOnly && needsProtocol(declaration.type) ? "protocol" : undefined;
  }
  const shape = shapes.of(declaration);
  return shape === "dict" ? undefined : shape;
}

function defineValueOf(declaration: Declaration, context: Context): void {
  const origin = originOf(declaration);
  if (declaration.kind === "variable") defineValue(declaration, origin, context);
  if (declaration.kind !== "function" || context.dialect.dataOnly) return;
  const sources = declaration.signatures.map((signature, index) => ({
    ...(index === 0 && declaration),
    signature,
  }));
  defineStub(sources, origin, declaration.location, context);
}

function fill(definition: Class | Alias, declaration: Declaration, context: Context): void {
  const outer = siteOf(context, definition);
  const mapped = context.shapes.mapped(declaration);
  if (definition.kind === "alias" && mapped) definition.value = external(mapped);
  else if (declaration.kind === "enum") {
    if (definition.kind === "alias") definition.value = lowerEnumValues(declaration, outer);
  } else if (declaration.kind === "interface" || declaration.kind === "alias") {
    const { parameters, site } = declareParameters(declaration.typeParameters, outer);
    definition.parameters = parameters;
    const types = declaration.typeParameters?.map(
      ({ name }): Type => ({ kind: "parameter", name }),
    );
    const type: ReferenceType = {
      kind: "reference",
      id: declaration.id,
      ...(types && { arguments: types }),
    };
    fillType(definition, declaration, type, { ...site, self: { type, used: false } }, false);
  }
}

function fillInstance({ definition, declaration, type }: Specialization, context: Context): void {
  definition.doc = docOf(declaration);
  const site = { ...siteOf(context, definition), self: { type, used: false } };
  fillType(definition, declaration, type, site, true);
}

/** `type` is `declaration` with its own parameters, or with the arguments of one instance. */
function fillType(
  definition: Class | Alias,
  declaration: TypeDeclaration,
  type: ReferenceType,
  site: UseSite,
  isInstance: boolean,
): void {
  const { context } = site;
  const { graph, shapes } = context;
  const bases = (declaration.kind === "interface" && declaration.extends) || [];
  const written = declaration.kind === "alias" ? declaration.type : (declaration.wire ?? bases[0]);
  const body =
    written && isInstance
      ? substitute(written, bind(declaration.typeParameters, type.arguments))
      : written;
  const limits = (declaration.kind === "alias" ? declaration.type : declaration).constraints;

  if (definition.kind === "alias") {
    if (shapes.of(declaration) === "dict") {
      const dict = lowerDict(graph.membersOf(type) ?? [], site);
      definition.value = limits ? constrain(dict, limits, site) : dict;
    } else if (body) definition.value = lowerType(body, site);
    return;
  }
  const own = shapes.ownMembers(declaration);
  const all = (): readonly Member[] => graph.membersOf(type) ?? own ?? [];
  if (!own && body?.kind === "function") {
    fillClass(definition, asCallSignature(body, site), site);
  } else if (isInstance) {
    const opaque = bases.filter((base) => !graph.membersOf(base));
    fillClass(definition, { own: all(), bases: opaque, all }, site);
  } else if (declaration.kind === "alias" && body?.kind === "object") {
    fillClass(definition, shapes.intersections.partsOf(body), site);
  } else fillClass(definition, { own: own ?? [], bases, all }, site);
  if (limits) limitKeys(definition, limits, site);
  if (own && definition.role === "record" && definition.origin.kind === "declaration") {
    defineStatics(definition, own, context);
  }
}
