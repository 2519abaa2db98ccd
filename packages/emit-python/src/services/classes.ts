import type { Call, Service } from "@typeferry/model";
import { type Context, defineClass, siteOf } from "../lower/context.ts";
import { docOf } from "../lower/docs.ts";
import { pascalCase } from "../naming/identifiers.ts";
import { display, NONE, reference, subscript, symbol, text, union } from "../syntax/build.ts";
import type { Argument, Class, Def, Expression } from "../syntax/tree.ts";
import { attributeNames, type Group, groupCalls, isGroup } from "./groups.ts";
import { someType } from "./prepare.ts";
import { isProcedure, type Lowered, MethodTable } from "./table.ts";

/** The public methods of `rpc.Client`. */
const CLIENT_METHODS = ["close", "wait_closed"];
const SELF: Argument = { name: "self" };

/** What defining the classes of one service keeps track of. */
interface Builder {
  context: Context;
  service: Service;
  calls: Map<Call, Lowered>;
  /** The modules that signatures name, which no attribute may hide. */
  modules: string[];
}

/** Defines a service's two clients, and unless it is a tRPC router, its handler and its server. */
export function defineService(service: Service, context: Context): void {
  const builder: Builder = {
    context,
    service,
    calls: new Map(),
    modules: modulesOf(service, context),
  };
  const root = groupCalls(service.calls);
  const table = newClass(builder, `_${service.name}`, "service", true);
  const methods = new MethodTable(table, siteOf(context, table));
  const addAll = (group: Group, path: string[]): void => {
    for (const [name, member] of named(group, builder.modules)) {
      if (isGroup(member)) addAll(member, [...path, name]);
      else builder.calls.set(member, methods.add(member, [...path, name]));
    }
  };
  addAll(root, []);

  for (const isAsync of [false, true]) defineClient(builder, root, isAsync).doc = docOf(service);
  if (service.calls.some(isProcedure)) return;
  const handler = defineHandler(builder, root);
  handler.doc = `What \`${service.name}Server\` calls. Each method may be plain or async.`;
  const server = newClass(builder, `${service.name}Server`, "service", false);
  server.doc = "Answers JSON-RPC 2.0 from a handler, as an ASGI app or on stdio.";
  server.bases.push(subscript("rpc.Server", [reference(handler)]));
  server.fields.push({ name: "_methods", value: reference(table) });
}

function modulesOf({ calls }: Service, { target }: Context): string[] {
  const hasPattern = calls
    .flatMap(({ parameters, result }) => [
      ...parameters.map(({ type }) => type),
      ...(result ? [result] : []),
    ])
    .some((type) => someType(type, (each) => each.kind === "library" && each.name === "RegExp"));
  const mapped = [...target.types.values()].flatMap((path) => /^\w+(?=\.)/.exec(path) ?? []);
  return ["rpc", "builtins", ...mapped, ...(hasPattern ? ["re", "typing"] : [])];
}

function named(group: Group, taken: string[]): [string, Call | Group][] {
  const names = attributeNames(group, taken);
  return Array.from(group.members.values(), (member, at) => [names[at] as string, member]);
}

/** It is named like a declaration beside the service. A synthetic one yields to the user's names. */
function newClass(
  { context, service }: Builder,
  name: string,
  role: Class["role"],
  isSynthetic: boolean,
): Class {
  const { location } = service.declaration;
  const definition = defineClass(
    context,
    role,
    {
      kind: "declaration",
      declaration: {
        kind: "interface",
        id: `\0service ${context.definitions.length}`,
        name,
        location,
        members: [],
        ...(isSynthetic && { synthetic: true }),
      },
    },
    location,
  );
  definition.ofService = true;
  return definition;
}

const stemOf = ({ service }: Builder, { path }: Group): string =>
  service.name + path.map(pascalCase).join("");

function defineClient(builder: Builder, group: Group, isAsync: boolean): Class {
  const isRoot = group.path.length === 0;
  const prefix = isAsync ? "Async" : "";
  const client = newClass(builder, `${prefix}${stemOf(builder, group)}Client`, "service", !isRoot);
  client.bases.push(symbol(`rpc.${prefix}${isRoot ? "Client" : "Group"}`));
  const taken = [...builder.modules, ...(isRoot ? CLIENT_METHODS : [])];
  client.methods = named(group, taken).map(([name, member]): Def => {
    if (!isGroup(member)) return clientMethod(name, member, builder, isAsync);
    const inner = reference(defineClient(builder, member, isAsync));
    return { ...property(name, inner), result: { kind: "apply", items: [inner, text("self")] } };
  });
  return client;
}

function property(name: string, returns: Expression): Def {
  return { name, decorators: ["property"], parameters: [], arguments: [SELF], returns };
}

function clientMethod(name: string, call: Call, { calls }: Builder, isAsync: boolean): Def {
  const { method, arguments: given, returns, doc } = calls.get(call) as Lowered;
  let timeout = "timeout";
  while (given.some((each) => each.name.replace("*", "") === timeout)) timeout = `call_${timeout}`;
  const values = display(
    "[]",
    given.map((each) => text(each.name)),
  );
  return {
    name,
    async: isAsync,
    decorators: [],
    parameters: [],
    arguments: [
      SELF,
      ...given,
      ...(call.parameters.at(-1)?.rest ? [] : [{ name: "*" }]),
      { name: timeout, type: union([symbol("float"), NONE]), optional: true },
    ],
    returns,
    doc,
    result: {
      kind: "apply",
      items: [text(`${isAsync ? "await " : ""}self._call`), method, values, text(timeout)],
    },
  };
}

function defineHandler(builder: Builder, group: Group): Class {
  const name = `${stemOf(builder, group)}Handler`;
  const handler = newClass(builder, name, "protocol", group.path.length > 0);
  handler.methods = named(group, builder.modules).map(([attribute, member]): Def => {
    if (isGroup(member)) return property(attribute, reference(defineHandler(builder, member)));
    const { received: given, returns, doc } = builder.calls.get(member) as Lowered;
    // Arguments are passed by position, so a handler may name them as it likes.
    const fixed = given.filter((each) => !each.name.startsWith("*"));
    const slash = fixed.length > 0 ? [{ name: "/" }] : [];
    return {
      name: attribute,
      decorators: [],
      parameters: [],
      arguments: [SELF, ...fixed, ...slash, ...given.slice(fixed.length)],
      returns: union([returns, subscript("Awaitable", [returns])]),
      doc,
    };
  });
  return handler;
}
