import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import type { Location } from "@typeferry/model";
import type { Compilation } from "../../binder/compilation.ts";
import type { Source } from "../../binder/source.ts";
import { Refusal } from "../../diagnostics.ts";
import { LIMITS } from "../../limits.ts";
import { childProgram, type Job, type ModuleToLoad, type Outcome } from "./child/main.ts";
import { schemaModuleFailed, schemaNotConverted } from "./diagnostics.ts";
import { Document } from "./json-schema.ts";
import type { SchemaUse } from "./uses.ts";

/** Runs the modules that hold these schemas, all in one child process, and gives their JSON Schemas. */
export function loadSchemas(
  compilation: Compilation,
  uses: Iterable<SchemaUse>,
): Map<SchemaUse, Document> {
  const bySource = new Map<Source, SchemaUse[]>();
  for (const use of uses) {
    const source = compilation.source(use.holder);
    if (!bySource.get(source)?.push(use)) bySource.set(source, [use]);
  }
  const job: Job = {
    jiti: createRequire(import.meta.url).resolve("jiti"),
    tsconfig: compilation.project.spec.tsconfig?.path,
    modules: Array.from(bySource, ([source, own]) => describeModule(source, own)),
  };
  const seconds = Number(process.env.TYPEFERRY_SCHEMA_SECONDS) || LIMITS.schemaSeconds;
  const child = spawnSync(process.execPath, ["-e", childProgram()], {
    cwd: compilation.project.compiler.root,
    input: JSON.stringify(job),
    // What the modules print must not end up among our own output.
    stdio: ["pipe", "ignore", "ignore", "pipe"],
    encoding: "utf8",
    timeout: seconds * 1000,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 29,
  });
  const lines = (child.output?.[3] ?? "").split("\n").slice(0, -1);
  const documents = new Map<SchemaUse, Document>();
  for (const [index, [source, own]] of [...bySource].entries()) {
    const place = (use = own[0] as SchemaUse): Location => compilation.locate(use.holder);
    const line = lines[index];
    if (line === undefined) {
      const isLate = (child.error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT";
      const cause = isLate
        ? `did not finish in ${seconds} seconds`
        : "ended the process, or waits for what never comes";
      throw new Refusal(schemaModuleFailed(place(), cause));
    }
    const outcome = JSON.parse(line) as Outcome;
    if ("error" in outcome)
      throw new Refusal(
        schemaModuleFailed(
          thrownAt(source, outcome.stack) ?? place(),
          `threw: ${outcome.error.split("\n", 1)[0]}`,
        ),
      );
    for (const [at, converted] of outcome.schemas.entries()) {
      const use = own[at] as SchemaUse;
      if ("problem" in converted)
        compilation.report(schemaNotConverted(place(use), converted.problem));
      else documents.set(use, new Document(converted.schema));
    }
  }
  return documents;
}

/** A schema need not be exported, so its module gets one more export. A declaration file has a module beside it. */
function describeModule(source: Source, uses: readonly SchemaUse[]): ModuleToLoad {
  if (source.file.isDeclarationFile) {
    return {
      file: source.name.replace(/\.d\.([cm]?)ts$/, ".$1js"),
      schemas: uses.map(({ path, side }) => ({ path, side })),
    };
  }
  const isLocal = (name: string | undefined): boolean => name !== "default";
  const names = [...new Set(uses.map(({ path: [name] }) => name))].filter(isLocal);
  return {
    file: source.name,
    source: `${source.text}\n;export const __typeferry = { ${names.map((name) => `get ${name}() { return ${name} }`).join(", ")} };`,
    schemas: uses.map(({ path, side }) => ({
      path: isLocal(path[0]) ? ["__typeferry", ...path] : path,
      side,
    })),
  };
}

/** The loader keeps a module's lines, but not its columns. */
function thrownAt({ name, shown }: Source, stack: string): Location | undefined {
  const line = Number.parseInt(stack.split(`${name}:`)[1] ?? "", 10);
  return line > 0 ? { file: shown, line, column: 1 } : undefined;
}
