import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Session } from "@typeferry/pipeline";
import { expect, onTestFinished, test, vi } from "vitest";
import { Context } from "../src/context.ts";
import { moduleCode } from "../src/module-code.ts";
import { parseRequest } from "../src/query.ts";

const evaluate = (code) => import(`data:text/javascript,${encodeURIComponent(code)}`);

test.each([
  ["./a.ts?interfaces", { path: "./a.ts", format: "json" }],
  ["/a.md?import&interfaces=python&t=1", { path: "/a.md", format: "python" }],
  ["./a.ts?interfacesOfMine", undefined],
  ["./interfaces.ts?raw", undefined],
])("the import %s", (id, request) => expect(parseRequest(id)).toEqual(request));

test("any name survives, and each identifier is an export", async () => {
  const text = '{"default":{"a":1},"__proto__":{"b":2},"JSON":{},"class":{},"A.B":{},"Größe":{}}';
  const module = await evaluate(moduleCode("json", text));
  expect(JSON.stringify(module.default)).toBe(text);
  expect(Object.keys(module).sort()).toEqual(["Größe", "JSON", "__proto__", "class", "default"]);
});

test("loads that come together share one read", async () => {
  const root = mkdtempSync(join(tmpdir(), "typeferry-"));
  const context = new Context({}, root);
  const convert = vi.spyOn(Session.prototype, "convert");
  onTestFinished(() => context.close().then(() => rmSync(root, { recursive: true })));
  const modules = await Promise.all(
    ["A", "B", "C"].map((name) => {
      const path = join(root, `${name}.ts`);
      writeFileSync(path, name === "B" ? "type B = ;" : `export type ${name} = 1;`);
      return context.module({ path, format: "json" });
    }),
  );
  expect(convert).toHaveBeenCalledTimes(1);
  expect(modules.map(({ errors }) => errors.length)).toEqual([0, 1, 0]);
  expect(Object.keys((await evaluate(modules[2].code)).default)).toEqual(["C"]);
});
