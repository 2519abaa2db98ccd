import { cpSync, rmSync, symlinkSync } from "node:fs";
import { delimiter, join } from "node:path";
import { buildSchema, graphqlSync } from "graphql";
import { expect, test } from "vitest";
import { run, runPython } from "../support/processes.ts";
import { project, repository } from "../support/project.ts";
import { contents } from "../support/running.ts";
import { bundlers } from "./bundlers.ts";

/** A copy of an example, without what an earlier run left there. */
function copyOf(name) {
  const example = join(repository, `apps/example-${name}`);
  const cwd = project();
  const filter = (path) => !/(node_modules|dist|out)$/.test(path);
  cpSync(example, cwd, { recursive: true, filter });
  symlinkSync(join(example, "node_modules"), join(cwd, "node_modules"), "junction");
  const PATH = join(example, "node_modules/.bin") + delimiter + process.env.PATH;
  const { scripts } = JSON.parse(contents(cwd, "package.json"));
  const runScript = (script) => {
    const result = run(scripts[script], [], { cwd, shell: true, env: { ...process.env, PATH } });
    expect(result.status, result.stdout + result.stderr).toBe(0);
    return result.stdout;
  };
  return { cwd, runScript };
}

test.for(bundlers)("the example for %s runs", (bundler) => {
  const { cwd, runScript } = copyOf(bundler);
  const printed = bundler === "vite" ? "index.html" : "Its status is 'open' or 'paid'.";
  expect(runScript("start")).toContain(printed);
  const script = "from out.protocol import Order; print(*Order.__optional_keys__)";
  expect(runPython(script, { cwd })).toBe("note\n");
  expect(Object.keys(JSON.parse(contents(cwd, "dist/protocol.json")))).toEqual(["Order"]);
});

test("the example emitter is short, and runs from the config file and from the plugin", () => {
  const { cwd, runScript } = copyOf("emitter");
  expect(contents(cwd, "graphql.js").trimEnd().split("\n").length).toBeLessThan(60);
  runScript("start");
  const text = contents(cwd, "out/shop.graphql");
  rmSync(join(cwd, "out"), { recursive: true });
  runScript("bundle");
  expect(contents(cwd, "out/shop.graphql")).toBe(text);

  const source = "{ orders { id status note lines { count } } }";
  const ask = (order) =>
    graphqlSync({ schema: buildSchema(text), source, rootValue: { orders: [order] } });
  const order = { id: "1", status: "PAID", note: null, lines: [{ count: 2 }] };
  expect(ask(order)).toEqual({ data: { orders: [order] } });
  expect(ask({ ...order, status: "LOST" }).errors).toHaveLength(1);
  expect(ask({ ...order, lines: [{ count: 0.5 }] }).errors).toHaveLength(1);
});
