import { type Flag, flags } from "./flags.ts";

export function flagRows(known: Record<string, Flag>): string {
  const rows = Object.entries(known).map(([name, flag]) => {
    const short = flag.short ? `-${flag.short}, ` : "    ";
    const usage = `${short}--${flag.negatable ? "[no-]" : ""}${name} ${flag.value ?? ""}`;
    return `  ${usage.padEnd(31)}${flag.help}`;
  });
  return rows.join("\n");
}

export function help(): string {
  return `TypeScript types as JSON, JSON Schema and Python.

Usage: typeferry [inputs...] [options]

Inputs are files (TypeScript, JavaScript with JSDoc, Vue, Svelte, Markdown), folders, globs, package
names, a stored model, or - for standard input. With no inputs, the nearest typeferry.config.ts (or
.js, .mjs, .json) is read, or [tool.typeferry] in pyproject.toml.

Options:
${flagRows(flags)}

Examples:
  typeferry src/protocol.ts -o client/protocol.py --runtime
  typeferry src/protocol.ts -f schema --type Request
  typeferry "src/**/*.ts" -f pydantic -o models.py --watch
  typeferry src/sdk -o client/sdk/
  typeferry --check

To learn whether a change breaks the other side:
  typeferry diff OLD NEW

In place of other tools:
  typeferry ts-interface-parser FILE [-p] [-o PATH]
  typeferry ts2python FILES|FOLDER [options]
  typeferry walk RULES

Exit status: 0 on success, 1 on errors or stale files, 2 on bad usage.
`;
}
