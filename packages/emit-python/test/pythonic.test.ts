import { join } from "node:path";
import { pydantic, python } from "@typeferry/emit-python";
import { generate as convert } from "@typeferry/pipeline";
import { runtimeFiles } from "@typeferry/python-runtime";
import { describe, expect, test } from "vitest";
import { python as interpreter, run } from "../../../tests/support/processes.ts";
import { project, writeFiles } from "../../../tests/support/project.ts";
import { modelOf } from "../../../tests/support/read.ts";
import { mypy, pyright } from "./checkers.ts";
import { everything, generate, load, pick, readModels } from "./samples.ts";

const style = "pythonic";

function ruff(cwd, ...args) {
  const settings = ["--isolated", "--no-cache", "--target-version=py311"];
  const result = run(interpreter, ["-m", "ruff", ...args, ...settings, "."], { cwd });
  expect(result.status, result.stdout.slice(0, 4000) + result.stderr).toBe(0);
}

const model = modelOf({
  "main.ts": `
    export { Status as UserStatus } from "./user";
    export { Status as JobStatus } from "./job";
    import type { Emitter, Handler } from "events-lib";
    export * from "events-lib";
    export type Summary = Omit<Order, "id">;
    export interface Order { id: string; lines: { sku: string }[]; address: { city: string } }
    export type Server = { type: "web"; url: string } | { type: "stream" } | { command: string };
    export const Mode = { ReadOnly: "r", ReadWrite: "rw" } as const;
    export type Mode = (typeof Mode)[keyof typeof Mode];
    export interface Reader { mode: typeof Mode.ReadOnly }
    export namespace Open { export const Known = "known" }
    export type Open = string;
    export type Lax<T> = { [K in keyof T]?: T[K] };
    export type OnOrder = Handler<Order>;
    export interface Row { id: string; [column: string]: string | number }
    export declare const bus: Emitter;
    export declare function connect(): void;`,
  "user.ts": "export enum Status { InReview }",
  "job.ts": 'export enum Status { Done = "done" }',
  "node_modules/events-lib/index.d.ts": `
    export declare class Emitter { on<T>(handler: Handler<T>): void }
    export type Handler<T> = (value: T extends null ? never : T) => void;
    export interface Stamp { at: number }`,
});

describe.each([python, pydantic])("$name", (emitter) => {
  test("names and selects as a Python team would", () => {
    const cwd = generate(emitter, { main: model }, { style });
    expect(load(cwd).main.filter((name) => !/^(Omittable|_)/.test(name))).toEqual(
      `JobStatus Mode Open Open_Known Order OrderAddress OrderLine Reader Row Server ServerCommand
       ServerStream ServerWeb Stamp Summary UserStatus`.split(/\s+/),
    );
    const { text } = emitter.emit(model, { style });
    expect(text).toContain("class UserStatus(");
    expect(text).toContain("    IN_REVIEW = 0");
    expect(text).toContain("mode: Literal[Mode.READ_ONLY]");
  });

  test("warns of no gap in what it leaves out", async () => {
    const inputs = [{ file: "model.json", text: JSON.stringify(model) }];
    const warnings = async (options) =>
      (
        await convert({ ...options, inputs, outputs: [{ format: emitter.name }] })
      ).diagnostics.filter(({ severity }) => severity === "warning");
    expect(await warnings({ style })).toEqual([]);
    expect(await warnings({})).not.toEqual([]);
  });
});

test("what is asked for by name stays, and a namespace of every root goes", () => {
  const source =
    "export namespace Api.V1 { export function ping(): void; export type Id = string }";
  const named = modelOf({ "main.d.ts": source }, { roots: ["ping"] });
  expect(python.emit(named, { style }).text).toContain("def ping() -> None:");
});

test("pyright takes other keys in a literal, of the right type only", () => {
  const cwd = generate(python, { main: model }, { style });
  const uses =
    'from main import Row\ngood: Row = {"id": "a", "n": 1}\nbad: Row = {"id": "a", "n": None}\n';
  writeFiles(cwd, { "uses.py": uses });
  expect(pyright(cwd, "3.11").map((finding) => finding.split(": ")[0])).toEqual(["uses.py:3"]);
});

test("a parameter that an alias loses beside Any has the variance that checkers expect", () => {
  const main = modelOf(`
    interface Info<D> { data?: D } interface Failure<D> { toJson(): Info<D> }
    type Outcome<R, E> = R | Failure<E>; export interface Handler<E> { (): Outcome<any, E> }`);
  const cwd = generate(python, { main });
  expect([...mypy(cwd, "3.11"), ...pyright(cwd, "3.11")]).toEqual([]);
});

describe("real types", () => {
  const models = readModels(pick(everything, ["data", "api", "lsp", "dap", "estree", "geojson"]));

  test.each([python, pydantic])("load as $name, and pass ruff's wider rules", (emitter) => {
    const cwd = generate(emitter, models, { style });
    expect(load(cwd).lsp).toContain("SymbolKind");
    ruff(cwd, "check", "--select=E,F,I,UP,B,N", "--ignore=E501", "--output-format=concise");
  });

  test.each([79, 120])("are wrapped as ruff wraps them at %d columns", (lineLength) => {
    for (const emitter of [python, pydantic]) {
      const cwd = generate(emitter, models, { style, lineLength });
      ruff(cwd, "format", "--diff", `--line-length=${lineLength}`);
      ruff(cwd, "check", "--select=I", `--line-length=${lineLength}`);
    }
  });
});

test("the copied runtime passes ruff's wider rules", () => {
  const cwd = project();
  writeFiles(join(cwd, "typeferry"), runtimeFiles);
  ruff(cwd, "check", "--select=E,F,I,UP,B,N", "--ignore=E501", "--output-format=concise");
});

test("union members are named by any tag, and tag first where the name is taken", () => {
  const main = modelOf(`
    export interface ServerHttp { url: string }
    export type Server = (ServerHttp & { type: "http" }) | { type: "stdio" };
    export type State =
      | { is: "idle"; why: "done" } | { is: "idle"; why: "refused" } | { is: "running" };`);
  expect(load(generate(python, { main }, { style })).main).toEqual(
    "HttpServer Server ServerHttp ServerStdio State StateDone StateRefused StateRunning".split(" "),
  );
});

test("inline objects are named by a true singular, and by the tag of a generic", () => {
  const main = modelOf(`
    export interface A { ties: { a: 1 }[]; bonuses: { a: 1 }[]; leaves: { a: 1 }[]; previous: { a: 1 }[] }
    interface On<Name, Data> { name: Name; data: Data }
    export type B = On<"up", { by: number }> | On<"down", { why: string }>;`);
  expect(load(generate(python, { main }, { style })).main).toEqual(
    "A ABonus ALeaf APrevious ATie B BDownData BUpData On".split(" "),
  );
});

test("a shared name means the type that the input exports under it", () => {
  const main = modelOf({
    "main.ts": 'export * from "./user"; export * as v1 from "./old";',
    "user.ts": 'import type { User as A } from "./auth"; export interface User { auth: A }',
    "auth.ts": "export interface User { token: string }",
    "old.ts": "export interface User { login: string }",
  });
  expect(python.emit(main, { style }).text).toContain("class User(TypedDict):\n    auth:");
});
