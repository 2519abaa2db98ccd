import {
  type Call,
  type Declaration,
  type Diagnostic,
  qualifiedName,
  type Service,
  type Type,
} from "@typeferry/model";
import { readService } from "./call-tables.ts";
import { type Direction, inOrder, opposite } from "./change.ts";
import type { Comparison } from "./comparison.ts";
import { renamedTo } from "./report/messages.ts";
import { Renames } from "./report/renames.ts";
import { ARRAY, type Field, OBJECT } from "./sets/shapes.ts";
import type { Side } from "./side.ts";

const NULL: Type = { kind: "primitive", name: "null" };

/** Compares `services` call by call. Gives what is wrong with those that the user `named`. */
export function compareServices(
  comparison: Comparison,
  services: ReadonlySet<Declaration>,
  named: readonly Declaration[],
): Diagnostic[] {
  const { old, new: current } = comparison;
  const diagnostics: Diagnostic[] = [];
  for (const before of services) {
    const after = comparison.namesakeOf(before);
    if (!after) continue;
    const [was, is] = [readService(old, before), readService(current, after)];
    // A service that has lost its last call is a change, and no fault of the input.
    const isEmptied = ({ code }: Diagnostic): boolean =>
      code === "empty-service" && was.services.length > 0;
    if (named.includes(before)) diagnostics.push(...is.diagnostics.filter((it) => !isEmptied(it)));
    for (const direction of comparison.directions)
      compareCalls(comparison, qualifiedName(before), direction, was.services[0], is.services[0]);
  }
  return diagnostics;
}

/** In `backward` old clients call a new server, and in `forward` new clients call an old one. */
function compareCalls(
  comparison: Comparison,
  service: string,
  direction: Direction,
  before: Service | undefined,
  after: Service | undefined,
): void {
  const { old, new: current } = comparison;
  const [olds, news] = [callsByName(before), callsByName(after)];
  const [asked, served] = inOrder(direction, olds, news);
  const only = (side: Side, own: Map<string, Call>, other: Map<string, Call>) =>
    [...own.values()]
      .filter(({ name }) => !other.has(name))
      .map((call) => ({ name: call.name, print: printOf(comparison, side, call) }));
  const renames = new Renames(only(old, olds, news), only(current, news, olds));

  for (const [name, call] of asked) {
    const type = `${service}.${name}`;
    const answer = served.get(name);
    if (!answer) {
      const message =
        direction === "backward"
          ? `The method is gone.${renamedTo(renames.of(name))}`
          : "The method is new, and an old server lacks it.";
      comparison.report({ type, direction, message, location: call.location });
      continue;
    }
    const [was, is] = inOrder(direction, call, answer);
    const { location } = is;
    if (was.kind !== is.kind && direction === comparison.directions[0]) {
      const message = `The method was a ${was.kind}, and is now a ${is.kind}.`;
      comparison.report({ type, direction, message, location });
    }
    const [client, server] = inOrder(direction, old, current);
    const params = paramsOf(comparison, [client, call], [server, answer]);
    const root = { name: type, location, isCall: true };
    comparison.compare({ ...root, path: "params" }, direction, ...inOrder(direction, ...params));
    // A client that expects nothing takes any result.
    if (!call.result || answer.kind === "notification") continue;
    const [oldResult, newResult] = [resultOf(old, was), resultOf(current, is)];
    comparison.compare({ ...root, path: "result" }, opposite(direction), oldResult, newResult);
  }
}

function callsByName(service: Service | undefined): Map<string, Call> {
  return new Map(service?.calls.map((call) => [call.name, call]));
}

function printOf({ solver }: Comparison, side: Side, call: Call): string {
  const fields = [declaredParams(side, call), resultOf(side, call)];
  return fields.map(({ set }) => solver.matching.fingerprint(set)).join();
}

function resultOf(side: Side, { result = NULL, location }: Call): Field {
  return { set: side.lowering.lower(result, { location }), optional: false, location };
}

/** What the client sends as `params`, and what the server takes. */
function paramsOf(
  { sets }: Comparison,
  [client, call]: [Side, Call],
  [server, answer]: [Side, Call],
): [Field, Field] {
  const [sent, taken] = [declaredParams(client, call), declaredParams(server, answer)];
  // An empty array or object says the same as no params, and can be shown.
  if (call.structure === answer.structure && call.structure !== "whole") sent.optional = false;
  else if (call.parameters.length === 0) sent.set = sets.never;
  if (answer.parameters.length === 0) {
    const { location } = answer;
    taken.set = sets.union([
      { ...ARRAY, max: 0, location },
      { ...OBJECT, location },
    ]);
  }
  return [sent, taken];
}

function declaredParams(side: Side, call: Call): Field {
  const { parameters, location } = call;
  const optional = parameters.every((each) => each.optional || each.rest);
  return { set: side.lowering.lower(paramsType(call), { location }), optional, location };
}

function paramsType({ structure, parameters, location }: Call): Type {
  if (structure === "whole" && parameters[0]) return parameters[0].type;
  if (structure === "named") {
    const members = parameters.map((each) => ({ ...each, kind: "property" as const, location }));
    return { kind: "object", members };
  }
  const elements = parameters.map((each) =>
    each.rest && each.type.kind === "array" ? { ...each, type: each.type.element } : each,
  );
  return { kind: "tuple", elements };
}
