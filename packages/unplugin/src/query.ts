/** Matches the imports that are ours. It also suits Go's and Rust's regular expressions. */
export const QUERY: RegExp = /\?(?:[^?]*&)?interfaces(?:=([^&]*))?(?:&[^?]*)?$/;

export interface ModuleRequest {
  /** The import without its query. */
  path: string;
  /** As it is written, so perhaps no format at all. */
  format: string;
}

export function parseRequest(id: string): ModuleRequest | undefined {
  const match = QUERY.exec(id);
  return match ? { path: id.slice(0, match.index), format: match[1] || "json" } : undefined;
}

export function idOf({ path, format }: ModuleRequest): string {
  return `${path}?interfaces${format === "json" ? "" : `=${format}`}`;
}
