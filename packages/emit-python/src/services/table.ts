import type { Call, Graph, Parameter, Type } from "@typeferry/model";
import { step, type UseSite } from "../lower/context.ts";
import { lowerType } from "../lower/types.ts";
import { NameAllocator } from "../naming/identifiers.ts";
import { call, display, keyword, NONE, scalar, subscript, symbol, union } from "../syntax/build.ts";
import { stringText } from "../syntax/text.ts";
import type { Argument, Class, Expression } from "../syntax/tree.ts";
import { parameterNames } from "./groups.ts";
import { richValues } from "./rich-values.ts";

/** What the clients and the handler all say of one call. */
export interface Lowered {
  /** Its entry in the service's table. */
  method: Expression;
  arguments: Argument[];
  returns: Expression;
}

/** The class that holds an `rpc.Method` for each call: all that the runtime knows of a service. */
export class MethodTable {
  readonly #definition: Class;
  readonly #site: UseSite;
  readonly #names = new NameAllocator(() => false);

  constructor(definition: Class, site: UseSite) {
    this.#definition = definition;
    this.#site = site;
  }

  /** `attributes` lead from a handler to its method for the call. */
  add(source: Call, attributes: string[]): Lowered {
    const { name, kind, structure, parameters, result } = source;
    const site = step(this.#site, name, source.location);
    const { graph, target } = site.context;
    const names = parameterNames(source);
    const types = parameters.map((each) => lowerType(itemOf(each), step(site, each.name)));
    const returns = result ? lowerType(result, step(site, "Result")) : NONE;

    const params = parameters.map((each, at) => describe(each, types[at] as Expression, graph));
    const items = [scalar(name)];
    if (params.length > 0 || result) items.push(display("[]", params));
    if (result) items.push(returns);
    if (structure !== "positional") items.push(keyword("structure", scalar(structure)));
    if (kind !== "request") items.push(keyword("kind", scalar(kind)));
    const handler = attributes.join(".");
    if (isProcedure(source)) items.push(...richOption(parameters[0]?.type, graph));
    else if (handler !== name) items.push(keyword("handler", scalar(handler)));

    const field = this.#names.claim(attributes.join("_").toUpperCase());
    this.#definition.fields.push({
      name: field,
      type: subscript("rpc.Method", [returns]),
      value: call(target.dialect.rpcMethod, items),
    });
    return {
      method: { kind: "member", target: this.#definition, name: field },
      arguments: parameters.map((each, at) =>
        argumentOf(each, names[at] as string, types[at] as Expression, graph),
      ),
      returns,
    };
  }
}

export const isProcedure = ({ kind }: Call): boolean => kind === "query" || kind === "mutation";

const itemOf = ({ type, rest }: Parameter): Type =>
  rest && type.kind === "array" ? type.element : type;

/** If None is one of its values, it cannot also mean that the argument is left out. */
function takesNull({ type }: Parameter, graph: Graph): boolean {
  return graph
    .alternatives(type)
    .some((each) =>
      each.kind === "primitive"
        ? ["null", "any", "unknown"].includes(each.name)
        : each.kind === "unresolved",
    );
}

function describe(parameter: Parameter, type: Expression, graph: Graph): Expression {
  const { name, optional, rest } = parameter;
  const flags = Object.entries({
    optional,
    nullable: optional && takesNull(parameter, graph),
    rest,
  });
  const set = flags.flatMap(([flag, isSet]) => (isSet ? keyword(flag, scalar(true)) : []));
  return call("rpc.Param", [scalar(/^[[{]/.test(name) ? "params" : name), type, ...set]);
}

function argumentOf(parameter: Parameter, name: string, type: Expression, graph: Graph): Argument {
  if (parameter.rest) return { name: `*${name}`, type };
  if (!parameter.optional) return { name, type };
  if (!takesNull(parameter, graph)) return { name, type: union([type, NONE]), optional: true };
  return { name, type: union([type, symbol("rpc.Absent")]), default: "rpc.ABSENT" };
}

function richOption(type: Type | undefined, graph: Graph): Expression[] {
  const entries = (type ? richValues(graph, type) : []).map(([path, kind]): Expression => {
    const keys = path.map((key) => (key === null ? "None" : stringText(key)));
    const label = `(${keys.join(", ")}${keys.length === 1 ? "," : ""}): `;
    return { kind: "labelled", label, items: [scalar(kind)] };
  });
  return entries.length > 0 ? [keyword("rich", display("{}", entries))] : [];
}
