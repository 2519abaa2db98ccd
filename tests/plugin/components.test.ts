import { join } from "node:path";
import { expect, test } from "vitest";
import { runPython } from "../support/processes.ts";
import { project, writeFiles } from "../support/project.ts";
import { contents, eventually, start } from "../support/running.ts";
import { build, bundlers, driver, install, runBundle, setup } from "./bundlers.ts";
import { components } from "./components.ts";

test.for(["vue", "svelte"])(
  "a Vite build with %s writes Python from a component, and follows an edit",
  async (name) => {
    const { file, source, plugin, packages } = components[name];
    const configure = `config.plugins.unshift(${plugin}); config.build.ssr = true;`;
    const cwd = project({
      "package.json": '{ "type": "module" }',
      [file]: source("first"),
      "src/main.js": `import Card from "./Card.${name}"; import { Props } from "./Card.${name}?interfaces";
        console.log(JSON.stringify([Boolean(Card), ...Object.keys(Props)]));`,
      "setup.mjs": setup({ inputs: ["src"], outputs: [{ file: "card.py" }], dts: true }, configure),
    });
    const running = start([driver, "vite", "watch"], { cwd: install(cwd, ...packages) });
    for (const key of ["first", "second"]) {
      if (key === "second") writeFiles(cwd, { [file]: source(key) });
      await eventually(() => expect(runBundle(cwd)).toEqual([true, key]));
      const script = "from card import Props; print(*Props.__annotations__)";
      expect(runPython(script, { cwd })).toBe(`${key}\n`);
      expect(contents(join(cwd, "src/typeferry-modules.d.ts"))).toContain(key);
    }
    expect(running.log()).not.toMatch(/bundler (error|warning)/);
  },
);

test.for(bundlers)("%s serves the types of components and of JSDoc", async (bundler) => {
  const cwd = project({
    "src/Card.vue": components.vue.source("inVue"),
    "src/Card.svelte": components.svelte.source("inSvelte"),
    "src/card.js": "/** @typedef {{ inScript: string }} Props */\nthrow new Error();",
    "src/main.js": `import a from "./Card.vue?interfaces"; import b from "./Card.svelte?interfaces";
      import c from "./card.js?interfaces";
      console.log(JSON.stringify([a.Props, b.Props, c.Props.type].flatMap(Object.keys)));`,
    "setup.mjs": setup({}),
  });
  await build(bundler, cwd);
  expect(runBundle(cwd)).toEqual(["inVue", "inSvelte", "inScript"]);
});
