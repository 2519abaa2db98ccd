import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Reader } from "@typeferry/core";
import { json, model } from "@typeferry/emit-json";
import published from "@typeferry/emit-json/model.schema.json" with { type: "json" };
import { schema } from "@typeferry/emit-json-schema";
import Ajv from "ajv/dist/2020.js";
import { expect, test } from "vitest";
import { casesFolder, corpora, repository } from "../../../tests/support/project.ts";
import { modelOf, modelOfFile } from "../../../tests/support/read.ts";

// To renew it, run this and then Biome:
// typeferry packages/model/src/types.ts --type Model -f schema -o packages/emit-json/model.schema.json
test("the published schema is that of the model's types", () => {
  const types = modelOfFile(join(repository, "packages/model/src/types.ts"), { roots: ["Model"] });
  expect(published).toEqual(JSON.parse(schema.emit(types, {}).text));
});

test("every model is printed whole, and passes the published schema", () => {
  const cases = readdirSync(casesFolder).filter((name) => name.endsWith(".ts"));
  const files = [...cases.map((name) => join(casesFolder, name)), corpora.vscode, corpora.estree];
  const reader = new Reader(repository);
  const results = reader.readEach(files.map((file) => ({ inputs: [file] })));
  reader.close();
  const passes = new Ajv({ strict: false }).compile(published);
  for (const [index, result] of results.entries()) {
    const printed = JSON.parse(model.emit(result.model, {}).text);
    expect(printed, files[index]).toEqual(result.model);
    expect(passes(printed), `${files[index]} ${JSON.stringify(passes.errors)}`).toBe(true);
  }
  expect(passes({ ...results[0].model, declarations: [{ kind: "class" }] })).toBe(false);
});

test("the examples in docs/formats.md are true", () => {
  const page = readFileSync(join(repository, "docs/formats.md"), "utf8");
  const examples = [...page.matchAll(/```ts\n(.*?)```\s*```json\n(.*?)```/gs)];
  expect(examples).toHaveLength(3);
  for (const [, source, expected] of examples) {
    expect(JSON.parse(json.emit(modelOf(source), {}).text)).toEqual(JSON.parse(expected));
  }
});
