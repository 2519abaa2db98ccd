import { join } from "node:path";
import type { ReadRequest, ReadResult } from "@typeferry/core";
import { type Diagnostic, hasErrors } from "@typeferry/model";
import { type Expansion, expandInputs } from "./inputs/expand.ts";
import { fileOf, ModelReader } from "./inputs/read.ts";
import { type Job, jobsFor } from "./jobs.ts";
import { type Plan, type PlannedOutput, takesRuntime } from "./options/plan.ts";
import { withServicesOf } from "./options/services.ts";
import type { Format } from "./options/types.ts";
import type { Artifact } from "./outputs/artifact.ts";
import { type Delivery, deliver, placesOf } from "./outputs/deliver.ts";
import { emit, type Product } from "./outputs/emit.ts";
import { gatherPackageWarnings } from "./outputs/package-warnings.ts";
import { combined, Dependencies } from "./watch/dependencies.ts";
import { Stamps } from "./watch/stamps.ts";

export interface Result {
  /** False on errors. No file was touched then. */
  ok: boolean;
  /** One for each output, and for a folder one for each of its files. */
  outputs: Artifact[];
  /** The files that were removed from output folders, if any were. */
  removed?: string[];
  /** Their locations are relative to the root. */
  diagnostics: Diagnostic[];
}

export interface Build extends Result {
  dependencies: Dependencies;
  /** Where the outputs go, if they could not be written. A change there is worth another try. */
  destinations?: Dependencies;
}

export interface RunOptions {
  /** Writes nothing, and reports each file that is out of date as an error. */
  check?: boolean | undefined;
  /** Further files that no output may replace. */
  protect?: readonly string[] | undefined;
  /** Called now and then with what the run is doing. */
  onProgress?: ((step: string) => void) | undefined;
}

interface Done extends Omit<ReadResult, "model"> {
  product: Omit<Product, "diagnostics">;
}

/** Carries out a plan, any number of times, with one compiler. */
export class Session {
  readonly plan: Plan;
  readonly #reader: ModelReader;
  readonly #once: boolean;
  #last: (Build & { jobs: Job[] }) | undefined;
  #delivered: Delivery | undefined;
  readonly #conversions = new Map<string, Build>();

  /** A session that is used `once` frees the compiler's memory before the emitters take theirs. */
  constructor(plan: Plan, { once = false }: { once?: boolean } = {}) {
    this.#once = once;
    this.plan = plan;
    this.#reader = new ModelReader(plan.root);
  }

  /** Makes the plan's outputs, and brings those that are files up to date. */
  async build({ check = false, protect = [], onProgress }: RunOptions = {}): Promise<Build> {
    if (!this.#last || !isCurrent(this.#last)) this.#last = await this.#generate(onProgress);
    const { jobs, ...made } = this.#last;
    if (!made.ok) return made;
    const beside = jobs.map(({ output }) => output).filter(wantsRuntime);
    const runtime = await runtimeFor(beside);
    const read = [...made.dependencies.files, ...protect];
    const artifacts = [...made.outputs, ...runtime.artifacts];
    const folders = jobs.flatMap(({ output }) => output.dir ?? []);
    const delivery = { artifacts, folders, read };
    const delivered = hasErrors(runtime.diagnostics)
      ? { outputs: [], diagnostics: runtime.diagnostics }
      : await deliver(delivery, check);
    if (!check && !hasErrors(delivered.diagnostics)) this.#delivered = delivery;
    const diagnostics = [...made.diagnostics, ...delivered.diagnostics];
    if (!hasErrors(diagnostics)) return { ...made, ...delivered, diagnostics };
    const destinations = new Dependencies({ files: placesOf(delivery) }, new Stamps());
    return { ...made, ...delivered, ok: false, diagnostics, destinations };
  }

  /** The assets that a build would make. It finds the inputs, but reads none. */
  async assetNames(): Promise<string[]> {
    const { inputs } = await this.#expand();
    const jobs = jobsFor(this.plan, inputs);
    const outputs = jobs.map(({ output }) => output).filter(({ asset }) => asset);
    const { artifacts } = await runtimeFor(outputs.filter(wantsRuntime));
    return [...new Set([...outputs, ...artifacts].flatMap(({ asset }) => asset ?? []))];
  }

  /** The file that TypeScript takes for an import, if there is one. */
  resolve(specifier: string, importer: string): string | undefined {
    return this.#reader.resolve(specifier, importer, this.plan.tsconfig);
  }

  /** Writes the files of the last good build again, for when something has removed them. */
  async restore(): Promise<Diagnostic[]> {
    return this.#delivered ? (await deliver(this.#delivered, false)).diagnostics : [];
  }

  /** Gives each file's types as one text. Many files at once cost little more than one. */
  async convert(wanted: readonly { file: string; format: Format }[]): Promise<Build[]> {
    const keyOf = ({ file, format }: (typeof wanted)[number]): string => `${format} ${file}`;
    const now = new Stamps();
    const outdated = wanted.filter((each) => !isCurrent(this.#conversions.get(keyOf(each)), now));
    const stamps = new Stamps(
      outdated.flatMap(
        (each) => this.#conversions.get(keyOf(each))?.dependencies.paths ?? each.file,
      ),
    );
    // The plan's roots name types of its inputs, not of these files.
    const { roots: _, ...settings } = this.plan.defaults;
    const done = await this.#run(
      outdated.map(({ file, format }) => ({
        inputs: [file],
        output: { format, settings },
        isModule: true,
      })),
    );
    for (const [index, each] of outdated.entries()) {
      const { product, diagnostics, ...consulted } = done[index] as Done;
      const dependencies = new Dependencies(combined([{ files: [each.file] }, consulted]), stamps);
      this.#conversions.set(
        keyOf(each),
        this.#judge([{ text: product.text }], diagnostics, dependencies),
      );
    }
    return wanted.map((each) => this.#conversions.get(keyOf(each)) as Build);
  }

  /** Stops the compiler. A later run starts another. */
  close(): void {
    this.#reader.close();
  }

  #expand(): Promise<Expansion> {
    const { inputs, root } = this.plan;
    return expandInputs(inputs, root, (name) => this.resolve(name, join(root, "index.ts")));
  }

  async #generate(onProgress: RunOptions["onProgress"]): Promise<Build & { jobs: Job[] }> {
    const expansion = await this.#expand();
    const onDisk = expansion.inputs.filter((input) => typeof input === "string");
    const stamps = new Stamps([...onDisk, ...(this.#last?.dependencies.paths ?? [])]);
    const jobs = hasErrors(expansion.diagnostics) ? [] : jobsFor(this.plan, expansion.inputs);
    const done = await this.#run(jobs, onProgress);
    const artifacts = jobs.flatMap(({ output }, index) => artifactsOf(output, done[index] as Done));
    const consulted = combined([
      { ...expansion, files: [...onDisk, ...expansion.manifests] },
      ...done,
    ]);
    const dependencies = new Dependencies(consulted, stamps);
    const diagnostics = [...expansion.diagnostics, ...done.flatMap((each) => each.diagnostics)];
    return { ...this.#judge(artifacts, diagnostics, dependencies), jobs };
  }

  /** Jobs with the same inputs and roots share one model. */
  async #run(jobs: readonly Job[], onProgress?: RunOptions["onProgress"]): Promise<Done[]> {
    const requests = new Map<string, ReadRequest>();
    const keys = jobs.map(({ inputs, output: { settings } }) => {
      const roots = settings.roots?.length ? settings.roots : undefined;
      const { runSchemas = false } = settings;
      const key = JSON.stringify([inputs.map(fileOf), roots, runSchemas]);
      requests.set(key, { inputs, roots, runSchemas, tsconfig: this.plan.tsconfig, onProgress });
      return key;
    });
    const results = await this.#reader.readEach([...requests.values()]);
    if (this.#once) this.close();
    const resultOf = new Map([...requests.keys()].map((key, index) => [key, results[index]]));
    const done: Done[] = [];
    for (const [index, { output, isModule }] of jobs.entries()) {
      const { model, diagnostics, ...consulted } = resultOf.get(keys[index] ?? "") as ReadResult;
      const { format } = output;
      onProgress?.(`Writing ${typeof format === "string" ? format : format.name}`);
      const emitted = model
        ? await emit(model, isModule ? withServicesOf(model, output) : output)
        : { text: "", diagnostics: [] };
      const found = [...diagnostics, ...emitted.diagnostics];
      const all = model ? gatherPackageWarnings(model, distinct(found)) : found;
      done.push({ product: emitted, diagnostics: all, ...consulted });
    }
    return done;
  }

  #judge(outputs: Artifact[], found: Diagnostic[], dependencies: Dependencies): Build {
    const diagnostics = distinct(found).map((each): Diagnostic => {
      return this.plan.strict && each.severity === "warning"
        ? { ...each, severity: "error" }
        : each;
    });
    const ok = !hasErrors(diagnostics);
    return { ok, outputs: ok ? outputs : [], diagnostics, dependencies };
  }
}

/** A failure is never kept: its cause may be no file, but a compiler that died. */
function isCurrent(build: Build | undefined, now?: Stamps): boolean {
  return build?.ok === true && !build.dependencies.changed(now);
}

function distinct(diagnostics: Diagnostic[]): Diagnostic[] {
  return [...new Map(diagnostics.map((each) => [JSON.stringify(each), each])).values()];
}

async function runtimeFor(
  outputs: readonly PlannedOutput[],
): Promise<{ artifacts: Artifact[]; diagnostics: Diagnostic[] }> {
  if (outputs.length === 0) return { artifacts: [], diagnostics: [] };
  return (await import("./outputs/runtime.ts")).runtimeBeside(outputs);
}

function wantsRuntime(output: PlannedOutput): boolean {
  return output.settings.runtime === true && takesRuntime(output);
}

function artifactsOf({ file, dir, asset }: PlannedOutput, { product }: Done): Artifact[] {
  if (!dir) return [{ text: product.text, ...(file && { file }), ...(asset && { asset }) }];
  return Object.entries(product.files ?? {}).map(([name, text]) => ({
    text,
    file: join(dir, name),
    dir,
  }));
}
