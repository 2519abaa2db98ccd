import { posix, resolve } from "node:path";
import { type Diagnostic, hasErrors } from "@typeferry/model";
import { Compilation } from "./binder/compilation.ts";
import { type Converted, convertAll } from "./convert/worklist.ts";
import { compilerStopped, internalError, Refusal } from "./diagnostics.ts";
import { link } from "./link/declarations.ts";
import { assemble } from "./link/model.ts";
import { fallbacksFor } from "./program/fallbacks.ts";
import {
  compilerPath,
  type Group,
  type Inputs,
  locateInputs,
  tsconfigAt,
} from "./program/inputs.ts";
import { missingTypes, textProblems } from "./program/problems.ts";
import type { Project } from "./program/project.ts";
import { Projects, projectFor } from "./program/projects.ts";
import { resolveImport } from "./program/resolve.ts";
import { sharedProject } from "./program/sharing.ts";
import type { Tsconfig } from "./program/tsconfig.ts";
import type { ReadRequest, ReadResult } from "./request.ts";

/** What reading the inputs of one tsconfig gave. */
interface Part {
  converted?: Converted | undefined;
  diagnostics: Diagnostic[];
  project: Project;
  /** How many names and modules were not found. */
  unresolved: number;
}

/**
 * Reads TypeScript into models. It starts the compiler on the first read, and keeps it until
 * `close`. Each read sees the files as they are then.
 */
export class Reader {
  readonly #root: string;
  /** docs/architecture.md lists the shortcuts. Without them a read is slower, and gives the same. */
  readonly #shortcuts = !process.env.TYPEFERRY_NO_SHORTCUTS;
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
      this.#projects ??= new Projects(compilerPath(this.#root), this.#shortcuts);
      return readAll(this.#projects, requests, this.#root);
    } catch (error) {
      const isAlive = this.#projects?.compiler.isAlive();
      this.close();
      if (isAlive === false && wasRunning) return this.readEach(requests);
      const diagnostic = explain(error, isAlive === true);
      return requests.map(({ inputs }) => ({
        diagnostics: [diagnostic],
        files: inputs.flatMap((input) =>
          typeof input === "string" ? resolve(this.#root, input) : [],
        ),
        missing: [],
      }));
    }
  }

  /** The file that an import's types come from. Undefined too when the compiler fails, which a read reports. */
  resolve(specifier: string, importer: string, tsconfig?: string): string | undefined {
    try {
      this.#projects ??= new Projects(compilerPath(this.#root), this.#shortcuts);
      this.#projects.invalidate();
      const from = compilerPath(resolve(this.#root, importer));
      const chosen = tsconfig && tsconfigAt(resolve(this.#root, tsconfig));
      const file = resolveImport(this.#projects, specifier, from, chosen);
      return file && resolve(file);
    } catch (error) {
      if (this.#projects?.compiler.isAlive()) throw error;
      this.close();
      return undefined;
    }
  }

  close(): void {
    this.#projects?.compiler.close();
    this.#projects = undefined;
  }
}

function explain(error: unknown, compilerIsAlive: boolean): Diagnostic {
  if (error instanceof Refusal) return error.diagnostic;
  if (compilerIsAlive) return internalError(error, "reading the inputs");
  return compilerStopped((error as Error).message.split("\n", 1)[0] ?? "");
}

function readAll(projects: Projects, requests: readonly ReadRequest[], root: string): ReadResult[] {
  projects.invalidate();
  const all = requests.map((request) => locateInputs(request, root, projects.tsconfigs));
  const parts = new Map<Group, Part>();
  for (const tsconfig of new Set(all.flatMap(({ groups }) => [...groups.keys()]))) {
    const sharers = all.filter(
      ({ groups, request }) =>
        groups.size === 1 &&
        groups.has(tsconfig) &&
        !request.lenient &&
        request.inputs.every((input) => typeof input === "string"),
    );
    if (sharers.length < 2 || !projects.compiler.shortcuts) continue;
    const entries = sharers.flatMap(({ groups }) => [...(groups.get(tsconfig) as Group)]);
    const project = sharedProject(projects, projectFor(tsconfig, entries));
    if (!project) continue;
    project.fetch(entries.map(([name]) => name));
    for (const { groups, request } of sharers) {
      const group = groups.get(tsconfig) as Group;
      const part = readIn(project, group, request, 0);
      if (part.unresolved === 0 || fallbacksFor(project).length === 0) parts.set(group, part);
    }
  }
  return all.map((inputs) =>
    conclude(
      inputs,
      Array.from(
        inputs.groups,
        ([tsconfig, group], index) =>
          parts.get(group) ?? readGroup(projects, tsconfig, group, inputs.request, index),
      ),
    ),
  );
}

/** Reads in the program that the user's compiler would build, or in a fallback that finds more. */
function readGroup(
  projects: Projects,
  tsconfig: Tsconfig | undefined,
  group: Group,
  request: ReadRequest,
  index: number,
): Part {
  request.onProgress?.("Parsing");
  const whole = projectFor(tsconfig, group);
  // The replaced tools read their inputs apart from the project's other files.
  const spec = request.lenient ? { ...whole, members: [], entries: group } : whole;
  let best = readIn(projects.open(spec), group, request, index);
  for (const fallback of best.unresolved > 0 ? fallbacksFor(best.project) : []) {
    const project = projects.open({ ...best.project.spec, ...fallback });
    // Other export conditions can swap a file that was found for one with other types.
    const swapsFiles =
      fallback.asBundler && best.project.sourceNames.some((name) => !project.log.records.has(name));
    if (swapsFiles) continue;
    const part = readIn(project, group, request, index);
    if (part.unresolved < best.unresolved) best = part;
    if (best.unresolved === 0) break;
  }
  return best;
}

function readIn(project: Project, group: Group, request: ReadRequest, index: number): Part {
  const inputs = [...group.keys()];
  const lenient = request.lenient ?? false;
  const early = textProblems(project, inputs, [], lenient);
  if (hasErrors(early)) return { diagnostics: early, project, unresolved: 0 };
  const compilation = new Compilation(project, inputs, request, index);
  let converted: Converted | undefined;
  try {
    converted = link(convertAll(compilation));
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    compilation.report(error.diagnostic);
  }
  const problems = textProblems(project, inputs, compilation.touched, lenient);
  const diagnostics = [...problems, ...compilation.diagnostics];
  if (!lenient) diagnostics.push(...missingTypes(project));
  return { converted, diagnostics, project, unresolved: compilation.unresolved.size };
}

function conclude({ sources, tsconfigs, sought }: Inputs, parts: Part[]): ReadResult {
  // A chosen root needs to be in only one of the groups.
  const holds = ({ code, message }: Diagnostic): boolean =>
    code !== "unknown-type" ||
    parts.every(({ diagnostics }) => diagnostics.some((each) => each.message === message));
  const all = [
    ...[...tsconfigs].flatMap((tsconfig) => tsconfig.diagnostics),
    ...parts.flatMap((part) => part.diagnostics).filter(holds),
  ];
  const diagnostics = [
    ...new Map(all.map((diagnostic) => [JSON.stringify(diagnostic), diagnostic])).values(),
  ];
  const paths = (names: string[]): string[] => [...new Set(names)].map((name) => resolve(name));
  const logs = [
    ...parts.map(({ project }) => project.log),
    ...[...tsconfigs].map(({ log }) => log),
  ];
  const members = parts.flatMap(({ project }) => project.spec.members);
  const consulted = {
    files: paths(logs.flatMap((log) => log.filesOnDisk())).sort(),
    missing: paths([
      ...sought,
      ...parts.flatMap(({ project, unresolved }) =>
        unresolved > 0 ? [...project.log.absent] : [],
      ),
    ]),
    folders: paths(members.map((name) => posix.dirname(name))),
  };
  if (hasErrors(diagnostics)) return { diagnostics, ...consulted };
  const converted = parts.flatMap((part) => part.converted ?? []);
  return { model: assemble(converted, sources), diagnostics, ...consulted };
}
