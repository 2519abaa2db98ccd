import { createRequire } from "node:module";
import { join } from "node:path";
import { generate, resolveOptions, Session } from "@typeferry/pipeline";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { project } from "../support/project.ts";
import { fixture, SERVICES } from "./generated.ts";

const require = createRequire(import.meta.url);
const { $schema: _, ...metaSchema } = require("@open-rpc/meta-schema").openrpcDocument;

// The meta-schema refers to a copy of draft-07 by an address that Ajv would have to fetch.
const draft07 = "http://json-schema.org/draft-07/schema";
const isOpenRpc = new Ajv({ strict: false, validateFormats: false }).compile(
  JSON.parse(
    JSON.stringify(metaSchema).replace(
      /(?<="\$ref":")https:\/\/meta\.json-schema\.tools\/?(#[^"]*)?/g,
      (_, pointer) => (pointer ? `${draft07}#/properties/$ref` : draft07),
    ),
  ),
);

async function documentOf(input, ...services) {
  const options = { inputs: [input], services, outputs: [{ format: "openrpc" }] };
  const { outputs, diagnostics } = await generate(options);
  return outputs[0] ? JSON.parse(outputs[0].text) : diagnostics;
}

test.each(Object.entries({ ...SERVICES, awkward: [fixture("awkward.ts"), "Awkward"] }))(
  "the document of %s passes the meta-schema, and its references resolve",
  async (_, [input, ...services]) => {
    const document = await documentOf(input, ...services);
    expect(isOpenRpc(document), JSON.stringify(isOpenRpc.errors)).toBe(true);
    expect(
      isOpenRpc({
        ...document,
        methods: [{ name: "a", params: [{ name: "a", schema: { type: 1 } }] }],
      }),
    ).toBe(false);
    const keys = Object.keys(document.components?.schemas ?? {});
    expect(keys.filter((key) => !/^[\w.-]+$/.test(key))).toEqual([]);
    const referred = JSON.stringify(document).match(/(?<="#\/components\/schemas\/)[^"]+/g) ?? [];
    expect(new Set(referred)).toEqual(new Set(keys));
  },
);

test("it lists each method's params, and a server can validate with it", async () => {
  const document = await documentOf(fixture("shop.ts"));
  expect(document.info).toMatchObject({
    title: "Shop, Customer",
    description: expect.stringContaining("Sells"),
  });
  const method = (name) => document.methods.find((each) => each.name === name);
  expect(method("getOrder")).toMatchObject({
    description: "One order.",
    paramStructure: "by-position",
    params: [{ name: "id", required: true, schema: { type: "number" } }],
    result: { schema: { $ref: "#/components/schemas/Order" } },
  });
  expect(method("search").params.map(({ name, required }) => [name, required])).toEqual([
    ["text", true],
    ["maxResults", undefined],
  ]);
  expect([method("seen").result, method("admin.reindex").result.schema]).toEqual([
    undefined,
    { type: "null" },
  ]);

  const ajv = new Ajv({ strict: false }).addSchema(document, "api");
  const takes = (name, params) =>
    ajv.validate(`api#/methods/${document.methods.indexOf(method(name))}/x-params`, params);
  const cases = [
    ["search", { text: "a" }, { text: "" }],
    ["positional", ["a", 1, null], ["a", null]],
    ["named", { from: "a" }, { timeout: 1 }],
    ["sum", [1, 2], [1, "2"]],
    ["lastSeen", [], [1]],
  ];
  for (const [name, good, bad] of cases)
    expect([name, takes(name, good), takes(name, bad)]).toEqual([name, true, false]);
});

test("the settings that change a type's meaning apply", async () => {
  const outputs = [{ format: "openrpc", numbers: "integer", services: ["Shop"] }];
  const { text } = (await generate({ inputs: [fixture("shop.ts")], outputs })).outputs[0];
  const { params } = JSON.parse(text).methods.find(({ name }) => name === "getOrder");
  expect(params[0].schema).toEqual({ type: "integer" });
});

test("inputs without a service are an error", async () => {
  const input = `${project({ "a.ts": "export interface A { a: 1 }" })}/a.ts`;
  expect(await documentOf(input)).toMatchObject([{ code: "empty-service" }]);
});

test("a bundler's module takes those of the top-level services that its file has", async () => {
  const root = project({
    "a.ts": "export interface A { one(): 1 }\nexport interface Unasked { two(): 2 }",
    "b.ts": "export interface B { three(): 3 }",
  });
  const session = new Session(resolveOptions({ services: ["A"] }, { root, bundler: true }).plan);
  const wanted = ["a.ts", "b.ts"].flatMap((name) =>
    ["openrpc", "python"].map((format) => ({ file: join(root, name), format })),
  );
  const builds = await session.convert(wanted).finally(() => session.close());
  const [a, aPython, b, bPython] = builds.map(({ outputs }) => outputs[0].text);
  expect([a, b].map((text) => JSON.parse(text).info.title)).toEqual(["A", "B"]);
  expect([aPython, bPython].map((text) => text.includes("Client("))).toEqual([true, false]);
});

test("params that are an array go by position, and each part has its own description", async () => {
  const root = project({
    "api.ts": `export interface Api {
  sum: { params: number[]; result: number };
  /** @param id Which one.
   * @returns Its name. */
  name(id: number): string;
}`,
  });
  expect((await documentOf(join(root, "api.ts"), "Api")).methods).toMatchObject([
    { paramStructure: "by-position", params: [{ "x-rest": true, schema: { type: "number" } }] },
    { params: [{ description: "Which one." }], result: { description: "Its name." } },
  ]);
});
