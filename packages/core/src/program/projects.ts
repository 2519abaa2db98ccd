import { Compiler } from "./compiler.ts";
import type { Entry } from "./file-log.ts";
import { Project } from "./project.ts";
import { type Tsconfig, Tsconfigs } from "./tsconfig.ts";

/** Programs kept for the next read. A build has few sets of inputs, and each costs memory. */
const KEPT = 8;

/** One compiler, with the tsconfigs and programs that it has open. */
export class Projects {
  readonly compiler: Compiler;
  readonly tsconfigs: Tsconfigs;
  readonly #recent = new Map<string, Project>();

  constructor(root: string) {
    this.compiler = new Compiler(root);
    this.tsconfigs = new Tsconfigs(this.compiler);
  }

  /** The up-to-date workspace for these inputs. */
  open(entries: ReadonlyMap<string, Entry>, tsconfig: Tsconfig | undefined): Project {
    const key = [
      tsconfig?.path,
      ...Array.from(entries, ([name, { text }]) =>
        text === undefined ? name : `${name} ${Buffer.from(text).toString("latin1")}`,
      ),
    ].join("\0");
    const known = this.#recent.get(key);
    const project =
      known && known.tsconfig === tsconfig ? known : new Project(this.compiler, entries, tsconfig);
    project.refresh();
    project.release();
    if (known !== project) known?.dispose();
    this.#recent.delete(key);
    this.#recent.set(key, project);
    for (const [oldKey, oldest] of this.#recent) {
      if (this.#recent.size <= KEPT) break;
      this.#recent.delete(oldKey);
      oldest.dispose();
    }
    return project;
  }
}
