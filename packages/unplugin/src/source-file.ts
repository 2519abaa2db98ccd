import { existsSync, statSync } from "node:fs";
import { join } from "node:path";

/** The file that an absolute import stands for, with the endings that bundlers add. */
export function sourceAt(path: string): string | undefined {
  const candidates = [
    path,
    path.replace(/\.([cm]?)js(x?)$/, ".$1ts$2"),
    ...[".ts", ".tsx", ".mts", ".d.ts"].flatMap((end) => [path + end, join(path, `index${end}`)]),
  ];
  return candidates.find((file) => existsSync(file) && statSync(file).isFile());
}
