import type { Compiler } from "webpack";
import { NAME } from "../context.ts";
import { parseRequest, QUERY } from "../query.ts";

/** `dep?interfaces` or `@acme/api/v2?interfaces=schema`, without inline loaders or a scheme. */
const PACKAGE_IMPORT = new RegExp(String.raw`^@?\w[^?!:]*${QUERY.source}`);

type Resolver = ReturnType<Compiler["resolverFactory"]["get"]>;

function resolverIn(compiler: Compiler): Resolver {
  return compiler.resolverFactory.get("normal", { dependencyType: "esm" });
}

export function fileFor(
  compiler: Compiler,
  path: string,
  folder: string,
): Promise<string | undefined> {
  return new Promise((done) => {
    resolverIn(compiler).resolve({}, folder, path, {}, (_, file) => done(file || undefined));
  });
}

/**
 * webpack and Rspack look a request up in a package's `exports` with its query, and find nothing.
 * This resolves the name alone. What it cannot resolve is left for the bundler to report.
 */
export function resolvePackageImports(compiler: Compiler): void {
  const pathOf = (request: string): string => parseRequest(request)?.path ?? request;
  const aim = (data: { request: string }, file: string | false | undefined): void => {
    if (file) data.request = file + data.request.slice(pathOf(data.request).length);
  };
  if (Reflect.has(compiler.webpack, "rspackVersion")) {
    // Unlike a hook, this plugin is filtered in Rust. Only Rspack can resolve synchronously.
    new compiler.webpack.NormalModuleReplacementPlugin(PACKAGE_IMPORT, (data) => {
      if (!PACKAGE_IMPORT.test(data.request)) return;
      try {
        aim(data, resolverIn(compiler).resolveSync({}, data.context, pathOf(data.request)));
      } catch {}
    }).apply(compiler);
    return;
  }
  compiler.hooks.normalModuleFactory.tap(NAME, (factory) => {
    factory.hooks.beforeResolve.tapPromise(NAME, async (data) => {
      if (!PACKAGE_IMPORT.test(data.request)) return undefined;
      aim(data, await fileFor(compiler, pathOf(data.request), data.context));
      return undefined;
    });
  });
}
