import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { type CompilerOptions, JsxEmit, ModuleKind, ModuleResolutionKind } from "typescript/sync";

/** Options that would make a type other than it is under `strict`, or keep the checker from telling. */
const OVERRIDDEN: CompilerOptions = {
  strict: true,
  strictNullChecks: true,
  strictFunctionTypes: true,
  strictBindCallApply: true,
  strictBuiltinIteratorReturn: true,
  noImplicitAny: true,
  noImplicitThis: true,
  noCheck: false,
  skipLibCheck: false,
  traceResolution: false,
  noEmit: true,
};

/** The user's options, read strictly. `folder` holds their tsconfig, if they have one. */
export function compilerOptions(
  user: CompilerOptions,
  folder: string | undefined,
): CompilerOptions {
  const isBefore6 = folder !== undefined && (compilerMajorFor(folder) ?? 7) < 6;
  const { module, moduleResolution } = user;
  const isNode10 =
    moduleResolution === undefined
      ? isBefore6 && module === ModuleKind.CommonJS
      : !CURRENT_RESOLUTIONS.includes(moduleResolution);
  return {
    jsx: JsxEmit.Preserve,
    ...(isBefore6 && { types: ["*"] }),
    ...(module === undefined && moduleResolution === undefined && { module: ModuleKind.Preserve }),
    ...user,
    // TypeScript 7 has dropped `node10`, which is `bundler` without the maps of package.json.
    ...(isNode10 && {
      moduleResolution: ModuleResolutionKind.Bundler,
      resolvePackageJsonExports: false,
    }),
    ...pathOptions(user),
    allowJs: true,
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    ...OVERRIDDEN,
  };
}

export function resolvesAsNode({ module = ModuleKind.Preserve }: CompilerOptions): boolean {
  return module >= ModuleKind.Node16 && module <= ModuleKind.NodeNext;
}

export function withBundlerResolution(options: CompilerOptions): CompilerOptions {
  return {
    ...options,
    module: ModuleKind.Preserve,
    moduleResolution: ModuleResolutionKind.Bundler,
    customConditions: [...(options.customConditions ?? []), "node"],
  };
}

const CURRENT_RESOLUTIONS = [
  ModuleResolutionKind.Node16,
  ModuleResolutionKind.NodeNext,
  ModuleResolutionKind.Bundler,
];

/** The major version of the TypeScript that is installed for a project, whose defaults apply. */
function compilerMajorFor(start: string): number | undefined {
  for (let folder = start; ; folder = posix.dirname(folder)) {
    try {
      const manifest = readFileSync(`${folder}/node_modules/typescript/package.json`, "utf8");
      return Number.parseInt((JSON.parse(manifest) as { version: string }).version, 10);
    } catch {
      if (posix.dirname(folder) === folder) return undefined;
    }
  }
}

/** TypeScript 7 dropped `baseUrl`, which projects on older compilers still rely on. */
function pathOptions(user: CompilerOptions): CompilerOptions {
  const { baseUrl, paths } = user as CompilerOptions & { baseUrl?: string };
  if (baseUrl === undefined) return {};
  const rooted = Object.entries({ "*": ["*"], ...paths }).map(([pattern, targets]) => [
    pattern,
    targets.map((target) => (/^(?:\w:)?\//.test(target) ? target : posix.join(baseUrl, target))),
  ]);
  return {
    baseUrl: undefined,
    paths: Object.fromEntries(rooted),
    pathsBasePath: baseUrl,
  } as CompilerOptions;
}
