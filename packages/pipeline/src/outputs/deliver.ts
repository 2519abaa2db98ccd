import { dirname } from "node:path";
import { displayPath, statOf } from "@typeferry/core";
import { type Diagnostic, hasErrors } from "@typeferry/model";
import { type Artifact, type FileText, rivalOf, textOnDisk, withoutReturns } from "./artifact.ts";
import { descriptorOf, destinationFaults } from "./destinations.ts";
import { duplicateOutput, obsoleteOutput, outputIsFile, staleOutput } from "./diagnostics.ts";
import type { FolderUpdate } from "./folder.ts";
import { leftoverModules } from "./runtime-copy.ts";
import { transact } from "./transaction.ts";

/** `--check` shows how this many files differ, and only names the rest. */
const MOST_DIFFERENCES = 10;
const MOST_FAULTS = 10;

export interface Delivery {
  artifacts: readonly Artifact[];
  /** The outputs that are folders. One may have no artifact left. */
  folders: readonly string[];
  /** Files that must be neither replaced nor removed. */
  read: readonly string[];
}

export interface Delivered {
  outputs: Artifact[];
  removed?: string[];
  diagnostics: Diagnostic[];
}

/** Brings the files and folders up to date, or under `check` says which are not. */
export async function deliver(delivery: Delivery, check: boolean): Promise<Delivered> {
  const { artifacts, read } = delivery;
  const blocked = delivery.folders.filter((folder) => statOf(folder)?.isDirectory() === false);
  if (blocked.length > 0) {
    return {
      outputs: [],
      diagnostics: blocked.map((each) => outputIsFile(displayPath(".", each))),
    };
  }
  const files = artifacts.filter((artifact): artifact is FileText => artifact.file !== undefined);
  const updates = await planFolders(delivery, files);
  const manifests = updates.map(({ manifest }) => manifest);
  const paths = [...manifests, ...files]
    .map(({ file }) => file)
    .filter((file) => !updates.some((update) => update.makesWayFor(file)));
  const faults = [...duplicateAssets(artifacts), ...destinationFaults(paths, read)];
  // A folder that cannot be written fails for each of its files alike.
  if (faults.length > 0) return { outputs: [], diagnostics: faults.slice(0, MOST_FAULTS) };
  const notes = updates.flatMap(({ diagnostics }) => diagnostics);
  if (hasErrors(notes)) return { outputs: [], diagnostics: notes };

  const leftovers = leftoverModules(files);
  const obsolete = [...updates.flatMap((update) => update.obsolete), ...leftovers];
  if (check) {
    const stale = files.filter(isStale);
    const found = [
      ...(await describe(stale)),
      ...obsolete.map((file) => obsoleteOutput(displayPath(".", file))),
    ];
    // A manifest changes with its files, and is worth a word only where nothing else differs.
    const diagnostics = found.length > 0 ? found : await describe(manifests.filter(isStale));
    return { outputs: marked(artifacts, stale, "stale"), diagnostics: [...notes, ...diagnostics] };
  }

  let stale: FileText[] = [];
  const failures = transact((transaction) => {
    for (const update of updates) update.begin(transaction);
    for (const file of leftovers) transaction.remove(file, dirname(file));
    stale = files.filter(isStale);
    transaction.write(stale);
    transaction.write(manifests.filter(isStale));
  });
  if (failures.length > 0) return { outputs: [], diagnostics: failures };
  const outputs = marked(artifacts, stale, "written");
  return { outputs, diagnostics: notes, ...(obsolete.length > 0 && { removed: obsolete }) };
}

/** The paths at which an existing file or folder could make the writing of these outputs fail. */
export function placesOf({ artifacts, folders }: Delivery): string[] {
  // Standard output changes with each message, also the one that says that a run failed.
  const files = artifacts.flatMap(({ file }) =>
    file && descriptorOf(file) === undefined ? file : [],
  );
  return [...folders, ...files, ...files.flatMap((file) => rivalOf(file) ?? [])];
}

async function planFolders(
  { folders, read }: Delivery,
  files: readonly (FileText & Artifact)[],
): Promise<FolderUpdate[]> {
  if (folders.length === 0) return [];
  const { FolderUpdate } = await import("./folder.ts");
  const needed = new Set([...read, ...files.map(({ file }) => file)]);
  return folders.map((folder) => {
    const own = files.filter(({ dir }) => dir === folder);
    return new FolderUpdate(folder, own, needed);
  });
}

function isStale({ file, text }: FileText): boolean {
  return descriptorOf(file) !== undefined || textOnDisk(file) !== withoutReturns(text);
}

function marked(
  artifacts: readonly Artifact[],
  stale: readonly Artifact[],
  status: "stale" | "written",
): Artifact[] {
  const changed = new Set(stale);
  return artifacts.map((artifact) => {
    if (artifact.file === undefined) return artifact;
    return { ...artifact, status: changed.has(artifact) ? status : "unchanged" };
  });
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
  return stale.map(({ file, text }, index) => {
    const shown = displayPath(".", file);
    const present = textOnDisk(file);
    if (present === undefined) return staleOutput(shown, undefined);
    const change = index < MOST_DIFFERENCES ? difference(present, withoutReturns(text)) : "";
    return staleOutput(shown, change);
  });
}
