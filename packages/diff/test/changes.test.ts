import { diffModels } from "@typeferry/diff";
import { expect, test } from "vitest";
import { modelOf } from "../../../tests/support/read.ts";
import { readRoots, wrongVerdicts } from "../../../tests/validation/verdicts.ts";
import { CASES } from "./cases.ts";

const models = readRoots(CASES.flatMap((row) => row.slice(0, 2))).map((it) => it.model);
const changesOf = (at) => diffModels(models[2 * at], models[2 * at + 1], CASES[at][2]).changes;

const lineOf = ({ breaking, path, message, example }) =>
  `${breaking ? "" : "note "}${path}: ${message} ${JSON.stringify(example) ?? ""}`.trimEnd();

test.each(CASES.map((row, at) => [...row, at]))("%s to %s with %j", (_, __, ___, lines, at) => {
  const expected = lines.map((it) => (typeof it === "string" ? it : expect.stringMatching(it)));
  expect(changesOf(at).map(lineOf)).toEqual(expected);
});

test.each(["runtime", "pydantic", "ajv"])("%s gives each example its verdicts", (validator) => {
  const jobs = CASES.flatMap(([before, , { direction: _, ...options }], at) =>
    changesOf(at)
      .filter((change) => "example" in change)
      .flatMap(({ example, direction }) => {
        const taker = direction === "backward" ? 0 : 1;
        const job = { name: before, validator, options, accept: [], reject: [] };
        return [
          { ...job, model: models[2 * at + taker], accept: [example] },
          { ...job, model: models[2 * at + 1 - taker], reject: [example] },
        ];
      }),
  );
  expect(wrongVerdicts(jobs)).toEqual([]);
});

const compare = (before, after, options) =>
  diffModels(modelOf(before), modelOf(after), options).changes;

test("a change in a base or a shared type is told once, at the type that declares it", () => {
  const source = (id, kinds) => `
    export interface List { items: (A | B)[]; kind?: Kind }
    export interface A extends Base { a: Kind }
    export interface B extends Base { b: 1 }
    export interface Base { id${id}: string }
    export type Patch = Pick<Base, "id">;
    export type Kind = ${kinds};
    export interface Apart { id?: string }`;
  const changes = compare(source("?", "1 | 2"), source("", "1"));
  expect(changes.map((it) => [it.type, it.path, it.location.line, it.roots.toSorted()])).toEqual([
    ["Base", "id", 5, ["A", "B", "Base", "List", "Patch"]],
    ["Kind", "", 7, ["A", "Kind", "List"]],
  ]);
});

test("a root that is gone breaks, and one that has only moved does not", () => {
  const before = `export interface Order { id: 1; to: Address }
    export interface Address { zip: 1 }
    export type Unused = string[];`;
  const after = {
    "main.ts": `import type { Address } from "./address";\nexport interface Purchase { to: Address; id: 1 }`,
    "address.ts": "export interface Address { zip: 1 }",
  };
  expect(compare(before, after).map(({ type, message }) => `${type}: ${message}`)).toEqual([
    'Order: The type is gone. Was it renamed to "Purchase"?',
    "Unused: The type is gone.",
  ]);
});

test("a long cycle in which every type changes is neither deep nor quadratic", () => {
  const ring = (type) =>
    Array.from(
      { length: 3000 },
      (_, n) => `export interface T${n} { v: ${type}; next?: T${(n + 1) % 3000} }`,
    );
  const [before, after] = ["1 | 2", "1"].map((type) => modelOf(ring(type).join("\n")));
  for (const roots of [[], ["T0"]]) {
    const { changes } = diffModels(before, after, { roots });
    expect(changes.filter(({ example }) => example)).toHaveLength(3000);
    expect(changes.filter((it) => it.roots[0] === (roots[0] ?? it.type))).toHaveLength(3000);
  }
});

const SHOP = `
  interface Order { id: number; status: "open" | "paid" }
  export interface Shop {
    getOrder(id: number): Promise<Order>;
    search(query: { text: string }): string[];
    ping(): void;
    admin: { reindex(full?: boolean): number };
  }`;

// biome-ignore format: it is a table.
test.each([
  ['| "paid"', "", []],
  ['"paid"', '"paid" | "lost"', ['forward Order status: It now also takes "lost". {"id":0,"status":"lost"}']],
  ["(id: number)", "(key: number | string, deep?: boolean)", []],
  ["(id: number)", "(id: string)", ["backward Shop.getOrder params[0]: The type changed from number to string. [0]"]],
  ["full?", "full", ["backward Shop.admin.reindex params: The number of items changed from 0–1 to 1. []"]],
  ["text: string", "text: string; page: 1", ['backward Shop.search params.page: The key is new, and required. {"text":""}']],
  ["ping(): void", "ping(options?: { a: 1 }): string; added(): void", []],
  ["ping()", "ping(options: { a: 1 })", ["backward Shop.ping params: The call now needs params."]],
  ["string[]", "void", ["forward Shop.search result: The type changed from string[] to null. null"]],
  ["ping()", "users: { list(): 1 }; ping()", []],
  ["search", "find", ['backward Shop.search : The method is gone. Was it renamed to "find"?']],
  ["ping()", "/** @notification */ ping()", ["backward Shop.ping : The method was a request, and is now a notification."]],
])("a service in which %s becomes %s", (old, changed, lines) => {
  const [before, after] = [SHOP, SHOP.replace(old, changed)].map((text) => modelOf(text));
  const { changes } = diffModels(before, after, { services: ["Shop"] });
  expect(changes.map((it) => `${it.direction} ${it.type} ${lineOf(it)}`)).toEqual(lines);
  expect(diffModels(before, after, { roots: ["Shop"] }).changes).toEqual(changes);
});

test("forward, new clients call an old server", () => {
  const after = SHOP.replace("ping()", "pong()").replace("(id: number)", "(id: number | null)");
  const changes = compare(SHOP, after, { services: ["Shop"], direction: "forward" });
  expect(changes.map(({ type }) => type)).toEqual(["Shop.getOrder", "Shop.pong"]);
});

const linesOf = (changes) => changes.map((it) => `${it.direction} ${it.type} ${lineOf(it)}`);

test("a map of calls or of events is no data, and nor is a part of one", () => {
  const source = (result, more, event) => `
    export interface Users { "users/get": { params: { id: 1 }; result: ${result} }; ${more} }
    export interface All extends Users { ping: { params: []; result: 1 } }
    export interface Events { "Page.loaded": [{ at: 1 }]; ${event} }
    export interface Points { "top.left": [number, number]; ${event} }`;
  const after = source("1", '"users/add": { params: []; result: 1 }', '"Page.closed": []');
  expect(compare(source("1 | 2", "", ""), after).map(({ type }) => type)).toEqual(["Points"]);
  expect(linesOf(compare(after, source("1 | 2", "", "")))).toEqual([
    "forward All.users/get result: It now also takes 2. 2",
    "backward All.users/add : The method is gone.",
    "backward Events.Page.closed : The method is gone.",
    'backward Points note ["Page.closed"]: The key is gone.',
  ]);
});

test("data beside the calls of a root is still compared", () => {
  const source = (size) => `export interface Props { style: { size: ${size} }; click(): void }`;
  expect(compare(source("1 | 2"), source("1")).map(({ path }) => path)).toEqual(["style.size"]);
});

test("a method of a common name and look in another group is no rename", () => {
  const source = (group) =>
    `export interface Api { ${group}: { enable(): void; disable(): void } }`;
  const messages = compare(source("database"), source("bluetooth")).map((it) => it.message);
  expect(messages).toEqual(["The method is gone.", "The method is gone."]);
});
