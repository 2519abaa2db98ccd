import path, { type PlatformPath } from "node:path";

/** The compiler writes every path with `/`, on Windows too. */
export function slashed(file: string, platform: PlatformPath = path): string {
  return platform.sep === "/" ? file : file.replaceAll("\\", "/");
}

/** `file` as messages name it: relative to `root`, with `/` between folders. */
export function displayPath(root: string, file: string, platform: PlatformPath = path): string {
  return slashed(platform.relative(root, file), platform) || ".";
}

/** How the model names a file. It holds no absolute path, so on another drive that is the name alone. */
export function modelPath(root: string, file: string, platform: PlatformPath = path): string {
  const shown = displayPath(root, file, platform);
  return platform.isAbsolute(shown) ? platform.basename(file) : shown;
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
