// Runs a real bundler in the working directory: `driver.js BUNDLER [watch]`.
// The project's setup.mjs exports the plugin's `options`, and may export `configure`, which
// changes the bundler's config. A watcher prints a line after each build, and stops when standard
// input ends. Nothing here exits the process, so a plugin that leaves something open hangs.
import { once } from "node:events";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";

const [bundler, watching] = process.argv.slice(2);
const { options, configure = () => {} } = await import(pathToFileURL("setup.mjs").href);
const { default: typeferry } = await import(`unplugin-typeferry/${bundler}`);
const input = resolve("src/main.js");

async function configured(config) {
  await configure(config, bundler, typeferry);
  return config;
}

function finish(errors) {
  for (const error of errors) console.log(`bundler error: ${error}`);
  console.log(errors.length > 0 ? "build failed" : "build done");
  if (errors.length > 0 && !watching) process.exitCode = 1;
}

function warn(message) {
  // Rolldown says this of any build that takes three seconds, as one on a busy machine does.
  if (!message.includes("[PLUGIN_TIMINGS]")) console.log(`bundler warning: ${message}`);
}

function reportEvents(watcher) {
  let errors = [];
  watcher.on("event", async (event) => {
    if (event.code === "START") errors = [];
    if (event.code === "ERROR") errors.push(event.error.message);
    if (event.code === "END") finish(errors);
    await event.result?.close();
  });
  return watcher;
}

async function rollupLike(build, watch) {
  const config = await configured({
    input,
    plugins: [typeferry(options)],
    output: { dir: "dist", entryFileNames: "main.mjs" },
    onwarn: (warning) => warn(warning.message),
  });
  if (watching) return reportEvents(watch(config));
  const { output, ...rest } = config;
  const bundle = await build(rest);
  for (const each of [output].flat()) await bundle.write(each);
  await bundle.close();
}

async function webpackLike(create) {
  const config = await configured({
    mode: watching ? "development" : "production",
    devtool: false,
    target: "node",
    entry: input,
    plugins: [typeferry(options)],
    module: { rules: [{ test: /\.png$/, type: "asset/resource" }] },
    optimization: { minimize: false },
    output: { path: resolve("dist"), filename: "main.cjs", clean: true },
  });
  const compiler = create(config);
  const errorsOf = (error, stats) => {
    if (error) return [error.stack];
    const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
    for (const { message } of warnings) warn(message);
    return errors.map(({ message }) => message);
  };
  const close = (target) => new Promise((done) => target.close(done));
  if (watching) {
    const watcher = compiler.watch(config.watchOptions ?? {}, (error, stats) =>
      finish(errorsOf(error, stats)),
    );
    return { close: () => close(watcher) };
  }
  const errors = await new Promise((done) => compiler.run((...end) => done(errorsOf(...end))));
  await close(compiler);
  if (errors.length > 0) throw new Error(errors.join("\n"));
}

const bundlers = {
  rollup: () => import("rollup").then(({ rollup, watch }) => rollupLike(rollup, watch)),
  rolldown: () => import("rolldown").then(({ rolldown, watch }) => rollupLike(rolldown, watch)),
  webpack: () => import("webpack").then((module) => webpackLike(module.default)),
  rspack: () => import("@rspack/core").then(({ rspack }) => webpackLike(rspack)),

  async vite() {
    const { build, createLogger } = await import("vite");
    const config = await configured({
      configFile: false,
      logLevel: "warn",
      plugins: [typeferry(options)],
      customLogger: { ...createLogger("silent"), warn },
      build: {
        minify: false,
        assetsInlineLimit: 0,
        watch: watching ? {} : null,
        rolldownOptions: { input, output: { entryFileNames: "main.mjs" } },
      },
    });
    const result = await build(config);
    return watching && reportEvents(result);
  },

  async esbuild() {
    const { build, context } = await import("esbuild");
    const placed = ({ location: at, text }) =>
      at ? `${at.file}:${at.line}:${at.column + 1} ${text}` : text;
    const onEnd = ({ errors, warnings }) => {
      for (const warning of warnings) warn(placed(warning));
      if (watching) finish(errors.map(placed));
    };
    const config = await configured({
      entryPoints: ["src/main.js"],
      bundle: true,
      format: "esm",
      outfile: "dist/main.mjs",
      loader: { ".png": "file" },
      logLevel: "silent",
      plugins: [typeferry(options), { name: "report", setup: (build) => build.onEnd(onEnd) }],
    });
    if (!watching) {
      return build(config).catch((error) => {
        throw new Error(error.errors.map(placed).join("\n"));
      });
    }
    const watcher = await context(config);
    await watcher.watch();
    return { close: () => watcher.dispose() };
  },
};

if (watching) {
  const watcher = await bundlers[bundler]();
  await once(process.stdin.resume(), "end");
  await watcher.close();
} else {
  await bundlers[bundler]().then(
    () => finish([]),
    (error) => finish([error.message]),
  );
}
