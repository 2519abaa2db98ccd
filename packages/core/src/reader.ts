import { resolve } from "node:path";
import { type Diagnostic, hasErrors } from "@typeferry/model";
import type { SourceFile } from "typescript/ast";
import { assemble } from "./assemble.ts";
import { Breadth } from "./compiler/options.ts";
import type { Workspace } from "./compiler/workspace.ts";
import { Workspaces } from "./compiler/workspaces.ts";
import { importedBy, soughtBy } from "./consulted.ts";
import { compilerStopped, Refusal } from "./diagnostics.ts";
import { type Extracted, extract } from "./extract.ts";
import { type Group, type Job, planJob, realPath } from "./job.ts";
import type { ReadRequest, ReadResult } from "./request.ts";
import { Restart, Session } from "./session.ts";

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
  #workspaces: Workspaces | undefined;

  /** Inputs are found from `root`, and the model names files from there. */
  constructor(root: string) {
    this.#root = resolve(root);
  }

  read(request: ReadRequest): ReadResult {
    return this.readEach([request])[0] as ReadResult;
  }

  /** The same results as one `read` each, from one program where that changes nothing. */
  readEach(requests: readonly ReadRequest[]): ReadResult[] {
    const wasRunning = this.#workspaces !== undefined;
    try {
      this.#workspaces ??= new Workspaces(realPath(this.#root));
      return readJobs(this.#workspaces, requests, this.#root);
    } catch (error) {
      const isAlive = this.#workspaces?.compiler.isAlive();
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
    this.#workspaces?.compiler.close();
    this.#workspaces = undefined;
  }
}

function readJobs(
  workspaces: Workspaces,
  requests: readonly ReadRequest[],
  root: string,
): ReadResult[] {
  workspaces.tsconfigs.refresh();
  const jobs = requests.map((request) => planJob(request, root, workspaces.tsconfigs));
  const shared = jobs.length > 1 ? readTogether(workspaces, jobs) : new Map<Job, Part>();
  return jobs.map((job) => {
    const known = shared.get(job);
    return conclude(job, known ? [known] : readAlone(workspaces, job));
  });
}

function readAlone(workspaces: Workspaces, { groups, request }: Job): Part[] {
  const parts = Array.from(groups, ([tsconfig, group], index): Part => {
    request.onProgress?.("Parsing");
    const workspace = workspaces.open(group, tsconfig);
    const early = workspace.diagnostics(request.lenient ?? false);
    const part = hasErrors(early)
      ? { diagnostics: [], missing: [] }
      : readGroup(workspace, group, request, index);
    const onDisk = [...workspace.log.records].filter(
      ([name]) => group.get(name)?.text === undefined,
    );
    const files = onDisk.map(([name]) => workspace.log.pathOf(name));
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
function readTogether(workspaces: Workspaces, jobs: Job[]): Map<Job, Part> {
  const parts = new Map<Job, Part>();
  const simple = jobs.filter(
    ({ groups, request }) =>
      groups.size === 1 && request.inputs.every((input) => typeof input === "string"),
  );
  for (const tsconfig of new Set(simple.flatMap(({ groups }) => [...groups.keys()]))) {
    const members = simple.filter(({ groups }) => groups.has(tsconfig));
    const entries = members.flatMap(({ groups }) => [...(groups.get(tsconfig) ?? [])]);
    const workspace = workspaces.open(
      new Map(entries.sort(([a], [b]) => (a < b ? -1 : 1))),
      tsconfig,
    );
    const isScript = (name: string): boolean =>
      !(workspace.sourceFile(name) as SourceFile).externalModuleIndicator;
    if (workspace.diagnostics(false).length > 0 || entries.some(([name]) => isScript(name)))
      continue;
    const imports = new Map<string, string[]>();
    for (const job of members) {
      const group = job.groups.get(tsconfig) as Group;
      const part = readGroup(workspace, group, job.request, 0);
      const reached = importedBy(workspace, [...group.keys()], imports);
      const ambient = workspace.breadth < Breadth.Platform ? [] : part.files;
      parts.set(job, {
        ...part,
        files: [...reached, ...ambient].map((name) => workspace.log.pathOf(name)),
      });
    }
  }
  return parts;
}

function readGroup(workspace: Workspace, group: Group, request: ReadRequest, index: number): Part {
  for (;;) {
    const session = new Session(workspace, [...group.keys()], request, index);
    let extracted: Extracted | undefined;
    try {
      extracted = extract(session);
    } catch (error) {
      if (error instanceof Restart) continue;
      if (!(error instanceof Refusal)) throw error;
      session.report(error.diagnostic);
    }
    const missing = workspace.breadth === Breadth.Everything ? soughtBy(workspace) : [];
    return {
      extracted,
      diagnostics: session.diagnostics,
      files: [...session.touched],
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
