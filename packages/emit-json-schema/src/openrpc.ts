import {
  type Call,
  type Diagnostic,
  type Documentation,
  type Emitted,
  type Emitter,
  interpret,
  type MeaningOptions,
  type Member,
  type Model,
  type Parameter,
  readServices,
  type Type,
} from "@typeferry/model";
import { convert } from "./convert.ts";
import { declarationSchema } from "./declaration.ts";
import { Definitions } from "./definitions.ts";
import { duplicateMethod, noService } from "./diagnostics.ts";
import { printDocument } from "./portable.ts";
import type { Context, Schema } from "./schema.ts";

export interface OpenRpcOptions extends MeaningOptions {
  /** The default is every root that holds only calls. */
  services?: readonly string[] | undefined;
  /** Whether an object may have keys that its type does not name. The default is to allow them. */
  extraKeys?: "allow" | "forbid" | undefined;
}

/** The services as an OpenRPC document, whose schemas are of draft-07. */
export const openrpc: Emitter<OpenRpcOptions> = { name: "openrpc", emit };

const NULL: Type = { kind: "primitive", name: "null" };

function emit(source: Model, options: OpenRpcOptions = {}): Emitted {
  const { model, diagnostics: notes } = interpret(source, options);
  const names = options.services?.length ? options.services : undefined;
  const { services, diagnostics } = readServices(model, names);
  if (services.length === 0)
    return { text: "", diagnostics: names ? diagnostics : [noService(model.sources)] };

  const definitions = new Definitions(model, "components/schemas", undefined, componentKey);
  const warnings = new Map<string, Diagnostic>();
  const context: Context = {
    definitions,
    draft07: true,
    closed: options.extraKeys === "forbid",
    location: { file: "", line: 1, column: 1 },
    self: undefined,
    warn: (diagnostic) => void warnings.set(JSON.stringify(diagnostic), diagnostic),
  };
  const methods = new Map<string, object>();
  for (const call of services.flatMap(({ calls }) => calls)) {
    if (methods.has(call.name)) context.warn(duplicateMethod(call.name, call.location));
    else methods.set(call.name, methodObject(call, context));
  }
  const schemas: Record<string, Schema> = Object.create(null);
  for (const definition of definitions.list) {
    definitions.current = definition;
    schemas[definition.name] = definition.schema ?? declarationSchema(definition.type, context);
  }
  const description = services.flatMap((each) => each.description ?? []).join("\n\n");
  const document = {
    openrpc: "1.3.2",
    // The format demands a version, of which the types know nothing.
    info: {
      title: services.map(({ name }) => name).join(", "),
      ...(description && { description }),
      version: "0.0.0",
    },
    methods: [...methods.values()],
    ...(definitions.list.length > 0 && { components: { schemas } }),
  };
  return {
    text: printDocument(document),
    diagnostics: [...notes, ...diagnostics, ...warnings.values()],
  };
}

/** OpenRPC allows only these characters: `Page<User>` becomes `Page_User`. */
function componentKey(name: string): string {
  return /^[\w.-]+$/.test(name) ? name : name.replace(/[^\w.-]+/g, "_").replace(/(?<=.)_$/, "");
}

function methodObject(call: Call, context: Context): object {
  const { name, kind, result, resultDescription: description } = call;
  const { structure, parameters } = asList(call, context);
  context.location = call.location;
  return {
    name,
    ...described(call),
    paramStructure: structure === "positional" ? "by-position" : "by-name",
    params: listedParameters({ ...call, structure, parameters }, context).map((parameter) => ({
      name: parameter.name,
      ...described(parameter),
      ...(!parameter.optional && !parameter.rest && { required: true }),
      ...(parameter.rest && { "x-rest": true }),
      schema: convert(itemOf(parameter), context),
    })),
    ...(kind !== "notification" && {
      result: {
        name: "result",
        ...(description && { description }),
        schema: convert(result ?? NULL, context),
      },
    }),
    // A list of parameters cannot say a union, an index signature or a rest. This says it all.
    "x-params": convert(paramsType(call), context),
    ...((kind === "query" || kind === "mutation") && { "x-trpc": kind }),
  };
}

/** Params that are one array are a rest parameter. */
function asList(call: Call, { definitions }: Context): Pick<Call, "structure" | "parameters"> {
  const [whole] = call.parameters;
  const [type, ...others] = whole ? definitions.alternatives(whole.type) : [];
  if (call.structure !== "whole" || !whole || type?.kind !== "array" || others.length > 0)
    return call;
  return { structure: "positional", parameters: [{ ...whole, type, rest: true }] };
}

function described({ description, deprecated }: Documentation): object {
  return {
    ...(description && { description }),
    ...(deprecated !== undefined && { deprecated: true }),
  };
}

const itemOf = ({ type, rest }: Parameter): Type =>
  rest && type.kind === "array" ? type.element : type;

/** Where one object is the params, its keys are the parameters. Of a union, those of any member. */
function listedParameters(call: Call, { definitions }: Context): (Parameter & Documentation)[] {
  const [whole] = call.parameters;
  if (call.structure !== "whole" || !whole) return call.parameters;
  const shapes = definitions
    .alternatives(whole.type)
    .map((each) =>
      (definitions.membersOf(each) ?? [])
        .filter((member) => member.kind === "property")
        .filter((property) => property.name !== "" && definitions.isData(property)),
    );
  return [...new Set(shapes.flat().map(({ name }) => name))].map((name) => {
    const alike = shapes.flat().filter((property) => property.name === name);
    const isOptional =
      whole.optional ||
      alike.length < shapes.length ||
      alike.some((property) => definitions.mayBeAbsent(property));
    const members = alike.map(({ type }) => type);
    const { optional: _, ...first } = alike[0] as (typeof alike)[number];
    const type: Type = members.length > 1 ? { kind: "union", members } : first.type;
    return { ...first, type, ...(isOptional && { optional: true as const }) };
  });
}

function paramsType({ structure, parameters, location }: Call): Type {
  if (structure === "whole" && parameters[0]) return parameters[0].type;
  if (structure === "positional")
    return { kind: "tuple", elements: parameters.map((each) => ({ ...each, type: itemOf(each) })) };
  const members = parameters.map((each): Member => ({ kind: "property", ...each, location }));
  return { kind: "object", members };
}
