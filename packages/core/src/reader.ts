import { resolve } from "node:path";
import { type Diagnostic, hasErrors } from "@typeferry/model";
import type { SourceFile } from "typescript/ast";
import { Compilation, Restart } from "./binder/compilation.ts";
import { type Extracted, extract } from "./convert/worklist.ts";
import { compilerStopped, Refusal } from "./diagnostics.ts";
import { assemble } from "./link/model.ts";
import { importedBy, soughtBy } from "./program/imports.ts";
import { type Group, type Job, planJob, realPath } from "./program/inputs.ts";
import { Breadth } from "./program/options.ts";
import type { Project } from "./program/project.ts";
import { Projects } from "./program/projects.ts";
import type { ReadRequest, ReadResult } from "./request.ts";

/** What reading one group of inputs gave. */
interface Part {
  extracted?: Extracted | undefined;
  diagnostics: Diagnostic[];
  files: string[];
  missing: string[];
}

/**
 * Reads TypeScript into models. It starts the compiler on the first read, and keeps it until
 * `close`. Each read sees the files as they are then.
 */
export class Reader {
  readonly #root: string;
  #projects: Projects | undefined;

  /** Inputs are found from `root`, and the model names files from there. */
  constructor(root: string) {
    this.#root = resolve(root);
  }

  read(request: ReadRequest): ReadResult {
    return this.readEach([request])[0] as ReadResult;
  }

  /** The same results as one `read` each, from one program where that changes nothing. */
  readEach(requests: readonly ReadRequest[]): ReadResult[] {
    const wasRunning = this.#projects !== undefined;
    try {
      this.#projects ??= new Projects(realPath(this.#root));
      return readJobs(this.#projects, requests, this.#root);
    } catch (error) {
      const isAlive = this.#projects?.compiler.isAlive();
      this.close();
      if (isAlive === false && wasRunning) return this.readEach(requests);
      const { message } = error as Error;
      if (isAlive && !message.startsWith("panic:")) throw error;
      const diagnostic =
        error instanceof Refusal
          ? error.diagnostic
          : compilerStopped(message.split("\n", 1)[0] ?? "");
      return requests.map(({ inputs }) => ({
        diagnostics: [diagnostic],
        files: inputs.flatMap((input) =>
          typeof input === "string" ? resolve(this.#root, input) : [],
        ),
        missing: [],
      }));
    }
  }

  close(): void {
    this.#projects?.compiler.close();
    this.#projects = undefined;
  }
}

function readJobs(
  projects: Projects,
  requests: readonly ReadRequest[],
  root: string,
): ReadResult[] {
  projects.tsconfigs.refresh();
  const jobs = requests.map((request) => planJob(request, root, projects.tsconfigs));
  const shared = jobs.length > 1 ? readTogether(projects, jobs) : new Map<Job, Part>();
  return jobs.map((job) => {
    const known = shared.get(job);
    return conclude(job, known ? [known] : readAlone(projects, job));
  });
}

function readAlone(projects: Projects, { groups, request }: Job): Part[] {
  const parts = Array.from(groups, ([tsconfig, group], index): Part => {
    request.onProgress?.("Parsing");
    const project = projects.open(group, tsconfig);
    const early = project.diagnostics(request.lenient ?? false);
    const part = hasErrors(early)
      ? { diagnostics: [], missing: [] }
      : readGroup(project, group, request, index);
    const onDisk = [...project.log.records].filter(([name]) => group.get(name)?.text === undefined);
    const files = onDisk.map(([name]) => project.log.pathOf(name));
    return { ...part, diagnostics: [...early, ...part.diagnostics], files };
  });
  // A chosen root needs to be in only one of the groups.
  const isUnknown = ({ code }: Diagnostic): boolean => code === "unknown-type";
  const unknownTo = (part: Part, message: string): boolean =>
    part.diagnostics.some((each) => each.message === message);
  return parts.map((part) => ({
    ...part,
    diagnostics: part.diagnostics.filter(
      (each) => !isUnknown(each) || parts.every((other) => unknownTo(other, each.message)),
    ),
  }));
}

/** Modules cannot see each other without an import, so clean ones can share a program. */
function readTogether(projects: Projects, jobs: Job[]): Map<Job, Part> {
  const parts = new Map<Job, Part>();
  const simple = jobs.filter(
    ({ groups, request }) =>
      groups.size === 1 && request.inputs.every((input) => typeof input === "string"),
  );
  for (const tsconfig of new Set(simple.flatMap(({ groups }) => [...groups.keys()]))) {
    const members = simple.filter(({ groups }) => groups.has(tsconfig));
    const entries = members.flatMap(({ groups }) => [...(groups.get(tsconfig) ?? [])]);
    const project = projects.open(new Map(entries.sort(([a], [b]) => (a < b ? -1 : 1))), tsconfig);
    const isScript = (name: string): boolean =>
      !(project.sourceFile(name) as SourceFile).externalModuleIndicator;
    if (project.diagnostics(false).length > 0 || entries.some(([name]) => isScript(name))) continue;
    const imports = new Map<string, string[]>();
    for (const job of members) {
      const group = job.groups.get(tsconfig) as Group;
      const part = readGroup(project, group, job.request, 0);
      const reached = importedBy(project, [...group.keys()], imports);
      const ambient = project.breadth < Breadth.Platform ? [] : part.files;
      parts.set(job, {
        ...part,
        files: [...reached, ...ambient].map((name) => project.log.pathOf(name)),
      });
    }
  }
  return parts;
}

function readGroup(project: Project, group: Group, request: ReadRequest, index: number): Part {
  for (;;) {
    const compilation = new Compilation(project, [...group.keys()], request, index);
    let extracted: Extracted | undefined;
    try {
      extracted = extract(compilation);
    } catch (error) {
      if (error instanceof Restart) continue;
      if (!(error instanceof Refusal)) throw error;
      compilation.report(error.diagnostic);
    }
    const missing = project.breadth === Breadth.Everything ? soughtBy(project) : [];
    return {
      extracted,
      diagnostics: compilation.diagnostics,
      files: [...compilation.touched],
      missing,
    };
  }
}

function conclude({ origin, tsconfigs, sought }: Job, parts: Part[]): ReadResult {
  const all = [
    ...[...tsconfigs].flatMap((tsconfig) => tsconfig.diagnostics),
    ...parts.flatMap((part) => part.diagnostics),
  ];
  const diagnostics = [
    ...new Map(all.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values(),
  ];
  const consulted = [
    ...parts.flatMap(({ files }) => files),
    ...[...tsconfigs].flatMap(({ log }) => [...log.records.keys()]),
  ];
  const files = [...new Set(consulted)].map((file) => resolve(file)).sort();
  const missing = [...sought, ...parts.flatMap((part) => part.missing)];
  if (hasErrors(diagnostics)) return { diagnostics, files, missing };
  return {
    model: assemble(
      parts.flatMap(({ extracted }) => extracted ?? []),
      origin,
    ),
    diagnostics,
    files,
    missing,
  };
}
