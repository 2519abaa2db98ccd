import { spawnSync } from "node:child_process";
import { realpathSync } from "node:fs";
import { resolve } from "node:path";

export class GitError extends Error {}

export interface TreeEntry {
  /** `120000` is a symbolic link, and `160000` a submodule. */
  mode: string;
  id: string;
  path: string;
}

/** Asks a repository about its commits. No command here writes to the work tree or the index. */
export class Repository {
  readonly top: string;
  readonly #env: NodeJS.ProcessEnv;

  /** Of the repository that holds `folder`. */
  constructor(folder: string, isSubmodule = false) {
    // A hook gets GIT_DIR alone, with which git takes any working directory for the top.
    const { GIT_DIR, GIT_WORK_TREE, GIT_INDEX_FILE: _, ...env } = process.env;
    const located = GIT_DIR &&
      GIT_WORK_TREE &&
      !isSubmodule && { GIT_DIR: resolve(GIT_DIR), GIT_WORK_TREE: resolve(GIT_WORK_TREE) };
    this.#env = { ...env, ...located, GIT_OPTIONAL_LOCKS: "0" };
    this.top = folder;
    this.top = realpathSync(resolve(this.#text("rev-parse", "--show-toplevel")));
  }

  commitOf(ref: string): string | undefined {
    if (ref.startsWith("-")) return undefined;
    try {
      return this.#text("rev-parse", "--verify", "--quiet", `${ref}^{commit}`);
    } catch (error) {
      if (error instanceof GitError) return undefined;
      throw error;
    }
  }

  isShallow(): boolean {
    return this.#text("rev-parse", "--is-shallow-repository") === "true";
  }

  entries(commit: string): TreeEntry[] {
    const lines = this.#text("ls-tree", "-r", "-z", "--full-tree", commit).split("\0");
    return lines.flatMap((line) => {
      const [, mode, id, path] = /^(\d+) \w+ (\w+)\t(.*)$/s.exec(line) ?? [];
      return mode && id && path ? { mode, id, path } : [];
    });
  }

  /** The bytes of each entry, in order. */
  contents(entries: readonly TreeEntry[]): Buffer[] {
    const output = this.#run(["cat-file", "--batch"], entries.map(({ id }) => `${id}\n`).join(""));
    let at = 0;
    return entries.map(({ path }) => {
      const start = output.indexOf("\n", at) + 1;
      const size = Number(output.toString("latin1", at, start).split(" ")[2]);
      if (Number.isNaN(size)) throw new GitError(`the clone lacks the text of ${path}.`);
      at = start + size + 1;
      return output.subarray(start, start + size);
    });
  }

  /** For each tracked file that was moved since `commit`, where it was. Paths start at the top. */
  moves(commit: string): Map<string, string> {
    const flags = ["-M30%", "-z", "--name-status", "--diff-filter=R"];
    const parts = this.#text("diff-index", ...flags, commit, "--").split("\0");
    const moves = new Map<string, string>();
    for (let at = 0; at + 2 < parts.length; at += 3)
      moves.set(parts[at + 2] as string, parts[at + 1] as string);
    return moves;
  }

  /** The files of `commit` that the work tree lacks, and that git does not see as moved. */
  deleted(commit: string): string[] {
    const flags = ["-M30%", "-z", "--name-only", "--diff-filter=D"];
    return this.#text("diff-index", ...flags, commit, "--")
      .split("\0")
      .filter(Boolean);
  }

  /** Whether the index has anything at or under `path`. */
  tracks(path: string): boolean {
    return this.#text("--literal-pathspecs", "ls-files", "--", path) !== "";
  }

  /** The files that git ignores, and the folders that it ignores whole. */
  ignored(): string[] {
    const flags = ["-z", "--others", "--ignored", "--exclude-standard", "--directory"];
    return this.#text("ls-files", ...flags)
      .split("\0")
      .filter(Boolean);
  }

  #text(...args: string[]): string {
    return this.#run(args)
      .toString()
      .replace(/\r?\n$/, "");
  }

  #run(args: string[], input = ""): Buffer {
    const options = { cwd: this.top, env: this.#env, input, maxBuffer: Number.POSITIVE_INFINITY };
    const { error, status, stdout, stderr } = spawnSync("git", args, options);
    if (status === 0) return stdout;
    if ((error as NodeJS.ErrnoException | undefined)?.code === "ENOENT")
      throw new GitError("git is not installed.");
    const [reason] =
      stderr
        ?.toString()
        .replace(/^fatal: /, "")
        .split("\n") ?? [];
    throw new GitError(`${(reason || error?.message || "git failed").replace(/\.$/, "")}.`);
  }
}
