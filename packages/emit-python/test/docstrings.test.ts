import { readFileSync } from "node:fs";
import { join } from "node:path";
import { json } from "@typeferry/emit-json";
import { schema } from "@typeferry/emit-json-schema";
import { pydantic, python } from "@typeferry/emit-python";
import { expect, test } from "vitest";
import { runCli, runPython } from "../../../tests/support/processes.ts";
import { project } from "../../../tests/support/project.ts";
import { modelOf } from "../../../tests/support/read.ts";

const SOURCE = `/**
 * Copyright (c) 2020 Example Inc.
 * Licensed under the MIT License.
 */
export interface First { a: 1 }
/**
 * Sent after {@link First}, see {@link Base#id}, {@linkcode Base the base},
 * {@link First | the first} and {@link https://example.com the site}. Not \`{@link code}\`.
 *
 * @example With a caption
 * {@includeCode ./order.json}
 *
 * @category \`orders/get\`
 * @title An order
 * @description More text.
 * @examples [{id: "a"}, {id: "b"}]
 * @see elsewhere
 */
export interface Order extends Base {
  id: "a" | "b";
  /**
   * How to retry.
   * @default {retries: 3}
   * @deprecated Use {@link Base}.
   */
  retry?: { retries: number };
  /** The copyright notice. @internal */
  notice?: string;
  size?: number; // @asType integer
}
interface Base {
  /** The id. @example "c" */
  id: string;
}`;
const model = modelOf(SOURCE);
const PROSE = `Sent after \`First\`, see \`Base.id\`, \`the base\`,
the first and the site (https://example.com). Not \`{@link code}\`.

More text.
@see elsewhere`;

test("a schema has each tag in its place", () => {
  const { First, Order } = JSON.parse(schema.emit(model, {}).text).$defs;
  expect(First.description).toBeUndefined();
  expect(Order).toMatchObject({
    title: "An order",
    description: PROSE,
    examples: [{ id: "a" }, { id: "b" }],
  });
  const { id, retry, notice, size } = Order.properties;
  expect([id.description, id.examples]).toEqual(["The id.", undefined]);
  expect(retry).toMatchObject({
    description: "How to retry.\n\nDeprecated: Use `Base`.",
    default: { retries: 3 },
  });
  expect([notice.description, size.description]).toEqual(["The copyright notice.", undefined]);
});

test.each([python, pydantic])("$name has docstrings for Python's readers", (emitter) => {
  const { text } = emitter.emit(model, {});
  const cwd = project({ "out.py": text });
  const script = "import inspect, out; print(inspect.cleandoc(out.Order.__doc__), end='')";
  expect(runPython(script, { cwd })).toBe(
    `An order\n\n${PROSE}\n\nExample: {"id":"a"}\n\nExample: {"id":"b"}`,
  );
  expect(text.match(/"""The id\./g)).toHaveLength(2);
  expect(text).toContain('Default: {"retries":3}');
  expect(text).not.toMatch(/Copyright \(c\)|@internal|@asType/);
});

test("the json format and the ts2python command keep comments as they are", () => {
  expect(JSON.parse(json.emit(model, {}).text).Order.description).toContain("{@link First}");
  const cwd = project({ "main.ts": SOURCE });
  const { stderr } = runCli(["ts2python", "main.ts"], { cwd });
  expect(stderr).not.toContain("schema-tags");
  const written = readFileSync(join(cwd, "main.py"), "utf8");
  for (const kept of ["{@link First}", "@category", "Copyright (c)"])
    expect(written).toContain(kept);
});
