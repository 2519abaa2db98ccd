import { posix } from "node:path";
import {
  type CompilerOptions,
  JsxEmit,
  ModuleKind,
  ModuleResolutionKind,
  ScriptTarget,
} from "typescript/sync";

/**
 * How much a program holds besides the inputs and their imports. Parsing libraries is most of
 * a small run, so a read starts with none and widens only when a name or a computation needs it.
 */
export const Breadth = {
  Bare: 0,
  /** The essentials of the language. */
  Language: 1,
  /** All of the language, the DOM, the tsconfig's `types`, and the project's declaration files. */
  Platform: 2,
  /** Every file of the project, and every @types package. */
  Everything: 3,
} as const;
export type Breadth = (typeof Breadth)[keyof typeof Breadth];

/** The libraries that declare the utility types, and every name in `WELL_KNOWN`. */
const ESSENTIALS = ["es5", "es2015.collection", "es2015.promise", "es2018.asynciterable"].map(
  (name) => `lib.${name}.d.ts`,
);

/** Takes from the user's options only what finds files. Types are always read strictly. */
export function compilerOptions(user: CompilerOptions, breadth: Breadth): CompilerOptions {
  const { moduleResolution = ModuleResolutionKind.Bundler } = user;
  const isNode =
    moduleResolution === ModuleResolutionKind.Node16 ||
    moduleResolution === ModuleResolutionKind.NodeNext;
  const hosts = user.lib?.filter((lib) => /^lib\.(?:dom|webworker)/.test(lib)) ?? ["lib.dom.d.ts"];
  return {
    strict: true,
    noEmit: true,
    target: ScriptTarget.ESNext,
    module: ModuleKind.Preserve,
    moduleResolution: ModuleResolutionKind.Bundler,
    resolvePackageJsonExports:
      user.resolvePackageJsonExports ??
      (isNode || moduleResolution === ModuleResolutionKind.Bundler),
    customConditions: [...(user.customConditions ?? []), ...(isNode ? ["node"] : [])],
    allowImportingTsExtensions: true,
    resolveJsonModule: true,
    jsx: JsxEmit.Preserve,
    allowJs: user.allowJs,
    exactOptionalPropertyTypes: user.exactOptionalPropertyTypes,
    noUncheckedIndexedAccess: user.noUncheckedIndexedAccess,
    configFilePath: user.configFilePath,
    moduleSuffixes: user.moduleSuffixes,
    rootDirs: user.rootDirs,
    typeRoots: user.typeRoots,
    ...pathOptions(user),
    noLib: breadth === Breadth.Bare,
    lib:
      breadth >= Breadth.Platform
        ? ["lib.esnext.d.ts", ...hosts]
        : breadth === Breadth.Language
          ? ESSENTIALS
          : undefined,
    types:
      breadth < Breadth.Platform
        ? []
        : (user.types ?? (breadth === Breadth.Everything ? ["*"] : [])),
  };
}

/** TypeScript 7 dropped `baseUrl`, which projects on older compilers still rely on. */
function pathOptions(user: CompilerOptions): CompilerOptions {
  const { baseUrl, paths, pathsBasePath } = user as CompilerOptions & {
    baseUrl?: string;
    pathsBasePath?: string;
  };
  if (baseUrl === undefined) return { paths, pathsBasePath } as CompilerOptions;
  const rooted = Object.entries({ "*": ["*"], ...paths }).map(([pattern, targets]) => [
    pattern,
    targets.map((target) => (/^(?:\w:)?\//.test(target) ? target : posix.join(baseUrl, target))),
  ]);
  return { paths: Object.fromEntries(rooted), pathsBasePath: baseUrl } as CompilerOptions;
}
