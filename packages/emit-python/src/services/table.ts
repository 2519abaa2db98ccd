import type { Call, Graph, Parameter, Type } from "@typeferry/model";
import { step, type UseSite } from "../lower/context.ts";
import { lowerType } from "../lower/types.ts";
import { NameAllocator } from "../naming/identifiers.ts";
import {
  argumentsOf,
  call,
  display,
  keyword,
  NONE,
  scalar,
  subscript,
  symbol,
  union,
} from "../syntax/build.ts";
import { stringText } from "../syntax/text.ts";
import type { Argument, Class, Expression } from "../syntax/tree.ts";
import { docOfCall } from "./docstrings.ts";
import { parameterNames } from "./groups.ts";
import { richValues, type Step } from "./rich-values.ts";

/** The Python signature of one call, which the clients and the handler share. */
export interface Lowered {
  /** Its entry in the service's table. */
  method: Expression;
  arguments: Argument[];
  /** As a handler gets them. */
  received: Argument[];
  doc: string | undefined;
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
      type: subscript("rpc.Method", [plain(returns)]),
      value: call(target.dialect.rpcMethod, items),
    });
    const given = parameters.map((each, at) =>
      argumentOf(each, names[at] as string, plain(types[at] as Expression), graph),
    );
    return {
      method: { kind: "member", target: this.#definition, name: field },
      arguments: given,
      // Those that are left out at the end are not passed, so only an earlier one can be ABSENT.
      received: given.map((each, at) =>
        each.default && (structure !== "named" || at === given.length - 1)
          ? { name: each.name, type: plain(types[at] as Expression), default: "..." }
          : each,
      ),
      returns: plain(returns),
      doc: docOfCall(source, names),
    };
  }
}

export const isProcedure = ({ kind }: Call): boolean => kind === "query" || kind === "mutation";

/** A signature is for readers and type checkers. What `Annotated` adds is checked from the table. */
function plain(type: Expression): Expression {
  const [held] = argumentsOf(type, "Annotated") ?? [];
  if (held) return plain(held);
  if (type.kind === "union") return union(type.items.map(plain));
  return type.kind === "subscript" ? { ...type, items: type.items.map(plain) } : type;
}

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

function stepText(step: Step | number | boolean): string {
  if (Array.isArray(step)) return `(${step.map(stepText).join(", ")})`;
  if (typeof step === "boolean") return step ? "True" : "False";
  return typeof step === "string" ? stringText(step) : `${step ?? "None"}`;
}

function richOption(type: Type | undefined, graph: Graph): Expression[] {
  const entries = (type ? richValues(graph, type) : []).map(([path, kind]): Expression => {
    const keys = path.map(stepText);
    const label = `(${keys.join(", ")}${keys.length === 1 ? "," : ""}): `;
    return { kind: "labelled", label, items: [scalar(kind)] };
  });
  return entries.length > 0 ? [keyword("rich", display("{}", entries))] : [];
}
