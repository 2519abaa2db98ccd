import type { Diagnostic } from "@typeferry/model";
import { duplicateOutput, staleOutput } from "../diagnostics.ts";
import { displayPath } from "../paths.ts";
import { type Artifact, textOnDisk, withoutReturns } from "./artifact.ts";
import { targetFaults } from "./targets.ts";
import { type FileText, writeFiles } from "./write.ts";

/** Brings the files among `artifacts` up to date, or under `check` says which are not. */
export async function deliver(
  artifacts: readonly Artifact[],
  read: readonly string[],
  check: boolean,
): Promise<{ outputs: Artifact[]; diagnostics: Diagnostic[] }> {
  const files = artifacts.filter((artifact): artifact is FileText => artifact.file !== undefined);
  const paths = files.map(({ file }) => file);
  const faults = [...duplicateAssets(artifacts), ...targetFaults(paths, read)];
  if (faults.length > 0) return { outputs: [], diagnostics: faults };
  const stale = files.filter(({ file, text }) => textOnDisk(file) !== withoutReturns(text));
  const diagnostics = check ? await describe(stale) : writeFiles(stale).diagnostics;
  if (!check && diagnostics.length > 0) return { outputs: [], diagnostics };
  const changed = new Set<Artifact>(stale);
  const outputs = artifacts.map((artifact): Artifact => {
    if (artifact.file === undefined) return artifact;
    if (!changed.has(artifact)) return { ...artifact, status: "unchanged" };
    return { ...artifact, status: check ? "stale" : "written" };
  });
  return { outputs, diagnostics };
}

function* duplicateAssets(artifacts: readonly Artifact[]): Generator<Diagnostic> {
  const seen = new Set<string>();
  for (const { asset } of artifacts) {
    if (asset === undefined) continue;
    if (seen.has(asset)) yield duplicateOutput(`the asset ${asset}`);
    seen.add(asset);
  }
}

async function describe(stale: readonly FileText[]): Promise<Diagnostic[]> {
  if (stale.length === 0) return [];
  const { difference } = await import("./difference.ts");
  return stale.map(({ file, text }) => {
    const present = textOnDisk(file);
    const change = present === undefined ? undefined : difference(present, withoutReturns(text));
    return staleOutput(displayPath(".", file), change);
  });
}
