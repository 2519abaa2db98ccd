import { dirname, isAbsolute, join } from "node:path";

/** Whether an import could have this text without being a path: `openai`, `@acme/api/v2`, `#types`. */
export function isPackageName(input: string): boolean {
  return !/^\.|[\\\s]/.test(input) && !isAbsolute(input);
}

/** Every place where an import in `root` looks for the package.json of a package or of its @types. */
export function manifestsOf(specifier: string, root: string): string[] {
  const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? specifier;
  const typesName = `@types/${name.replace(/^@(.*)\//, "$1__")}`;
  const here = [name, typesName].map((each) => join(root, "node_modules", each, "package.json"));
  return dirname(root) === root ? here : [...here, ...manifestsOf(specifier, dirname(root))];
}
