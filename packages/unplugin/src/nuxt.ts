import { mkdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import type { Options } from "@typeferry/pipeline";
import type { Compiler } from "webpack";
import { rollupLike } from "./bundlers/rollup-like.ts";
import { vitePlugins } from "./bundlers/vite.ts";
import { applyWebpackLike } from "./bundlers/webpack-like.ts";
import { forModules, type MessageFilter, NAME } from "./context.ts";
import { onceEach, StandaloneOutputs } from "./frameworks/standalone.ts";
import { withoutStack } from "./outcome.ts";
import type { Resolver } from "./query.ts";
import { sourceAt } from "./source-file.ts";

/** The parts of Nuxt that we use. With these, the module needs no @nuxt/kit. */
interface Nuxt {
  options: {
    rootDir: string;
    dev: boolean;
    _prepare?: boolean;
    alias: Record<string, string>;
    vite: { plugins?: unknown[] };
    typeferry?: Options | false;
  };
  hook(name: string, callback: (argument: never) => unknown): void;
}

interface NitroConfig {
  publicAssets?: { dir: string }[];
  rollupConfig?: { plugins?: unknown };
}

type Types = Partial<Record<"references" | "sharedReferences", { path: string }[]>>;

async function setUp(inline: Options | undefined, instance: object): Promise<void> {
  const nuxt = instance as Nuxt;
  const { rootDir, dev, _prepare: preparing, typeferry: given } = nuxt.options;
  if (given === false) return;
  // Nuxt empties its own build folder after the modules have run.
  const own = join(rootDir, "node_modules/.cache", NAME);
  const merged = { ...given, ...inline };
  const root = resolve(rootDir, merged.root ?? ".");
  const dts = (merged.dts ?? true) === true ? join(own, "modules.d.ts") : merged.dts;
  const options = { ...merged, root, dts };
  const shown = new Set<string>();
  const isNew = onceEach((key) => !shown.has(key) && Boolean(shown.add(key)));

  const publicFolder = join(own, dev ? "public-dev" : "public");
  if (!preparing) rmSync(publicFolder, { recursive: true, force: true });
  mkdirSync(publicFolder, { recursive: true });
  const resolver = aliases(nuxt);
  const outputs = new StandaloneOutputs(options, { root, publicFolder, isNew, resolver });
  nuxt.hook("modules:done", async () => {
    if (dev && !preparing) return outputs.watch();
    const errors = await outputs.build();
    // `nuxt prepare` runs after an install, which a fault in the types must not fail.
    if (errors && preparing) console.error(`[${NAME}] ${errors}`);
    else if (errors) throw withoutStack(`[${NAME}] ${errors}`);
  });
  nuxt.hook("close", () => outputs.close());
  nuxt.hook("nitro:config", (nitro: NitroConfig) => {
    nitro.publicAssets = [...(nitro.publicAssets ?? []), { dir: publicFolder }];
  });

  addModules(nuxt, forModules(options), isNew);
  if (typeof dts !== "string") return;
  for (const hook of ["prepare:types", "nitro:prepare:types"]) {
    nuxt.hook(hook, ({ references, sharedReferences }: Types) => {
      for (const list of [references, sharedReferences]) list?.push({ path: resolve(root, dts) });
    });
  }
}

function addModules(nuxt: Nuxt, options: Options, isNew: MessageFilter): void {
  const { vite } = nuxt.options;
  vite.plugins = [...(vite.plugins ?? []), ...vitePlugins(options, isNew)];
  for (const builder of ["webpack", "rspack"]) {
    nuxt.hook(`${builder}:config`, (configs: { plugins: unknown[] }[]) => {
      const apply = (compiler: Compiler): void => applyWebpackLike(compiler, options, isNew);
      for (const { plugins } of configs) plugins.push({ apply });
    });
  }
  // Nitro bundles the server's routes, and what Vite's server build leaves to it: shared/.
  nuxt.hook("nitro:config", (nitro: NitroConfig) => {
    const plugins = [rollupLike(options, { isNew }), nitro.rollupConfig?.plugins ?? []].flat();
    nitro.rollupConfig = { ...nitro.rollupConfig, plugins };
  });
}

/** Nuxt's tsconfig, which would resolve these, is not yet written on a first run. */
function aliases(nuxt: Nuxt): Resolver {
  return async (path) => {
    const [name, target] =
      Object.entries(nuxt.options.alias)
        .filter(([alias]) => `${path}/`.startsWith(alias.replace(/\/?$/, "/")))
        .sort(([a], [b]) => b.length - a.length)[0] ?? [];
    return name && target ? sourceAt(join(target, path.slice(name.length))) : undefined;
  };
}

/** The Typeferry module for Nuxt. Its options stand under `typeferry`, or beside its name. */
const typeferry: typeof setUp & { getMeta(): Promise<{ name: string; configKey: string }> } =
  Object.assign(setUp, {
    getMeta: async () => ({ name: "unplugin-typeferry/nuxt", configKey: NAME }),
  });

export default typeferry;
