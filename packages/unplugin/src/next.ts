import { createRequire } from "node:module";
import { dirname, join, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Options } from "@typeferry/pipeline";
import type { Compiler } from "webpack";
import { applyWebpackLike } from "./bundlers/webpack-like.ts";
import { forModules, NAME } from "./context.ts";
import { claim } from "./frameworks/next-run.ts";
import { onceEach, StandaloneOutputs, show } from "./frameworks/standalone.ts";
import { withoutStack } from "./outcome.ts";
import { QUERY } from "./query.ts";
import type { TurbopackLoaderOptions } from "./turbopack-loader.ts";

/** A function that Next.js calls for its config. */
type ConfigFunction<Config, Result> = (phase: string, context: { defaultConfig: Config }) => Result;

type Given<Config> = Config | Promise<Config> | ConfigFunction<Config, Config | Promise<Config>>;

/** The parts of Next.js's config that we add to. */
interface NextConfig {
  webpack?: ((config: { plugins: unknown[] }, context: unknown) => { plugins: unknown[] }) | null;
  turbopack?: { root?: string; rules?: Record<string, unknown> };
  outputFileTracingRoot?: string;
}

const LOADER = fileURLToPath(new URL("turbopack-loader.cjs", import.meta.url));

/** Adds Typeferry to a Next.js config, for Turbopack and webpack. It must be the outermost wrapper. */
export function withTypeferry(
  options: Options = {},
): <Config extends object = object>(
  config?: Given<Config>,
) => ConfigFunction<Config, Promise<Config>> {
  const project = projectFolder();
  return <Config extends object>(given?: Given<Config>) => {
    const wrapped: ConfigFunction<Config, Promise<Config>> = async (phase, context) => {
      const config = (await (typeof given === "function" ? given(phase, context) : given)) ?? {};
      const isDev = phase === "phase-development-server";
      // `next dev` itself only starts the server's process, and starts it anew for a new config.
      const isLauncher = isDev && /[\\/]next$/.test(process.argv[1] ?? "");
      if (isLauncher || !(isDev || phase === "phase-production-build")) return config as Config;
      await keepOutputs(options, project, isDev);
      return withModules(config, options, project) as Config;
    };
    // A wrapper that copies its argument would take this function for an empty config.
    return Object.defineProperty(wrapped, NAME, {
      enumerable: true,
      get() {
        throw new Error("Put withTypeferry(options)(…) around the other wrappers of the config.");
      },
    });
  };
}

/** Next.js does not tell a config its folder, and `next build apps/web` does not go there. */
function projectFolder(): string {
  // A frame is "at PLACE" or "at NAME (PLACE)".
  const frame = /(?:at |\()((?:file:|\/|\w:).*[\\/]next\.config\.[\w.]+)(?:\?.*)?:\d+:\d+\)?$/m;
  const file = frame.exec(new Error().stack ?? "")?.[1];
  return file ? dirname(file.startsWith("file:") ? fileURLToPath(file) : file) : process.cwd();
}

async function keepOutputs(options: Options, root: string, isDev: boolean): Promise<void> {
  if (!claim(`${root} ${isDev} ${JSON.stringify(options)}`)) return;
  const framework = { root, publicFolder: join(root, "public"), isNew: onceEach(claim) };
  const outputs = new StandaloneOutputs(options, framework);
  if (isDev) return outputs.watch();
  const errors = await outputs.build();
  if (errors) throw withoutStack(`[${NAME}] ${errors}`);
}

function withModules(config: NextConfig, given: Options, project: string): NextConfig {
  const options = { ...forModules(given), root: resolve(project, given.root ?? ".") };
  // Next.js refuses a config that has the other bundler's key alone, so only one is added.
  if (!process.env.TURBOPACK) return forWebpack(config, options);
  const root = config.outputFileTracingRoot ?? config.turbopack?.root;
  return forTurbopack(config, { options, visible: root ? resolve(root) : workspaceOf(project) });
}

/** The folder above the project into which Next.js is installed. Turbopack's root holds it. */
function workspaceOf(project: string): string {
  const next = createRequire(join(project, sep)).resolve("next/package.json");
  const [folder = project] = next.split(`${sep}node_modules${sep}`);
  return project.startsWith(folder + sep) ? folder : project;
}

function forTurbopack(config: NextConfig, options: TurbopackLoaderOptions): NextConfig {
  const rule = {
    condition: { query: QUERY },
    loaders: [{ loader: LOADER, options: JSON.parse(JSON.stringify(options)) }],
    as: "*.js",
  };
  const given = config.turbopack?.rules ?? {};
  const rules = { ...given, "*": [given["*"] ?? [], rule].flat() };
  return { ...config, turbopack: { ...config.turbopack, rules } };
}

function forWebpack(config: NextConfig, options: Options): NextConfig {
  const isNew = onceEach(claim);
  // Next.js repeats a module's warnings after each build, or hides them, so we print them.
  const apply = (compiler: Compiler): void =>
    applyWebpackLike(compiler, options, (message) => {
      if (isNew(message)) show([message]);
      return false;
    });
  return {
    ...config,
    webpack(bundlerConfig, context) {
      const result = config.webpack?.(bundlerConfig, context) ?? bundlerConfig;
      result.plugins.push({ apply });
      return result;
    },
  };
}
