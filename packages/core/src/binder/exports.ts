import { type ExportDeclaration, type Node, SyntaxKind } from "typescript/ast";
import {
  type APIRequestGenerator,
  all,
  type Checker,
  type Symbol as CheckerSymbol,
  SymbolFlags,
} from "typescript/sync";
import { isPlatformFile } from "../text/paths.ts";
import type { Compilation } from "./compilation.ts";
import type { Scope } from "./file-scope.ts";

export interface Export {
  /** The symbol under the exported name, which may be an alias. */
  exported: CheckerSymbol;
  /** What it finally stands for. */
  symbol: CheckerSymbol;
}

/** What modules and namespaces export. Each level of nesting takes a few round trips in all. */
export class Exports {
  readonly #compilation: Compilation;
  readonly #known = new Map<CheckerSymbol, Export[]>();
  readonly #starred = new Set<CheckerSymbol>();

  constructor(compilation: Compilation) {
    this.#compilation = compilation;
  }

  of(module: CheckerSymbol): Export[] {
    const { checker, project } = this.#compilation;
    for (let level = this.#known.has(module) ? [] : [module]; level.length > 0; ) {
      const lists = project.compiler.ask(level, (each) => listExports(checker, each));
      for (const [index, each] of level.entries()) this.#known.set(each, lists[index] ?? []);
      const symbols = lists.flat().map(({ symbol }) => symbol);
      const nested = symbols.filter((symbol) => isNamespace(symbol) && !this.writtenScope(symbol));
      level = [...new Set(nested)].filter((symbol) => !this.#known.has(symbol));
    }
    return this.#known.get(module) ?? [];
  }

  /**
   * The scope of a namespace whose exports the source shows: its file stands alone, and no
   * namespace there exports what it does not declare.
   */
  writtenScope({ declarations }: CheckerSymbol): Scope | undefined {
    const node = declarations.find(({ kind }) => kind === SyntaxKind.ModuleDeclaration)?.resolve();
    const source = node && this.#compilation.source(node);
    if (!source || !this.#compilation.standsAlone(source)) return undefined;
    const { reexports, scopes } = source.scope;
    const reexporting = reexports.size - (reexports.has(source.file) ? 1 : 0);
    return reexporting === 0 ? scopes.get(node)?.at(-1) : undefined;
  }

  /** The specifiers of `export *` that do not resolve, in a module and in those that it passes on. */
  unresolvedStars(
    module: CheckerSymbol,
    resolve: (specifiers: Node[]) => (CheckerSymbol | undefined)[],
  ): Node[] {
    const unresolved: Node[] = [];
    const pending = [module];
    for (let next = pending.pop(); next; next = pending.pop()) {
      if (this.#starred.has(next) || !mayReexport(next)) continue;
      this.#starred.add(next);
      const stars = next.getExports().get("__export" as never)?.declarations ?? [];
      const specifiers = stars.flatMap(
        (star) => (star.resolve() as ExportDeclaration | undefined)?.moduleSpecifier ?? [],
      );
      for (const [index, target] of resolve(specifiers).entries()) {
        if (target) pending.push(target);
        else unresolved.push(specifiers[index] as Node);
      }
    }
    return unresolved;
  }
}

export function isNamespace({ flags, declarations }: CheckerSymbol): boolean {
  return (
    (flags & SymbolFlags.Module) !== 0 && !declarations.every(({ path }) => isPlatformFile(path))
  );
}

/** Only a module has `export *` or `export =`. The name of one that is declared is in quotes. */
function mayReexport({ name, declarations }: CheckerSymbol): boolean {
  return name.startsWith('"') || declarations.some(({ kind }) => kind === SyntaxKind.SourceFile);
}

function* listExports(checker: Checker, module: CheckerSymbol): APIRequestGenerator<Export[]> {
  const listed = [...(yield* checker.getExportsOfModule.gen(module))];
  const assigned = mayReexport(module) && (yield* module.getExports.gen()).get("export=" as never);
  if (assigned) listed.push(assigned);
  const aliases = listed.filter(({ flags }) => flags & SymbolFlags.Alias);
  const targets =
    aliases.length > 0
      ? yield* all(...aliases.map((alias) => checker.getAliasedSymbol.gen(alias)))
      : [];
  const targetOf = new Map(aliases.map((alias, index) => [alias, targets[index]]));
  return listed.map((exported) => ({ exported, symbol: targetOf.get(exported) ?? exported }));
}
