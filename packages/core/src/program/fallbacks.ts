import { posix } from "node:path";
import { statOf } from "../text/file-system.ts";
import { resolvesAsNode } from "./options.ts";
import type { Project, ProjectSpec } from "./project.ts";

/**
 * Where the user's own program lacks a name, `tsc` fails and has no verdict. These are the changes
 * to it that are then worth a try, since older compilers and bundlers accept such code.
 */
export function fallbacksFor(project: Project): Partial<ProjectSpec>[] {
  const { tsconfig, members } = project.spec;
  const fallbacks: Partial<ProjectSpec>[] = [];
  if (tsconfig && members.length < tsconfig.members.size)
    fallbacks.push({ members: tsconfig.parsed.fileNames });
  if (tsconfig?.parsed.projectReferences?.length) fallbacks.push({ withoutReferences: true });
  if (resolvesAsNode(project.options)) fallbacks.push({ asBundler: true });
  if (hasUnlistedTypes(project)) fallbacks.push({ allTypes: true });
  return fallbacks;
}

/** Whether @types packages are in sight that the options neither list nor rule out. */
function hasUnlistedTypes({ options, spec, compiler }: Project): boolean {
  if (options.types) return false;
  if (options.typeRoots) return true;
  let folder = spec.tsconfig ? posix.dirname(spec.tsconfig.path) : compiler.root;
  for (; !statOf(`${folder}/node_modules/@types`); folder = posix.dirname(folder))
    if (posix.dirname(folder) === folder) return false;
  return true;
}
