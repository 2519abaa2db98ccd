import { Compiler } from "./compiler.ts";
import type { Entry } from "./file-log.ts";
import { Project, type ProjectSpec } from "./project.ts";
import { type Tsconfig, Tsconfigs } from "./tsconfig.ts";

/** Programs kept for the next read. A build has few of them, and each costs memory. */
const KEPT = 8;

/** The program that holds `inputs`: all that the tsconfig lists, and whichever of them it does not. */
export function projectFor(
  tsconfig: Tsconfig | undefined,
  inputs: Iterable<[string, Entry]>,
): ProjectSpec {
  const others = [...inputs].filter(
    ([name, { text }]) => text !== undefined || !tsconfig?.members.has(name),
  );
  return {
    tsconfig,
    members: tsconfig?.parsed.fileNames ?? [],
    entries: new Map(others.sort(([a], [b]) => (a < b ? -1 : 1))),
  };
}

/** One compiler, with the tsconfigs and programs that it has open. */
export class Projects {
  readonly compiler: Compiler;
  readonly tsconfigs: Tsconfigs;
  readonly #recent = new Map<string, Project>();
  readonly #fresh = new Set<Project>();

  constructor(root: string, shortcuts: boolean) {
    this.compiler = new Compiler(root, shortcuts);
    this.tsconfigs = new Tsconfigs(this.compiler);
  }

  /** Makes whatever is opened next look at the disk again. */
  invalidate(): void {
    this.tsconfigs.refresh();
    this.#fresh.clear();
  }

  open(spec: ProjectSpec): Project {
    const key = [
      spec.tsconfig?.path,
      spec.members.length > 0,
      spec.allTypes,
      spec.asBundler,
      spec.withoutReferences,
      ...Array.from(spec.entries, ([name, { text }]) =>
        text === undefined ? name : `${name} ${Buffer.from(text).toString("latin1")}`,
      ),
    ].join("\0");
    const known = this.#recent.get(key);
    const project =
      known && known.spec.tsconfig === spec.tsconfig ? known : new Project(this.compiler, spec);
    this.compiler.log = project.log;
    if (!this.#fresh.has(project)) project.refresh();
    this.#fresh.add(project);
    project.release();
    if (known !== project) known?.dispose();
    this.#recent.delete(key);
    this.#recent.set(key, project);
    for (const [oldKey, oldest] of this.#recent) {
      if (this.#recent.size <= KEPT) break;
      this.#recent.delete(oldKey);
      this.#fresh.delete(oldest);
      oldest.dispose();
    }
    return project;
  }
}
