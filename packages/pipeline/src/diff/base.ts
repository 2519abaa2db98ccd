import { existsSync } from "node:fs";
import { isAbsolute, join, relative, resolve, sep } from "node:path";
import { displayPath, realPath } from "@typeferry/core";
import type { Diagnostic } from "@typeferry/model";
import { expandInputs } from "../inputs/expand.ts";
import { fileOf, ModelReader } from "../inputs/read.ts";
import type { Input, Options } from "../options/types.ts";
import { Checkout } from "./checkout.ts";
import { gitFailed, notInBase, unknownRef } from "./diagnostics.ts";
import { GitError, Repository } from "./git.ts";
import type { DiffOptions } from "./options.ts";
import { NO_TYPES, type ReadSide, readSide } from "./side.ts";

type BaseSide = ReadSide & { options?: Options | undefined };

/** Reads the old side as it is at `ref`. Its locations are relative to `root`, like the new side's. */
export async function readBase(
  ref: string,
  root: string,
  options: DiffOptions,
  names: readonly string[],
): Promise<BaseSide> {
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
    const wasAt = (path: string): string | undefined => {
      const moved = repository
        .moves(commit)
        .get(relative(repository.top, path).replaceAll(sep, "/"));
      return moved && join(repository.top, moved);
    };
    return await readCheckout({ checkout, ref, root, wasAt }, options, names);
  } catch (error) {
    if (error instanceof GitError) return refuse(gitFailed(ref, error.message));
    throw error;
  } finally {
    checkout?.remove();
  }
}

interface Base {
  checkout: Checkout;
  ref: string;
  root: string;
  /** Where a file of the work tree was, if git sees that it has moved. */
  wasAt(path: string): string | undefined;
}

async function readCheckout(
  { checkout, ref, root, wasAt }: Base,
  current: DiffOptions,
  names: readonly string[],
): Promise<BaseSide> {
  const realRoot = realPath(root);
  /** The repository may be reached through a link, as /tmp is on macOS. */
  const real = (path: string): string => resolve(realRoot, relative(root, resolve(root, path)));
  const locate = (path: string): string => checkout.old(real(path));
  const oldRoot = locate(root);
  const own = await current.optionsAtBase?.(locate);
  const options = own ?? current;
  const inputsRoot = own?.root ?? oldRoot;
  const tsconfig = options.tsconfig && locate(resolve(own?.root ?? root, options.tsconfig));
  const reader = new ModelReader(oldRoot);
  try {
    const inputs: Input[] = [];
    const warnings: Diagnostic[] = [];
    const given = (options.inputs ?? []).map(fileOf);
    for (const written of given) {
      const [, mark = "", path = ""] = /^(!(?!\())?(.*)$/s.exec(written) ?? [];
      const isOutside = checkout.old(real(path)) === real(path);
      const input = isAbsolute(path) || isOutside ? locate(path) : path;
      const found = await expandInputs([input], inputsRoot, (name) =>
        reader.resolve(name, join(inputsRoot, "index.ts"), tsconfig),
      );
      const earlier = found.inputs.length === 0 && !mark && wasAt(real(path));
      if (earlier) inputs.push(checkout.old(earlier));
      else if (found.inputs.length > 0)
        inputs.push(mark + (inputsRoot === oldRoot ? input : resolve(inputsRoot, input)));
      else if (!mark) warnings.push(notInBase(displayPath(".", resolve(root, path)), ref));
    }
    if (inputs.every((input) => fileOf(input).startsWith("!")))
      return { model: NO_TYPES, diagnostics: warnings, lacking: new Map() };
    const settings = {
      ...options,
      tsconfig: tsconfig && existsSync(tsconfig) ? tsconfig : undefined,
    };
    const side = await readSide(reader, oldRoot, inputs, settings, names);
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
