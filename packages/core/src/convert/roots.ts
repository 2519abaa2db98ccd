import { nearest } from "@typeferry/model";
import {
  type ExportAssignment,
  type ExportDeclaration,
  type Identifier,
  type Node,
  type SourceFile,
  SyntaxKind,
} from "typescript/ast";
import type { Symbol as CheckerSymbol } from "typescript/sync";
import { isNamespace } from "../binder/exports.ts";
import type { Entity, Scope } from "../binder/file-scope.ts";
import { ambiguousRoot, unknownRoot, unresolvedExport } from "../diagnostics.ts";
import type { Context } from "./context.ts";
import { enumOfConstants, reportIfUnresolved } from "./written/undeclared.ts";

/** An entity that an input offers, and the name under which it does when that is another. */
export interface Root {
  entity: Entity;
  rename?: { name: string; namespace: string[]; node: Node };
  /** Set if it is offered as a member of a module, by `export * as name`. */
  isQualified?: true;
}

/** Every type that the inputs declare or re-export, and the values that they export. */
export function findRoots(context: Context): Root[] {
  const { compilation, names } = context;
  const roots: Root[] = [];
  const seen = new Set<CheckerSymbol>();
  for (const input of compilation.inputs) {
    const file = compilation.project.sourceFile(input) as SourceFile;
    const { entities, reexports, scopes } = compilation.source(file).scope;
    const enums = compilation.request.namespacesAsEnums
      ? [...scopes.values()].flatMap(
          ([, shared]) => (shared && enumOfConstants(context, shared)) ?? [],
        )
      : [];
    const own =
      enums.length === 0
        ? entities
        : [...new Set([...entities, ...enums])].sort((a, b) => a.nodes[0].pos - b.nodes[0].pos);
    // `type Kind = 1 | 2` beside `namespace Kind` only repeats the enum.
    for (const entity of enums) names.replace(entity.scope.types.get(entity.name), entity);
    for (const entity of own)
      if (entity.meaning === "type" || entity.exported)
        roots.push({ entity: names.merged(entity) });
    for (const [owner, statements] of reexports) {
      for (const statement of statements) {
        const { moduleSpecifier } = statement as ExportDeclaration;
        if (statement.kind === SyntaxKind.ExportDeclaration && moduleSpecifier)
          reportIfUnresolved(context, moduleSpecifier);
      }
      const around = scopes.get(owner) ?? [];
      const locals = statements.map((statement) => localNames(statement, around));
      if (locals.every((each) => each !== undefined)) {
        for (const name of locals.flat()) for (const scope of around) addValues(scope, name, roots);
        continue;
      }
      // Symbols are kept from here on, so the program must not change any more.
      const checker = compilation.typeChecker();
      const symbol =
        owner === file ? checker.getSymbolOfSourceFile(input) : checker.getSymbolOfNode(owner);
      if (symbol) addExports(context, symbol, around[0]?.path ?? [], roots, seen);
    }
  }
  return compilation.request.roots?.length
    ? chosen(context, roots, compilation.request.roots)
    : roots;
}

/** The names that a statement exports, if it only marks declarations beside it, as they are. */
function localNames(statement: Node, scopes: Scope[]): string[] | undefined {
  const { exportClause, moduleSpecifier } = statement as ExportDeclaration;
  let names: (string | undefined)[] = [undefined];
  if (statement.kind === SyntaxKind.ExportAssignment) {
    const { expression } = statement as ExportAssignment;
    names = expression.kind === SyntaxKind.Identifier ? [(expression as Identifier).text] : names;
  } else if (exportClause?.kind === SyntaxKind.NamedExports && !moduleSpecifier) {
    names = Array.from(exportClause.elements, ({ name, propertyName }) =>
      propertyName ? undefined : name.text,
    );
  }
  const isLocal = (name: string | undefined): name is string =>
    name !== undefined &&
    scopes.some(
      ({ types, values, namespaces }) =>
        types.has(name) || values.has(name) || namespaces.has(name),
    );
  return names.every(isLocal) ? names : undefined;
}

/** Types are roots in any case. A value becomes one by being exported, alone or in a namespace. */
function addValues({ values, namespaces }: Scope, name: string, roots: Root[]): void {
  const entity = values.get(name);
  if (entity) roots.push({ entity });
  const inner = namespaces.get(name);
  for (const each of inner ? new Set([...inner.values.keys(), ...inner.namespaces.keys()]) : [])
    addValues(inner as Scope, each, roots);
}

function addExports(
  context: Context,
  module: CheckerSymbol,
  namespace: string[],
  roots: Root[],
  seen: Set<CheckerSymbol>,
): void {
  if (seen.has(module)) return;
  seen.add(module);
  const { compilation, names } = context;
  const written = context.exports.writtenScope(module);
  if (written) {
    addWritten(context, written, roots);
    return;
  }
  const unresolved = context.exports.unresolvedStars(module, (all) => names.symbolsAt(all));
  for (const specifier of unresolved) reportIfUnresolved(context, specifier);
  const found: [Root, string, number][] = [];
  const nested: CheckerSymbol[] = [];
  for (const { exported, symbol } of context.exports.of(module)) {
    const alias = symbol === exported ? undefined : exported.declarations[0];
    const lost = symbol.declarations.length === 0 ? alias?.resolve() : undefined;
    if (lost) compilation.unresolved.add(exported.name);
    if (lost) compilation.report(unresolvedExport(compilation.locate(lost), exported.name));
    if (isNamespace(symbol)) nested.push(symbol);
    for (const meaning of ["type", "value"] as const) {
      const target = names.ofSymbol(symbol, meaning);
      if (target.kind !== "entity") continue;
      const { entity } = target;
      const place = [compilation.source(entity.nodes[0]).shown, entity.nodes[0].pos] as const;
      found.push([{ entity }, ...place]);
      const isRenamed =
        meaning === "type" && ![entity.name, "default", "export="].includes(exported.name);
      const node = isRenamed ? alias?.resolve() : undefined;
      if (node)
        found.push([{ entity, rename: { name: exported.name, namespace, node } }, ...place]);
    }
  }
  found.sort((a, b) => (a[1] === b[1] ? a[2] - b[2] : a[1] < b[1] ? -1 : 1));
  for (const [root] of found) roots.push(root);
  for (const symbol of nested) {
    const isFile = symbol.declarations[0]?.kind === SyntaxKind.SourceFile;
    const start = roots.length;
    addExports(context, symbol, isFile ? [] : [...namespace, symbol.name], roots, seen);
    if (isFile) for (const root of roots.slice(start)) root.isQualified = true;
  }
}

function addWritten(context: Context, { types, values, namespaces }: Scope, roots: Root[]): void {
  const entities = [...types.values(), ...values.values()].map((each) =>
    context.names.merged(each),
  );
  for (const entity of entities.sort((a, b) => a.nodes[0].pos - b.nodes[0].pos))
    roots.push({ entity });
  // As the checker lists them: by the first declaration of each name, whatever its kind.
  const start = ([name, { node }]: [string, Scope]): number =>
    Math.min(
      ...[node, types.get(name)?.nodes[0], values.get(name)?.nodes[0]].map(
        (each) => each?.pos ?? Infinity,
      ),
    );
  for (const [, inner] of [...namespaces].sort((a, b) => start(a) - start(b)))
    addWritten(context, inner, roots);
}

/** A name may leave out its namespaces, as long as only one type fits. */
function chosen({ compilation }: Context, roots: Root[], wanted: readonly string[]): Root[] {
  const nameOf = ({ entity, rename }: Root): string =>
    (rename ? [...rename.namespace, rename.name] : [...entity.scope.path, entity.name]).join(".");
  return wanted.flatMap((name) => {
    const exact = roots.filter((root) => nameOf(root) === name);
    const fitting =
      exact.length > 0 ? exact : roots.filter((root) => nameOf(root).endsWith(`.${name}`));
    const types = fitting.filter(({ entity }) => entity.meaning === "type");
    const matches = types.length > 0 ? types : fitting;
    const distinct = [...new Set(matches.map(nameOf))];
    if (distinct.length > 1) compilation.report(ambiguousRoot(name, distinct));
    if (distinct.length === 0)
      compilation.report(
        unknownRoot(
          name,
          nearest(
            name,
            roots.flatMap((root) => [nameOf(root), root.entity.name]),
          ),
        ),
      );
    return matches;
  });
}
