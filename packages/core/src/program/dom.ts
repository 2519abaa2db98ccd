import { readFileSync } from "node:fs";
import {
  type Identifier,
  type Node,
  type SourceFile,
  SyntaxKind,
  type VariableStatement,
} from "typescript/ast";

const DECLARATION = /^((?:declare )?(?:interface|type|var|const|function|namespace) )([\w$]+)/gm;

/**
 * The DOM's library, as a script with no tsconfig sees it. Such a script has not asked for the DOM,
 * so its `interface Comment` or `const name` is its own, and the DOM's is renamed out of the way.
 */
export class DomLibrary {
  /** Where the compiler found the library, once it has. */
  path: string | undefined;
  #hidden: readonly string[] = [];
  #declared: ReadonlySet<string> | undefined;

  /** Hides the names that these scripts declare, and says whether that is a change. */
  yieldTo(scripts: readonly SourceFile[]): boolean {
    const before = this.#hidden.join();
    this.#hidden = scripts
      .flatMap(({ statements }) => [...statements].flatMap(namesIn))
      .filter((name) => this.#declares(name));
    return this.#hidden.join() !== before;
  }

  /** The text for the compiler, if it is not that on disk. */
  text(): string | undefined {
    if (this.#hidden.length === 0 || !this.path) return undefined;
    const hidden = new Set(this.#hidden);
    const rename = (name: string): string => (hidden.has(name) ? `${name}$dom` : name);
    // A name in lower case is also that of keys (`name`), which must stay as they are.
    return readFileSync(this.path, "utf8")
      .replace(DECLARATION, (_, keyword: string, name: string) => keyword + rename(name))
      .replace(/\b[A-Z][\w$]*/g, rename);
  }

  #declares(name: string): boolean {
    if (!this.path) return false;
    this.#declared ??= new Set(
      Array.from(readFileSync(this.path, "latin1").matchAll(DECLARATION), (match) => `${match[2]}`),
    );
    return this.#declared.has(name);
  }
}

function namesIn(statement: Node): string[] {
  if (statement.kind === SyntaxKind.VariableStatement)
    return [...(statement as VariableStatement).declarationList.declarations].flatMap(namesIn);
  const { name } = statement as { name?: Node };
  return name?.kind === SyntaxKind.Identifier ? [(name as Identifier).text] : [];
}
