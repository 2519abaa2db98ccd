import { existsSync, readFileSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import type { Diagnostic } from "@typeferry/model";
import {
  checkOptions,
  DECLARATIONS_MARK,
  type Dependencies,
  displayPath,
  type Format,
  type Session,
  writeFiles,
} from "@typeferry/pipeline";
import { ambiguousImport, foreignDeclarations } from "../diagnostics.ts";
import { declarationsOf } from "../package-types.ts";
import type { Resolver } from "../query.ts";
import { sourceAt } from "../source-file.ts";
import { type Import, ImportScanner } from "./imports.ts";
import { moduleTypes, quoted } from "./module-types.ts";

const HEADER = `${DECLARATIONS_MARK}. Do not edit.
/* eslint-disable */
// biome-ignore-all lint: generated
// biome-ignore-all format: generated
`;

/** The file that the option `dts` asks for. */
export class DeclarationFile {
  readonly #file: string;
  readonly #session: Session;
  readonly #scanner: ImportScanner;
  /** The last good text of each module, which stays while its source has an error. */
  readonly #texts = new Map<string, string>();

  constructor(dts: string | true, session: Session) {
    const { root } = session.plan;
    // Most tsconfig files include only `src`, where there is one.
    const folder = existsSync(join(root, "src")) ? "src" : ".";
    this.#file = resolve(root, dts === true ? join(folder, "typeferry-modules.d.ts") : dts);
    this.#session = session;
    this.#scanner = new ImportScanner(root);
  }

  async update(
    resolver?: Resolver,
  ): Promise<{ diagnostics: Diagnostic[]; dependencies: Dependencies[] }> {
    const scan = this.#scanner.scan();
    const found: { specifier: string; file: string; format: Format }[] = [];
    for (const each of scan.imports) {
      // What is wrong with an import is for the bundler to report, if it comes to load it.
      if (checkOptions({ outputs: [{ format: each.format }] }).length > 0) continue;
      const file = await this.#resolve(each, resolver);
      if (file) found.push({ specifier: each.specifier, file, format: each.format as Format });
    }
    const builds = await this.#session.convert(found);
    const modules = new Map<string, { format: Format; texts: Map<string, string> }>();
    for (const [index, { specifier, file, format }] of found.entries()) {
      const key = `${format} ${file}`;
      const text = builds[index]?.outputs[0]?.text ?? this.#texts.get(key);
      if (text === undefined) continue;
      this.#texts.set(key, text);
      const { texts = new Map() } = modules.get(specifier) ?? {};
      modules.set(specifier, { format, texts: texts.set(displayPath(".", file), text) });
    }

    const diagnostics: Diagnostic[] = [];
    // Of two patterns that fit, TypeScript takes the first, so the more specific goes first.
    const ordered = [...modules].sort(([a], [b]) => b.length - a.length || (a < b ? -1 : 1));
    const blocks = ordered.map(([specifier, { format, texts }]) => {
      if (texts.size > 1 && !format.startsWith("py")) {
        diagnostics.push(ambiguousImport(specifier, [...texts.keys()]));
      }
      const body = moduleTypes(format, [...texts.values()], true).replace(/^/gm, "  ");
      return `\ndeclare module ${quoted(patternFor(specifier))} {\n${body}\n}\n`;
    });
    return {
      diagnostics: [...diagnostics, ...this.#write(HEADER + blocks.join(""))],
      dependencies: [scan.dependencies, ...builds.map((build) => build.dependencies)],
    };
  }

  async #resolve({ path, importer }: Import, resolver?: Resolver): Promise<string | undefined> {
    const file =
      (/^\.\.?\//.test(path) ? sourceAt(resolve(dirname(importer), path)) : undefined) ??
      (await resolver?.(path, importer).catch(() => undefined)) ??
      this.#session.resolve(path, importer);
    return file && declarationsOf(resolve(file), this.#session);
  }

  #write(text: string): Diagnostic[] {
    const isFile = statSync(this.#file, { throwIfNoEntry: false })?.isFile();
    const present = isFile ? readFileSync(this.#file, "utf8").replaceAll("\r\n", "\n") : "";
    if (present === text) return [];
    if (present && !present.includes(DECLARATIONS_MARK)) {
      return [foreignDeclarations(displayPath(".", this.#file))];
    }
    return writeFiles([{ file: this.#file, text }]).diagnostics;
  }
}

/**
 * TypeScript refuses `declare module "./a.ts?interfaces"`, but takes a pattern that has a star after
 * the dot. Such a pattern also beats those of client.d.ts, since its part before the star is longer.
 */
function patternFor(specifier: string): string {
  return specifier.replace(/^(\.{0,2})\//, "$1*/");
}
