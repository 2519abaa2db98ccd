import { resolve } from "node:path";
import { internalError } from "@typeferry/core";
import type { Change } from "@typeferry/diff";
import { type Diagnostic, hasErrors, qualifiedName } from "@typeferry/model";
import { ModelReader } from "../inputs/read.ts";
import { checkDiffOptions, type DiffOptions, namesOf, selectionOf, settingsOf } from "./options.ts";
import { type ReadSide, readSide } from "./side.ts";

export interface DiffResult {
  /** False on errors, and when a change is breaking. */
  ok: boolean;
  /** The breaking ones first. Their locations are relative to the root. */
  changes: Change[];
  diagnostics: Diagnostic[];
}

/**
 * Says whether the change from the old types to the new ones breaks the other side. It writes no
 * file of yours. What is wrong with the options or the input comes back as diagnostics.
 */
export async function diff(options: DiffOptions): Promise<DiffResult> {
  const wrong = checkDiffOptions(options);
  if (wrong.length > 0) return { ok: false, changes: [], diagnostics: wrong };
  const root = resolve(options.root ?? ".");
  const reader = new ModelReader(root);
  try {
    const { changes, diagnostics: found } = await compare(options, root, reader);
    const distinct = new Map(found.map((each) => [JSON.stringify(each), each]));
    const diagnostics = [...distinct.values()].map(
      (each): Diagnostic =>
        options.strict && each.severity === "warning" ? { ...each, severity: "error" } : each,
    );
    const ok = !hasErrors(diagnostics) && !changes.some(({ breaking }) => breaking);
    return { ok, changes, diagnostics };
  } catch (error) {
    return { ok: false, changes: [], diagnostics: [internalError(error, "comparing the types")] };
  } finally {
    reader.close();
  }
}

async function compare(
  options: DiffOptions,
  root: string,
  reader: ModelReader,
): Promise<Omit<DiffResult, "ok">> {
  const { base, old = [], inputs = [], direction } = options;
  const before: ReadSide & { options?: DiffOptions | undefined } =
    base === undefined
      ? await readSide(reader, root, old, options, namesOf(selectionOf(options)))
      : await (await import("./base.ts")).readBase(base, root, options);
  // A root that has left the config is still one of the old side.
  const selection = selectionOf(options, before.options ?? options);
  const after = await readSide(reader, root, inputs, options, namesOf(selection));
  const unknown = [...after.lacking].flatMap(([name, error]) =>
    before.lacking.has(name) || before.model?.declarations.length === 0 ? error : [],
  );
  const diagnostics = [...before.diagnostics, ...after.diagnostics, ...unknown];
  if (!before.model || !after.model || unknown.length > 0) return { changes: [], diagnostics };

  const { diffModels } = await import("@typeferry/diff");
  const oldSettings = before.options && settingsOf(before.options);
  const { services, isWhole } = selection;
  const exported = new Set(isWhole && services.length > 0 ? before.model.roots : []);
  const roots = isWhole
    ? before.model.declarations.filter(({ id }) => exported.has(id)).map(qualifiedName)
    : selection.roots;
  const settings = { ...settingsOf(options), roots, services, direction, oldSettings };
  const result = diffModels(before.model, after.model, settings);
  return { changes: result.changes, diagnostics: [...diagnostics, ...result.diagnostics] };
}
