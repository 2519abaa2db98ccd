import { posix } from "node:path";
import type { ResolutionMode } from "typescript/sync";
import { ModuleKind, ModuleResolutionKind } from "typescript/sync";
import { FileLog } from "./file-log.ts";
import { compilerOptions } from "./options.ts";
import type { Projects } from "./projects.ts";

/** The file that `import "specifier"` in `importer` reads its types from, as a bundler's tsconfig finds it. */
export function resolveImport(
  { compiler, tsconfigs }: Projects,
  specifier: string,
  importer: string,
  chosen: string | undefined,
): string | undefined {
  const [tsconfig] = tsconfigs.for(importer, chosen);
  const folder = tsconfig && posix.dirname(tsconfig.path);
  const options = compilerOptions(tsconfig?.parsed.options ?? {}, folder);
  const { pathsBasePath = folder ?? "" } = options as { pathsBasePath?: string };
  const paths = Object.entries(options.paths ?? {}).map(([pattern, targets]) => [
    pattern,
    targets.map((target) =>
      /^(?:\w:)?\//.test(target) ? target : posix.join(pathsBasePath, target),
    ),
  ]);
  const outer = compiler.log;
  compiler.log = new FileLog(compiler.root);
  const resolver = compiler.api.createModuleResolver({
    module: ModuleKind.Preserve,
    moduleResolution: ModuleResolutionKind.Bundler,
    allowImportingTsExtensions: true,
    customConditions: [...(options.customConditions ?? []), "node"],
    paths: Object.fromEntries(paths),
  });
  try {
    const mode = ModuleKind.ESNext as ResolutionMode;
    const found = resolver.resolveModuleName(
      specifier,
      posix.dirname(importer),
      mode,
    ).resolvedModule;
    if (!found || !/\.([cm]?ts|tsx)$/.test(found.extension)) return undefined;
    // Before links are followed, so that the path does not name pnpm's store and a version.
    return found.originalPath || found.resolvedFileName;
  } finally {
    resolver.dispose();
    compiler.log = outer;
  }
}
