import {
  type Declaration,
  type Diagnostic,
  forEachType,
  type Location,
  type Model,
  referencedId,
} from "@typeferry/model";
import { packageWarnings } from "../diagnostics.ts";

/** A reference in the user's own source: the name that it uses, and where. */
interface Use {
  name: string;
  location: Location;
}

/**
 * Replaces the warnings from inside one installed package with one, at the user's line that leads
 * to most of them. Nobody can mend a line in `node_modules`, and one type of a web framework can
 * reach hundreds. A package that is itself an input keeps its warnings, as does a debug run.
 */
export function gatherPackageWarnings(model: Model, diagnostics: Diagnostic[]): Diagnostic[] {
  const inputs = new Set(model.sources.map(packageOf));
  const groups = new Map<string, Diagnostic[]>();
  for (const each of process.env.TYPEFERRY_DEBUG ? [] : diagnostics) {
    const name = each.severity === "warning" && each.location && packageOf(each.location.file);
    if (!name || inputs.has(name)) continue;
    if (!groups.has(name)) groups.set(name, []);
    groups.get(name)?.push(each);
  }
  const large = [...groups].filter(([, group]) => group.length > 1);
  if (large.length === 0) return diagnostics;
  const reached = usesOfPackages(model);
  const replaced = new Set<Diagnostic>();
  const gathered = large.flatMap(([name, group]) => {
    const uses = group.flatMap(({ location }) => useLeadingTo(location as Location, reached) ?? []);
    const fallback = [...reached].find(([{ location }]) => packageOf(location.file) === name)?.[1];
    const ranked = mostCommonFirst(uses.length === 0 && fallback ? [fallback] : uses);
    if (!ranked[0]) return [];
    for (const each of group) replaced.add(each);
    return [summarize(name, group, ranked)];
  });
  return [...diagnostics.filter((each) => !replaced.has(each)), ...gathered];
}

function packageOf(file: string): string | undefined {
  return /^(?:.*\/)?node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(file)?.[1];
}

/** For each declaration of a package, the nearest line of the user's that refers to it. */
function usesOfPackages({ declarations }: Model): Map<Declaration, Use> {
  const byId = new Map(declarations.map((each) => [each.id, each]));
  const reached = new Map<Declaration, Use>();
  const follow = (from: Declaration, use: Use): void =>
    forEachType(from, (type) => {
      const next = byId.get(referencedId(type) ?? "");
      if (next && packageOf(next.location.file) && !reached.has(next)) reached.set(next, use);
    });
  for (const own of declarations.filter(({ location }) => !packageOf(location.file))) {
    for (const member of own.kind === "interface" ? own.members : []) {
      if (!("name" in member) || packageOf(member.location.file)) continue;
      const { extends: _, ...alone } = own as Declaration & { kind: "interface" };
      const use = { name: `${own.name}.${member.name}`, location: member.location };
      follow({ ...alone, members: [member] }, use);
    }
    follow(own, own);
  }
  // A map's iterator also gives the entries that are added meanwhile.
  for (const [declaration, use] of reached) follow(declaration, use);
  return reached;
}

/** The use of the declaration in which `at` lies: the last one that starts before it. */
function useLeadingTo(at: Location, reached: Map<Declaration, Use>): Use | undefined {
  let best: Declaration | undefined;
  for (const declaration of reached.keys()) {
    const { file, line } = declaration.location;
    if (file === at.file && line <= at.line && line > (best?.location.line ?? 0))
      best = declaration;
  }
  return best && reached.get(best);
}

function mostCommonFirst<T>(items: T[]): T[] {
  const counts = new Map<T, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort(([, a], [, b]) => b - a).map(([item]) => item);
}

function summarize(name: string, group: Diagnostic[], uses: Use[]): Diagnostic {
  const examples = mostCommonFirst(group.map(({ code }) => code)).map((code) => {
    const same = group.filter((each) => each.code === code);
    const { location, message } = same[0] as Required<Diagnostic>;
    const file = location.file.replace(/^.*node_modules\//, "");
    return `${same.length} × ${code}, first at ${file}:${location.line}: ${message}`;
  });
  const names = uses.map((use) => use.name);
  return packageWarnings(name, group.length, names, examples, (uses[0] as Use).location);
}
