/** `a` for `node_modules/a/index.d.ts`, and nothing for a file of the project. */
export function packageOf(file: string): string {
  return /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(file)?.[1] ?? "";
}
