import { resolve, sep } from "node:path";
import type { Options } from "@typeferry/pipeline";
import type { PluginContext } from "rollup";
import type { Connect, ViteDevServer } from "vite";
import { Context, hasOptions, joined, NAME } from "../context.ts";
import type { Outcome, Outputs } from "../engine.ts";
import type { ModuleRequest } from "../query.ts";
import { raise } from "./rollup-hooks.ts";

const slashed = (file: string): string => file.replaceAll(sep, "/");

/** Keeps outputs and virtual modules up to date for as long as one dev server runs. */
export class DevSession {
  closed = false;
  readonly #server: ViteDevServer;
  readonly #context: Context;
  readonly #hasOutputs: boolean;
  readonly #modules = new Map<string, Outcome>();
  #outputs: Outputs | undefined;
  #refreshing: Promise<void> = Promise.resolve();

  constructor(options: Options, server: ViteDevServer) {
    this.#server = server;
    this.#context = new Context(options, server.config.root);
    this.#hasOutputs = hasOptions(options);
  }

  async start(): Promise<void> {
    this.#server.watcher.on("all", () => this.#context.look());
    if (!this.#hasOutputs) return;
    this.#server.middlewares.use(this.#serveAsset);
    this.#server.ws.on("connection", () => this.#showOverlay());
    await this.#generate();
    this.#follow();
  }

  async load(bundler: PluginContext, request: ModuleRequest, id: string): Promise<string | null> {
    if (!(await this.#mayServe(bundler, request.path))) return null;
    const module = await this.#context.module(request);
    this.#modules.set(id, module);
    this.#follow();
    for (const file of module.dependencies.files) bundler.addWatchFile(slashed(file));
    raise(bundler, module, new Set(this.#outputs?.warnings.map(({ text }) => text)));
    return module.code;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.#refreshing;
    await this.#context.close();
  }

  /** A browser can ask for any path, and Vite applies `server.fs` only to what no plugin loads. */
  async #mayServe(bundler: object, file: string): Promise<boolean> {
    const { environment } = bundler as { environment?: { config: { consumer: string } } };
    if (environment?.config.consumer === "server") return true;
    const vite = await import("vite");
    const path = slashed(resolve(file));
    return "isFileLoadingAllowed" in vite && environment
      ? vite.isFileLoadingAllowed(environment.config as never, path)
      : vite.isFileServingAllowed(path, this.#server);
  }

  #follow(): void {
    if (this.closed || this.#server.config.server.watch === null) return;
    const outputs = this.#outputs ? [this.#outputs] : [];
    void this.#context.follow([...outputs, ...this.#modules.values()], () => {
      this.#refreshing = this.#refreshing
        .then(() => this.#refresh())
        .catch((error) => this.#server.config.logger.error(`[${NAME}] ${error.stack}`));
    });
  }

  async #refresh(): Promise<void> {
    if (this.closed) return;
    if (this.#outputs?.dependencies.changed()) await this.#generate();
    for (const [id, module] of [...this.#modules]) {
      if (module.dependencies.changed()) await this.#reload(id, module);
    }
    this.#follow();
  }

  /** Reloads a module for the changes that Vite does not see by itself. */
  async #reload(id: string, { dependencies, errors }: Outcome): Promise<void> {
    this.#modules.delete(id);
    const node = this.#server.moduleGraph.getModuleById(id);
    if (!node) return;
    this.#server.moduleGraph.invalidateModule(node);
    // An update would not reach a page that stopped at the failed import.
    if (errors.length > 0) return this.#server.ws.send({ type: "full-reload" });
    const linked = new Set([node, ...node.importedModules].map(({ file }) => file));
    const isUnseen = (file: string): boolean =>
      !linked.has(file) || file.includes("/node_modules/");
    if (dependencies.rearranged() || dependencies.editedFiles().map(slashed).some(isUnseen)) {
      await this.#server.reloadModule(node);
    }
  }

  async #generate(): Promise<void> {
    const before = this.#outputs;
    this.#outputs = await this.#context.outputs();
    const { errors = [], warnings = [] } = this.#outputs ?? {};
    const { logger } = this.#server.config;
    const known = new Set(before?.warnings.map(({ text }) => text));
    for (const { text } of warnings) if (!known.has(text)) logger.warn(`[${NAME}] ${text}`);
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
    for (const [name, text] of this.#outputs?.assets ?? []) {
      if (path !== this.#server.config.base + encodeURI(name)) continue;
      const type = name.endsWith(".json") ? "application/json" : "text/plain";
      response.setHeader("Content-Type", `${type}; charset=utf-8`);
      response.setHeader("Cache-Control", "no-cache");
      response.end(text);
      return;
    }
    next();
  };
}
