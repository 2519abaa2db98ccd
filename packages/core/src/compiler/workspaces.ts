import { Compiler } from "./compiler.ts";
import type { Entry } from "./file-log.ts";
import { type Tsconfig, Tsconfigs } from "./tsconfig.ts";
import { Workspace } from "./workspace.ts";

/** Programs kept for the next read. A build has few sets of inputs, and each costs memory. */
const KEPT = 8;

/** One compiler, with the tsconfigs and programs that it has open. */
export class Workspaces {
  readonly compiler: Compiler;
  readonly tsconfigs: Tsconfigs;
  readonly #recent = new Map<string, Workspace>();

  constructor(root: string) {
    this.compiler = new Compiler(root);
    this.tsconfigs = new Tsconfigs(this.compiler);
  }

  /** The up-to-date workspace for these inputs. */
  open(entries: ReadonlyMap<string, Entry>, tsconfig: Tsconfig | undefined): Workspace {
    const key = [
      tsconfig?.path,
      ...Array.from(entries, ([name, { text }]) =>
        text === undefined ? name : `${name} ${Buffer.from(text).toString("latin1")}`,
      ),
    ].join("\0");
    const known = this.#recent.get(key);
    const workspace =
      known && known.tsconfig === tsconfig
        ? known
        : new Workspace(this.compiler, entries, tsconfig);
    workspace.refresh();
    workspace.release();
    if (known !== workspace) known?.dispose();
    this.#recent.delete(key);
    this.#recent.set(key, workspace);
    for (const [oldKey, oldest] of this.#recent) {
      if (this.#recent.size <= KEPT) break;
      this.#recent.delete(oldKey);
      oldest.dispose();
    }
    return workspace;
  }
}
