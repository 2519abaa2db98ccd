import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { Reader } from "@typeferry/core";
import { expect, onTestFinished, test } from "vitest";
import { project, repository, writeFiles } from "../../../tests/support/project.ts";
import { modelOf, readSource } from "../../../tests/support/read.ts";
import { outline, outlineOf } from "./outline.ts";

const VUE = `<template>
  <p title="a / b">{{ 1 < 2 }} 😀</p><br>
  <script>export const inner = 1</script>
</template>
<!-- <script lang="ts">export type Commented = 1</script> -->
<script lang="ts">export interface Props { size: Size }</script>
<script setup lang="ts" generic="T extends Map<string, 1>">
type Size = "s" | "</div>"
const props = defineProps<Props>()
</script>
<style>p { color: red }</style>`;

const SVELTE = `{#if a <b}<input value={x}>{/if}
<svelte:head><script>export const inner = 1</script></svelte:head>
<script module lang="ts">export interface Props { size: Size }</script>
<script lang="ts">
  type Size = "s" | "</div>";
  let { size }: Props = $props();
  $: doubled = size + size;
</script>
<button onclick={() => size > 1}>/</button>`;

const TYPES = { Props: "{size: Size}", Size: "'s' | '</div>'" };

test.each([
  ["Form.vue", VUE, { line: 6, column: 36 }],
  ["Form.svelte", SVELTE, { line: 3, column: 43 }],
])("%s is read as an input and as an import, with its own positions", (file, text, place) => {
  const model = modelOf({ [file]: text });
  expect(outlineOf(model)).toEqual(TYPES);
  expect(model.declarations[0].location).toMatchObject({ file, ...place });
  const shim = 'declare module "*.vue" { const c: unknown; export default c }';
  for (const module of ["preserve", "nodenext"]) {
    const files = {
      "main.mts": `export type { Props } from "./${file}"`,
      [file]: text,
      "shim.d.ts": shim,
      "tsconfig.json": JSON.stringify({ compilerOptions: { module } }),
    };
    expect(outline(files)).toEqual(TYPES);
  }
});

test("a script may be TSX, JavaScript with JSDoc, or a file of its own", () => {
  const main = 'export * from "./A.vue"; export * from "./B.svelte"; export * from "./C.vue"';
  const files = {
    "main.ts": main,
    "A.vue": '<script lang="tsx">export type A = 1; const p = <p />;</script>',
    "B.svelte": "<script module>/** @typedef {2} B */</script>",
    "C.vue": '<script lang="ts" src="./c.ts" /><template><p /></template>',
    "c.ts": "export type C = 3",
  };
  expect(outline(files)).toEqual({ A: "1", B: "2", C: "3" });
});

const SCRIPT = '<script lang="ts">export type A = 1</script>';

test.each([
  ["A.vue", '<template><p>{{ "<script>" }}{{ a <b }}<textarea /></p></template>'],
  ["A.vue", '<template lang="pug">div(:a="x <!-- y")</template>'],
  ["A.vue", '<docs><!-- <script lang="ts">export type B = 2</script></docs>'],
  ["A.svelte", "{@html `<script>${JSON.stringify({ a: '}' })}</script>`}"],
  ["A.svelte", '<p title="<!-- {a ? "<script>" : 1}">{x ? "<!--" : /}/}</p>'],
  ["A.svelte", "<Row a={b}/><p>it's<p>two</p><style>p { content: '{' }</style><!-- { -->"],
  ["A.svelte", "{#if a}<script>let y = +* </script>{:else}{#each b as { c }}{c}{/each}{/if}"],
])("in %s, %s neither hides a script nor makes one", (file, markup) => {
  const texts = {
    [file]: `${markup}\n${SCRIPT}`,
    [`After${file}`]: SCRIPT.replace("A", "Z") + markup,
  };
  const main = Object.keys(texts).map((name) => `export * from "./${name}";`);
  expect(outline({ "main.ts": main.join(""), ...texts })).toEqual({ A: "1", Z: "1" });
});

test("a component's type parameters stand for their bounds", () => {
  const script = (attribute) =>
    `<script lang="ts" ${attribute}="const T extends Record<string, 1> = {}, U">export type A = [T, U]</script>`;
  for (const files of [{ "A.vue": script("setup generic") }, { "A.svelte": script("generics") }])
    expect(outline(files)).toEqual({ A: "[T, U]", T: "{[string]: 1}", U: "unknown" });
});

test("Svelte's two scripts may each have a type of one name", () => {
  const text = `<script lang="ts" module>export interface Item { a: 1 }</script>
    <script lang="ts">interface Item { Item: 2 } export type List = Item[]</script>`;
  expect(outline({ "A.svelte": text })).toEqual({
    Item: "{a: 1}",
    Item_: "{Item: 2}",
    List: "Item_[]",
  });
});

test("the result of defineProps has Vue's own type", () => {
  const folder = project({
    "A.vue": `<script setup lang="ts">const props = withDefaults(defineProps<{ a?: 1 }>(), { a: 1 })
      export type A = Pick<typeof props, "a"></script>`,
  });
  symlinkSync(join(repository, "tests/node_modules"), join(folder, "node_modules"), "junction");
  const reader = new Reader(folder);
  onTestFinished(() => reader.close());
  expect(outlineOf(reader.read({ inputs: ["A.vue"] }).model).A).toBe("{readonly a: 1}");
});

test("a syntax error is located in the component", () => {
  const text = '<template />\n<script lang="ts">\nexport interface A { a: }\n</script>';
  expect(readSource({ "A.vue": text }).diagnostics).toMatchObject([
    { code: "syntax-error", location: { file: "A.vue", line: 3, column: 25 } },
  ]);
});

test("a reader follows a component that appears, is edited, and changes its language", () => {
  const folder = project({ "main.ts": 'import type { A } from "./A.vue"; export type X = A[]' });
  const reader = new Reader(folder);
  onTestFinished(() => reader.close());
  const after = (text) => {
    writeFiles(folder, { "A.vue": text });
    return outlineOf(reader.read({ inputs: ["main.ts"] }).model).A;
  };
  expect(reader.read({ inputs: ["main.ts"] }).missing).toContain(`${folder}/A.vue`);
  expect(after('<script lang="ts">export type A = 1</script>')).toBe("1");
  expect(after('<script lang="ts">export type A = 22</script>')).toBe("22");
  expect(after("<script>/** @typedef {3} A */</script>")).toBe("3");
  expect(reader.read({ inputs: ["main.ts"] }).files).toContain(`${folder}/A.vue`);
});
