import type { Project, ProjectSpec } from "./project.ts";
import type { Projects } from "./projects.ts";

/**
 * One program for several requests, if that changes no result. Inputs that the tsconfig lists have
 * the same program anyway. Others may join as long as each file that they bring is a module that
 * adds nothing to the globals or to another module, since only an import can see such a file.
 */
export function sharedProject(projects: Projects, union: ProjectSpec): Project | undefined {
  if (union.entries.size === 0) return projects.open(union);
  const listed = new Set(
    union.members.length > 0 ? projects.open({ ...union, entries: new Map() }).sourceNames : [],
  );
  const project = projects.open(union);
  const brought = project.sourceNames.filter((name) => !listed.has(name));
  if (brought.some((name) => project.log.records.get(name)?.augments)) return undefined;
  const modules = project.checker.getSymbolOfSourceFile(brought);
  return modules.every((symbol) => symbol !== undefined) ? project : undefined;
}
