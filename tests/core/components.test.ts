import { Reader } from "@typeferry/core";
import { expect, onTestFinished, test } from "vitest";
import { project, writeFiles } from "../support/project.ts";
import { modelOf, readSource } from "../support/read.ts";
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
