import { existsSync } from "node:fs";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { displayPath, realPath } from "@typeferry/core";
import type { Diagnostic } from "@typeferry/model";
import { expandInputs } from "../inputs/expand.ts";
import { fileOf, ModelReader } from "../inputs/read.ts";
import type { Input, Options } from "../options/types.ts";
import { Checkout } from "./checkout.ts";
import { gitFailed, notInBase, unknownRef } from "./diagnostics.ts";
import { GitError, Repository } from "./git.ts";
import { type StandIns, standInWarnings, supplyIgnored } from "./ignored.ts";
import { Moves } from "./moves.ts";
import { type DiffOptions, namesOf, selectionOf } from "./options.ts";
import { NO_TYPES, type ReadSide, readSide } from "./side.ts";

type BaseSide = ReadSide & { options?: Options | undefined };

/** Reads the old side as it is at `ref`. Its locations are relative to `root`, like the new side's. */
export async function readBase(ref: string, root: string, options: DiffOptions): Promise<BaseSide> {
  const refuse = (error: Diagnostic): BaseSide => ({ diagnostics: [error], lacking: new Map() });
  let checkout: Checkout | undefined;
  try {
    const repository = new Repository(root);
    const commit = repository.commitOf(ref);
    if (!commit) {
      const remote = [`origin/${ref}`].find((each) => repository.commitOf(each));
      return refuse(unknownRef(ref, repository.isShallow(), remote));
    }
    checkout = new Checkout(repository);
    checkout.fill(repository, commit);
    const moves = new Moves(repository, commit, checkout);
    const standIns = supplyIgnored(repository, (path) => moves.locate(path));
    return await readCheckout({ ref, root, top: repository.top, moves, standIns }, options);
  } catch (error) {
    if (error instanceof GitError) return refuse(gitFailed(ref, error.message));
    throw error;
  } finally {
    checkout?.remove();
  }
}

interface Base {
  ref: string;
  root: string;
  /** Of the repository. */
  top: string;
  moves: Moves;
  standIns: StandIns;
}

/** The repository may be reached through a link, as /tmp is on macOS. Links inside it are kept. */
function within(top: string, path: string): string {
  if (path === dirname(path)) return path;
  const own = join(within(top, dirname(path)), basename(path));
  return own.startsWith(top + sep) ? own : realPath(own);
}

async function readCheckout(
  { ref, root, top, moves, standIns }: Base,
  current: DiffOptions,
): Promise<BaseSide> {
  const locate = (path: string): string => moves.locate(within(top, resolve(root, path)));
  const isOutside = (path: string): boolean => locate(path) === within(top, resolve(root, path));
  const oldRoot = locate(root);
  const own = await current.optionsAtBase?.(locate);
  const options = own ?? current;
  const names = namesOf(selectionOf(current, options));
  const inputsRoot = own?.root ?? oldRoot;
  const tsconfig = options.tsconfig && locate(resolve(own?.root ?? root, options.tsconfig));
  const reader = new ModelReader(oldRoot);
  const filesOf = async (input: string, folder: string): Promise<string[]> => {
    const resolveImport = (name: string) =>
      reader.resolve(name, join(folder, "index.ts"), tsconfig);
    return (await expandInputs([input], folder, resolveImport)).inputs.map(fileOf);
  };
  /** What stands for `path` in the commit: itself, its moved folder, or its moved files. */
  const inputsFor = async (path: string): Promise<string[]> => {
    // What the old config names may be in the checkout already.
    if (isOutside(path) && !resolve(inputsRoot, path).startsWith(locate(top) + sep)) return [];
    const input = isAbsolute(path) ? locate(path) : path;
    if ((await filesOf(input, inputsRoot)).length > 0)
      return [inputsRoot === oldRoot ? input : resolve(inputsRoot, input)];
    if ((await filesOf(locate(path), oldRoot)).length > 0) return [locate(path)];
    return (await filesOf(path, root))
      .filter((file) => !isOutside(file))
      .flatMap((file) => moves.locateFile(within(top, file)) ?? []);
  };
  try {
    const inputs: Input[] = [];
    const warnings: Diagnostic[] = [];
    for (const written of (options.inputs ?? []).map(fileOf)) {
      const [, mark = "", path = ""] = /^(!(?!\())?(.*)$/s.exec(written) ?? [];
      const found = await inputsFor(path);
      inputs.push(...found.map((input) => mark + input));
      if (found.length === 0 && !mark)
        warnings.push(notInBase(displayPath(".", resolve(root, path)), ref));
    }
    if (inputs.every((input) => fileOf(input).startsWith("!")))
      return { model: NO_TYPES, diagnostics: warnings, lacking: new Map(), options: own };
    const settings = {
      ...options,
      tsconfig: tsconfig && existsSync(tsconfig) ? tsconfig : undefined,
    };
    const side = await readSide(reader, oldRoot, inputs, settings, names);
    if (side.model) warnings.push(...standInWarnings(side.model, oldRoot, standIns, ref));
    const shown = (text: string): string =>
      text.replaceAll(displayPath(".", oldRoot), displayPath(".", root));
    // The line that a location names is not the one in the work tree, so it goes into the message.
    const diagnostics = side.diagnostics.map(({ location, ...diagnostic }) => {
      const file = location && displayPath(".", resolve(root, location.file));
      const place = location ? `${ref}:${file}:${location.line}:${location.column}` : ref;
      return { ...diagnostic, message: `In ${place}: ${shown(diagnostic.message)}` };
    });
    return { ...side, diagnostics: [...warnings, ...diagnostics], options: own };
  } finally {
    reader.close();
  }
}
