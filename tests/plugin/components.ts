/** For each framework: a component whose `Props` has one key, and the expression for its Vite plugin. */
export const components = {
  vue: {
    file: "src/Card.vue",
    source: (key) => `<script setup lang="ts">
export interface Props { ${key}: string }
defineProps<Props>();
</script>
<template><b>{{ ${key} }}</b></template>`,
    plugin: '(await import("@vitejs/plugin-vue")).default()',
    packages: ["vue", "@vitejs/plugin-vue"],
  },
  svelte: {
    file: "src/Card.svelte",
    source: (key) => `<script lang="ts">
  interface Props { ${key}: string }
  let { ${key} }: Props = $props();
</script>
<b>{${key}}</b>`,
    plugin: '(await import("@sveltejs/vite-plugin-svelte")).svelte({ configFile: false })',
    packages: ["svelte", "@sveltejs/vite-plugin-svelte"],
  },
};
