import { existsSync, statSync } from "node:fs";
import { join } from "node:path";

/** A bundler resolves a package to its JavaScript. The types are beside that. */
export function declarationsOf(file: string): string {
  const declarations = file.replace(/\.([cm]?)js$/, ".d.$1ts");
  return existsSync(declarations) ? declarations : file;
}

/** The file that an absolute import stands for, with the endings that bundlers add. */
export function sourceAt(path: string): string | undefined {
  const candidates = [
    path,
    path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
    ...[".ts", ".tsx", ".mts", ".d.ts"].flatMap((end) => [path + end, join(path, `index${end}`)]),
  ];
  return candidates.find((file) => existsSync(file) && statSync(file).isFile());
}
