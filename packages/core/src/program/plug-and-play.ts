// Yarn's Plug'n'Play keeps packages in zip archives, which only its own Node process can open.
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/** The compiler's executable, under Plug'n'Play. TypeScript's own search needs Yarn's ESM loader. */
export function unpluggedCompiler(): string | undefined {
  if (!process.versions.pnp) return undefined;
  const typescript = createRequire(import.meta.url).resolve("typescript/package.json");
  const name = `@typescript/typescript-${process.platform}-${process.arch}`;
  const folder = dirname(createRequire(typescript).resolve(`${name}/package.json`));
  return join(folder, "lib", process.platform === "win32" ? "tsc.exe" : "tsc");
}

/** Whether the compiler must be handed this file's text, since it is not on disk under that name. */
export function isArchived(file: string): boolean {
  return Boolean(process.versions.pnp) && /\.zip\/|\/__virtual__\//.test(file);
}
