import { expect, test } from "vitest";
import { modelOf, readSource } from "../../../tests/support/read.ts";
import { outline, outlineOf } from "./outline.ts";

const typedef = (type) => ({ "main.js": `/** @typedef {${type}} X */\nexport {};` });

test.each([
  ["Object<string, number>", "{[string]: number}"],
  ["Object.<string, Array.<?string>>", "{[string]: (string | null)[]}"],
  ["*", "any"],
  ["!String", "string"],
  ["function(string): number", "lib.Function"],
  ["(a: string) => void", "(a: string): void"],
  ["{ a: 1,\n *   b?: 'x' }", "{a: 1; b?: 'x'}"],
  ["Partial<{ a: Date }>", "{a?: lib.Date}"],
])("reads the JSDoc type %s", (type, expected) => {
  expect(outline(typedef(type)).X).toBe(expected);
});

const USER = `/**
 * One account.
 * @typedef {Object} User
 * @property {string} name - Shown to others,
 *   in full.
 * @property {number} [age=3] In years.
 * @property {Object[]} pets
 * @property {string} pets[].kind What it is.
 * @property {string=} nick
 * @property {Role} role
 * @property {Id} id
 */

/**
 * @typedef {string} Id A key.
 * @minLength 3
 */

/**
 * What one may do.
 * @enum {string}
 */
export const Role = Object.freeze({
  /** Everything. */
  Admin: "admin",
  Guest: "guest",
});

/**
 * @template {string} [T="a"]
 * @typedef {{ held: T }} Box
 */`;

test("typedefs and enums keep their names and comments, with no tsconfig", () => {
  const model = modelOf({ "user.js": USER });
  expect(outlineOf(model)).toEqual({
    User: "{name: string; age?: number; pets: {kind: string}[]; nick?: string; role: Role; id: Id}",
    Id: "string @minLength 3",
    Role: "enum Admin=admin Guest=guest",
    Box: "{held: T}",
  });
  expect(model.declarations).toMatchObject([
    {
      description: "One account.",
      location: { file: "user.js", line: 3, column: 22 },
      type: {
        members: [
          { description: "Shown to others,\n  in full." },
          { description: "In years.", default: 3 },
          { type: { element: { members: [{ description: "What it is." }] } } },
          {},
          {},
          {},
        ],
      },
    },
    { description: "A key." },
    {
      description: "What one may do.",
      members: [{ description: "Everything." }, { name: "Guest" }],
    },
    { typeParameters: [{ name: "T", constraint: { name: "string" }, default: { value: "a" } }] },
  ]);
});

test.each([
  ["main.ts", 'import type { User, Id } from "./user.js"; export type X = [User, Readonly<Id[]>]'],
  [
    "main.js",
    '/** @import { User, Id } from "./user.js" */\n/** @typedef {[User, Readonly<Id[]>]} X */',
  ],
  [
    "main.cjs",
    '/** @typedef {import("./user").User} User */\n/** @typedef {[User, Readonly<import("./user").Id[]>]} X */',
  ],
])("%s imports typedefs", (file, text) => {
  const types = outline({ [file]: text, "user.js": USER });
  expect(types.X).toBe("[User, string @minLength 3[]]");
  expect(Object.keys(types).sort()).toEqual(["Id", "Role", "User", "X"]);
});

test.each([
  ["main.js", 'export * from "./user.js";', ["Box", "Id", "Role", "User"]],
  ["main.ts", 'export type { Role } from "./user.js";', ["Role"]],
  ["main.js", '/** @typedef {import("./user.js").Box} Box */\nexport {};', ["Box"]],
])("%s re-exports typedefs: %s", (file, text, expected) => {
  expect(Object.keys(outline({ [file]: text, "user.js": USER })).sort()).toEqual(expected);
});

test("functions and classes take their types from JSDoc", () => {
  const main = `/** Adds.\n * @param {number} a\n * @param {number} [b]\n * @returns {number} */
    export function add(a, b) { return a }
    export class Point {
      /** @type {1 | 2} */ x = 1;
      constructor() {
        /** @type {?string} */ this.label = null;
        /** @private */ this.cache = 1 } }`;
  expect(outline({ "main.js": main })).toEqual({
    add: "(a: number, b?: number): number",
    Point: "{x: 1 | 2; constructor(): void; label: string | null}",
  });
});

test("a property that does not parse is a located error, and a missing name a gap", () => {
  const broken = "/**\n * @typedef {Object} A\n * @property {string number} a\n */";
  expect(readSource({ "main.js": broken }).diagnostics).toMatchObject([
    { code: "syntax-error", location: { line: 3 } },
  ]);
  expect(outline(typedef("Gone[]")).X).toBe("?missing[]");
});

test("imported JavaScript that does not parse is no error while its types are not used", () => {
  const files = {
    "main.ts": 'import "./flow.js"; export type A = 1',
    "flow.js": "type B = {| a: 1 |};",
  };
  expect(readSource(files).diagnostics).toEqual([]);
});
