import path, { type PlatformPath } from "node:path";

/** The compiler writes every path with `/`, on Windows too. */
export function slashed(file: string, platform: PlatformPath = path): string {
  return platform.sep === "/" ? file : file.replaceAll("\\", "/");
}

/** How the model names a file: from the root, or by its name alone when on another drive. */
export function displayPath(root: string, file: string, platform: PlatformPath = path): string {
  const relative = platform.relative(root, file);
  return slashed(platform.isAbsolute(relative) ? platform.basename(file) : relative, platform);
}

/** The name under which the compiler takes a file. It goes by lower-case extensions alone. */
export function compilerName(file: string): string {
  if (/\.(?:[cm]?[jt]s|[jt]sx)$/.test(file)) return file;
  return file + (/\.(?:d\.[cm]?ts|[cm]?[jt]s|[jt]sx)$/i.exec(file)?.[0].toLowerCase() ?? ".ts");
}

export function isInstalled(file: string): boolean {
  return file.includes("/node_modules/");
}

/** The installed package that holds a file. */
export function packageOf(file: string): string | undefined {
  return /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1];
}

/** One of the compiler's own `lib.*.d.ts` files. */
export function isCompilerLibrary(file: string): boolean {
  return /\/@typescript\/typescript-[^/]+\/lib\/lib\.[^/]*$/.test(file);
}

/** Describes the platform rather than the user's data: the language, the DOM or Node. */
export function isPlatformFile(file: string): boolean {
  return (
    isCompilerLibrary(file) || /\/node_modules\/(?:@types\/(?:node|web)|undici-types)\//.test(file)
  );
}
