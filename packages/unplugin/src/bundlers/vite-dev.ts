import { resolve, sep } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Options } from "@typeferry/pipeline";
import type { PluginContext } from "rollup";
import type { Connect, ViteDevServer } from "vite";
import { Context, hasOptions, type MessageFilter, NAME } from "../context.ts";
import { joined, type Module, type Outcome, type Outputs } from "../outcome.ts";
import { apparentFile, type ModuleRequest } from "../query.ts";
import { RebuildTrigger } from "./rebuild-trigger.ts";
import { raise } from "./rollup-hooks.ts";

/** How many milliseconds Vite gets to notice by itself that a module's own file has changed. */
const HEAD_START = 100;

interface Caller {
  environment?: { config: { consumer: string; isBundled?: boolean } };
}

interface Served {
  request: ModuleRequest;
  module: Module;
}

/** Keeps outputs and virtual modules up to date for as long as one dev server runs. */
export class DevServerUpdater {
  closed = false;
  readonly #server: ViteDevServer;
  readonly #context: Context;
  readonly #hasOutputs: boolean;
  readonly #served = new Map<string, Served>();
  /** Under `experimental.bundledDev`, Rolldown watches the modules. */
  #trigger: RebuildTrigger | undefined;
  #outputs: Outputs | undefined;
  #refreshing: Promise<void> = Promise.resolve();

  constructor(options: Options, server: ViteDevServer, isNew?: MessageFilter) {
    this.#server = server;
    this.#context = new Context(options, server.config.root, isNew);
    this.#hasOutputs = hasOptions(options);
  }

  async start(): Promise<void> {
    this.#server.watcher.on("all", () => this.#context.look());
    this.#server.watcher.on("change", (file) => this.#forget(file));
    if (!this.#hasOutputs) return;
    this.#server.middlewares.use(this.#serveAsset);
    this.#server.ws.on("connection", () => this.#showOverlay());
    await this.#generate();
    this.#follow();
  }

  /**
   * Vite is not told of the module's dependencies. Any file of the TypeScript project is one, and
   * Vite would update the page for each, although few change the module.
   */
  async load(bundler: PluginContext, request: ModuleRequest, id: string): Promise<string | null> {
    const { environment } = bundler as Caller;
    if (environment?.config.isBundled) {
      this.#trigger ??= new RebuildTrigger();
      bundler.addWatchFile(this.#trigger.file);
    } else if (!(await this.#mayServe(environment, request.path))) {
      return null;
    }
    const module = await this.#context.module(request);
    const before = this.#served.get(id)?.module;
    this.#served.set(id, { request, module });
    this.#follow();
    raise(bundler, module, new Set([...notesOf(this.#outputs), ...notesOf(before)]));
    return module.code;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.#refreshing;
    await this.#context.close();
    this.#trigger?.remove();
  }

  /** A browser can ask for any path, and Vite applies `server.fs` only to what no plugin loads. */
  async #mayServe(environment: Caller["environment"], file: string): Promise<boolean> {
    if (environment?.config.consumer === "server") return true;
    const vite = await import("vite");
    const path = resolve(file).replaceAll(sep, "/");
    return "isFileLoadingAllowed" in vite && environment
      ? vite.isFileLoadingAllowed(environment.config as never, path)
      : vite.isFileServingAllowed(path, this.#server);
  }

  #follow(): void {
    if (this.closed || this.#server.config.server.watch === null) return;
    const modules = Array.from(this.#served.values(), ({ module }) => module);
    void this.#context.follow([...(this.#outputs?.followed ?? []), ...modules], () => {
      this.#refreshing = this.#refreshing
        .then(() => this.#refresh())
        .catch((error) => this.#server.config.logger.error(`[${NAME}] ${error.stack}`));
    });
  }

  async #refresh(): Promise<void> {
    if (this.closed) return;
    if (this.#outputs?.followed.some((each) => each.dependencies.changed())) await this.#generate();
    await Promise.all(Array.from(this.#served, ([id, served]) => this.#update(id, served)));
    this.#follow();
  }

  async #update(id: string, served: Served): Promise<void> {
    const { request, module: before } = served;
    const module = await this.#context.module(request);
    if (module.code === before.code && joined(module.errors) === joined(before.errors)) {
      served.module = module;
      return;
    }
    const file = resolve(apparentFile(request.path));
    if (before.dependencies.editedFiles().includes(file)) await setTimeout(HEAD_START);
    if (this.closed || this.#served.get(id) !== served) return;
    this.#trigger?.touch();
    // One event reaches every environment, and also frameworks and test runners with caches of their own.
    this.#server.watcher.emit("change", file);
  }

  /** Vite loads a changed file's modules again, and we follow them again from then. */
  #forget(file: string): void {
    for (const [id, { request, module }] of this.#served) {
      if (resolve(apparentFile(request.path)) !== resolve(file)) continue;
      this.#served.delete(id);
      // An update would not reach a page that stopped at the failed import.
      if (module.errors.length > 0 && !this.#trigger) this.#server.ws.send({ type: "full-reload" });
    }
  }

  async #generate(): Promise<void> {
    const before = this.#outputs;
    const { config } = this.#server;
    const { logger } = config;
    this.#outputs = await this.#context.outputs((path, importer) =>
      config.createResolver()(path, importer),
    );
    const { errors = [], warnings = [], infos = [] } = this.#outputs ?? {};
    const known = new Set(notesOf(before));
    for (const { text } of warnings) if (!known.has(text)) logger.warn(`[${NAME}] ${text}`);
    for (const { text } of infos) if (!known.has(text)) logger.info(`[${NAME}] ${text}`);
    if (errors.length > 0) {
      logger.error(`[${NAME}] ${joined(errors)}`);
      this.#showOverlay();
    } else if (before?.errors.length) {
      // Any update takes the overlay away.
      this.#server.ws.send({ type: "update", updates: [] });
    }
  }

  #showOverlay(): void {
    const errors = this.#outputs?.errors ?? [];
    // Vite would keep an error that no page receives, and show it after it has been mended.
    if (errors.length === 0 || this.#server.ws.clients.size === 0) return;
    const err = { message: joined(errors), stack: "", plugin: NAME, id: errors[0]?.file };
    this.#server.ws.send({ type: "error", err });
  }

  /** There is no output folder, so assets are served from where a build would put them. */
  readonly #serveAsset: Connect.NextHandleFunction = (request, response, next) => {
    const [path] = (request.url ?? "").split("?");
    const { base, server } = this.#server.config;
    for (const [name, text] of this.#outputs?.assets ?? []) {
      if (path !== base + encodeURI(name)) continue;
      const type = name.endsWith(".json") ? "application/json" : "text/plain";
      response.setHeader("Content-Type", `${type}; charset=utf-8`);
      response.setHeader("Cache-Control", "no-cache");
      for (const [header, value] of Object.entries(server.headers ?? {})) {
        if (value !== undefined) response.setHeader(header, value);
      }
      response.end(text);
      return;
    }
    next();
  };
}

function notesOf(outcome: Outcome | undefined): string[] {
  return outcome ? [...outcome.warnings, ...outcome.infos].map(({ text }) => text) : [];
}
