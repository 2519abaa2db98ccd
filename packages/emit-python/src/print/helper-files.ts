/** Defined by the build: the text of each file in the folder `helpers`, by its name. */
declare const HELPER_FILES: Record<string, string>;

/** One top-level statement of a helper file. */
export interface Helper {
  name: string;
  text: string;
}

const DEFINED = /^(?:(?:def|class) (\w+)|(?:if TYPE_CHECKING:\s+)?(\w+)(?:: \w+)? = )/;

/** A file without its docstring. */
export function helperFile(name: string): string {
  return (HELPER_FILES[name] ?? "").replace(/^"""[\s\S]*?"""\n+/, "");
}

/** The statements of these files after their imports, in order. */
export function readHelpers(...files: string[]): Helper[] {
  return files.flatMap((file) => {
    const source = HELPER_FILES[file] ?? "";
    const body = source.slice(source.search(/^(?:def |class |if |\w+(?:: \w+)? = )/m));
    return body
      .trimEnd()
      .split(/\n\n\n(?=\S)/)
      .map((text) => {
        const [, defined, assigned] = DEFINED.exec(text) ?? [];
        return { name: defined ?? assigned ?? "", text };
      });
  });
}

/** The names that Python source uses, apart from attributes and keywords: `Any`, `re.search`. */
export function namesIn(source: string): string[] {
  const code = source.replace(/"""[\s\S]*?"""|"[^"\n]*"|#.*/g, "");
  return code.match(/(?<![\w.])(?:(?:re|datetime|pydantic_core)\.)?[A-Za-z_]\w*\b(?!=)/g) ?? [];
}
