import { resolve } from "node:path";
import { readText } from "@typeferry/core";

/**
 * Runs a user's CommonJS, ESM or TypeScript file afresh, and gives its default export, or else all
 * that it exports. `modules` stand in for packages that it imports. Throws what the file throws.
 */
export async function loadModule(
  path: string,
  modules: Record<string, unknown> = {},
): Promise<unknown> {
  const filename = resolve(path);
  const source = readText(filename);
  const { createJiti } = await import("jiti");
  const jiti = createJiti(filename, {
    interopDefault: false,
    moduleCache: false,
    virtualModules: modules,
  });
  // Node's own loader would refuse UTF-16, and would keep the first version of a file for ever.
  const exported = (await jiti.evalModule(source, {
    filename,
    ext: /\.\w+$/.exec(filename)?.[0].toLowerCase(),
    async: true,
    forceTranspile: true,
  })) as { default?: unknown } | undefined;
  return exported?.default ?? exported;
}
