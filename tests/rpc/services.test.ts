import { readServices } from "@typeferry/model";
import { expect, test } from "vitest";
import { modelOf, modelOfFile } from "../support/read.ts";
import { fixture } from "./generated.ts";

function show(type) {
  if (type.kind === "union") return type.members.map(show).join("|");
  if (type.kind === "array") return `${show(type.element)}[]`;
  if (type.kind === "object") return `{${type.members.map(({ name }) => name)}}`;
  return type.name ?? type.value ?? type.id.split("#").at(-1);
}

function table(model, ...names) {
  const { services, diagnostics } = readServices(model, names);
  const parameter = ({ name, type, optional, rest }) =>
    `${rest ? "..." : ""}${name}${optional ? "?" : ""}: ${show(type)}`;
  return [
    ...services
      .flatMap(({ calls }) => calls)
      .map(
        ({ kind, name, structure, parameters, result }) =>
          `${kind} ${name} ${structure}(${parameters.map(parameter).join(", ")})${result ? `: ${show(result)}` : ""}`,
      ),
    ...diagnostics.map(({ location, message }) => `${location?.line}: ${message.split(", so")[0]}`),
  ];
}

const model = modelOf(`interface Query { text: string }
type Later<T> = T | Promise<T>;
interface Thenable<V> extends PromiseLike<V> {}
export interface Unfit {
  fine(): void;
  listen(callback: (id: number) => void): void;
  first<T>(items: T[]): T;
  watch(): AsyncIterable<number>;
  open(): Promise<{ dispose(): void }>;
  twice(a: string): void; twice(a: number): void;
  version: string;
  settings: { debug: boolean };
  again: Unfit;
  /** @params named */
  all(...ids: number[]): void;
  [Symbol.dispose](): void;
  a: { b(): void };
  "a.b"(): void;
  /** @params id the id */
  typo(id: 1): void;
}
interface Base<T> { get(id: number): Promise<T | undefined> }
export interface Methods extends Base<Query> {
  one(query?: Query): Later<Query[]>;
  either(this: Methods, value: Query | null): Thenable<1>;
  holes: (a: string | undefined, b: Date, c: 1 | undefined, ...d: 2[]) => Promise<void>;
  spread(...all: [a: 1, b?: 2]): never;
  /** @notification */
  events: { /** Says hello. \`@params named\` */ hello(who: string): string };
}
/** @params named */
export interface Named { two(a: 1, b?: 2): 3; /** @params positional */ one(query: Query): 3 }
export namespace Wire {
  export interface Map {
    "text/open": { params: Query };
    "Page.go": { paramsType: [Query?]; returnType: void };
    pair: { params: [x: 1, y: 2]; result: 3; error: string };
    list: { params: 1[]; result: null };
    none: { result: Query };
    "Page.loaded": [Query];
  }
}
export type Computed = Pick<Methods, "get"> & { extra(): 1 };
export interface Reply { body: { result: string } }
export interface Line { from: [1, 2]; to: [3, 4] }`);

test("an interface of methods", () => {
  expect(table(model, "Methods", "Named", "Computed")).toEqual([
    "request get positional(id: number): Query|null",
    "request one whole(query?: Query): Query[]",
    "request either positional(value: Query|null): 1",
    "request holes positional(a: string|null, b: Date, c?: 1, ...d: 2[])",
    "request spread positional(a: 1, b?: 2)",
    "notification events.hello positional(who: string)",
    "request two named(a: 1, b?: 2): 3",
    "request one positional(query: Query): 3",
    "request get positional(id: number): Query|null",
    "request extra positional(): 1",
  ]);
  const [{ calls }, named] = readServices(model, ["Methods", "Named"]).services;
  expect(calls.at(-1).description).toBe("Says hello. `@params named`");
  expect(named.description).toBeUndefined();
});

test("a map of params and results", () => {
  expect(table(model, "Map")).toEqual([
    "notification text/open whole(params: Query)",
    "request Page.go whole(params?: Query)",
    "request pair positional(x: 1, y: 2): 3",
    "request list whole(params: 1[]): null",
    "request none positional(): Query",
    "notification Page.loaded whole(params: Query)",
  ]);
});

test("a member that cannot be a call is left out, with a warning at its line", () => {
  expect(table(model, "Unfit")).toEqual([
    "request fine positional()",
    "request a.b positional()",
    "request typo positional(id: 1)",
    '6: "listen" takes a function',
    '7: "first" is generic',
    '8: "watch" returns a stream',
    '9: "open" returns an object of methods',
    '10: "twice" has several signatures',
    '11: "version" is no method',
    '12: "settings" is no method',
    '13: "again" holds itself',
    '15: "all" has a rest parameter, which cannot go by name',
    '16: "[Symbol.dispose]" has no name to call it by',
    '20: @params needs "positional" or "named", but has "id"',
    '18: "a.b" is the name of an earlier call',
  ]);
});

const mixed = modelOf(`export interface Mixed {
  /**
   * Finds them.
   * @param {number[]} ids - Which ones,
   *   in order.
   * @param [options=1] How.
   * @param options.deep Stays.
   * @returns One for each, or mail a@b.c.
   */
  getMany(ids: (1 | undefined)[], options?: { deep: true; onDone?: () => void }): (2 | undefined)[];
  entry: { params: [1]; result: 2 };
  lastJob: { id: number; result: string };
  corner: [number, number];
  run(job: { id: number; onDone: () => void }): void;
  /** @notification */
  moved: [number];
  log(...all: any): void;
  later(id: Promise<number>): void;
}`);

test("among methods, data is not taken for a call", () => {
  expect(table(mixed, "Mixed")).toEqual([
    "request getMany positional(ids: 1|null[], options?: {deep,onDone}): 2|null[]",
    "request entry positional(arg0: 1): 2",
    "notification moved positional(arg0: number)",
    "request log positional(...all: any[])",
    '12: "lastJob" is no method',
    '13: "corner" is no method',
    '14: "run" takes an object that must hold a function',
    '18: "later" takes a promise',
  ]);
});

test("@param and @returns go to what they describe", () => {
  expect(readServices(mixed, ["Mixed"]).services[0].calls[0]).toMatchObject({
    description: "Finds them.\n@param options.deep Stays.",
    parameters: [
      { description: expect.stringMatching(/^Which ones,\s+in order\.$/) },
      { description: "How." },
    ],
    resultDescription: "One for each, or mail a@b.c.",
  });
});

test("a type that is no service is an error", () => {
  expect(table(model, "Query", "Method").filter((line) => !line.includes('"text"'))).toEqual([
    'undefined: The inputs have no type named "Method".',
    '1: "Query" has no member that can be called.',
  ]);
});

test("without names, the services are the roots that hold only calls", () => {
  const names = readServices(model).services.map(({ name }) => name);
  expect(names).toEqual(["Methods", "Named", "Map", "Computed"]);
});

test("a tRPC router, whose library stays out of the model", () => {
  const router = modelOfFile(fixture("router.ts"));
  expect(
    router.declarations.filter(({ location }) => location.file.includes("node_modules")),
  ).toEqual([]);
  expect(table(router, "AppRouter")).toEqual([
    "query health positional(): ok",
    "query post.byId whole(input: number): Post",
    "query post.list whole(input?: {prefix}): Post[]",
    "mutation post.rename whole(input: {id,title}): {renamed}",
    "mutation post.admin.purge positional()",
    "mutation rich whole(input: {a.t,tags,big,seen}): {a.t,tags,big,seen,again,year}",
    expect.stringMatching(/^query due whole.*\|null\[\]$/),
    expect.stringContaining("query anything whole(input?: any)"),
    expect.stringMatching(/^\d\d: "ticks" is a subscription$/),
  ]);
  expect(readServices(router, ["AppRouter"]).services[0].calls[1].description).toBe("One post.");
});
