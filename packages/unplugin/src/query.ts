/** Matches the imports that are ours. It also suits Go's and Rust's regular expressions. */
export const QUERY: RegExp = /\?(?:[^?]*&)?interfaces(?:=([^&]*))?(?:&[^?]*)?$/;

/** The id of a virtual module's types. A bundler of declarations knows its files by their ending. */
export const TYPES_ID: RegExp = /\.interfaces-(\w+)\.d\.ts$/;

/** Follows a component's name in an id, or the framework's plugin would compile our code as one. */
const DISGUISE = "-script.js";
const DISGUISED = /(?<=\.(?:vue|svelte))-script\.js$/i;

export interface ModuleRequest {
  /** The import without its query. */
  path: string;
  /** As it is written, so perhaps no format at all. */
  format: string;
  /** The module's declarations are wanted in place of its code. */
  types?: boolean;
}

/** Gives the file that a bundler takes for an import, if it finds one. */
export type Resolver = (path: string, importer: string) => Promise<string | undefined>;

export function parseRequest(id: string): ModuleRequest | undefined {
  const match = QUERY.exec(id) ?? TYPES_ID.exec(id);
  // Rolldown's dev engine serves a stand-in under this query, which then imports the module itself.
  if (!match || /[?&]rolldown-lazy=/.test(match[0])) return undefined;
  const request = {
    path: id.slice(0, match.index).replace(DISGUISED, ""),
    format: match[1] || "json",
  };
  return match[0].startsWith("?") ? request : { ...request, types: true };
}

export function idOf({ path, format, types }: ModuleRequest): string {
  if (types) return `${path}.interfaces-${format}.d.ts`;
  return `${apparentFile(path)}?interfaces${format === "json" ? "" : `=${format}`}`;
}

/** The file that a bundler takes the virtual modules of `path` to come from. */
export function apparentFile(path: string): string {
  return DISGUISED.test(path + DISGUISE) ? path + DISGUISE : path;
}
