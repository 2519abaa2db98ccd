import {
  type ClassDeclaration,
  type Identifier,
  type ImportDeclaration,
  type ImportEqualsDeclaration,
  ModifierFlags,
  type ModuleDeclaration,
  type Node,
  NodeFlags,
  type SourceFile,
  SyntaxKind,
  type TypeAliasDeclaration,
  type VariableStatement,
} from "typescript/ast";
import { forwardedName, standsForEnum } from "./typedefs.ts";

/** Something with a name, and all the nodes that declare it. */
export interface Entity {
  meaning: "type" | "value";
  name: string;
  scope: Scope;
  nodes: [Node, ...Node[]];
  exported: boolean;
}

interface Import {
  name: Identifier;
  statement: Node;
}

export class Scope {
  readonly types: Map<string, Entity> = new Map();
  readonly values: Map<string, Entity> = new Map();
  readonly namespaces: Map<string, Scope> = new Map();
  /** Imported names, with their declarations. Only the checker can follow them. */
  readonly imports: Map<string, Import> = new Map();
  readonly path: string[];
  readonly node: Node;

  constructor(path: string[], node: Node) {
    this.path = path;
    this.node = node;
  }
}

/**
 * What one file declares, and where. Most references stay inside their file, and finding them
 * here spares the checker a round trip each.
 */
export class FileScope {
  /** In source order. */
  readonly entities: Entity[] = [];
  readonly byNode: Map<Node, Entity> = new Map();
  /** What the file or a namespace declaration puts in scope, innermost first. */
  readonly scopes: Map<Node, Scope[]> = new Map();
  /** The file or namespaces that export what they do not declare, and their statements that do. */
  readonly reexports: Map<Node, Node[]> = new Map();
  readonly isScript: boolean;

  constructor(file: SourceFile) {
    const scope = new Scope([], file);
    this.isScript = !file.externalModuleIndicator;
    this.scopes.set(file, [scope]);
    this.#declareAll(file, file.statements, scope, scope, true);
  }

  #declareAll(
    owner: Node,
    statements: Iterable<Node>,
    shared: Scope,
    local: Scope,
    visible: boolean,
  ): void {
    const all = [...statements];
    const explicit = all.some(
      ({ kind }) => kind === SyntaxKind.ExportDeclaration || kind === SyntaxKind.ExportAssignment,
    );
    const isFile = owner.kind === SyntaxKind.SourceFile;
    const ambient =
      (owner.flags & NodeFlags.Ambient) !== 0 || (flagsOf(owner) & ModifierFlags.Ambient) !== 0;
    const implicit = (ambient && !explicit) || (isFile && this.isScript);
    for (const statement of all) {
      const exported = implicit || (flagsOf(statement) & ModifierFlags.Export) !== 0;
      this.#declare(owner, statement, exported ? shared : local, exported && visible);
    }
  }

  #declare(owner: Node, statement: Node, scope: Scope, exported: boolean): void {
    switch (statement.kind) {
      case SyntaxKind.InterfaceDeclaration:
      case SyntaxKind.TypeAliasDeclaration:
      case SyntaxKind.EnumDeclaration:
      case SyntaxKind.ClassDeclaration:
        this.#add(
          "type",
          (statement as ClassDeclaration).name?.text ?? "Default",
          statement,
          scope,
          exported,
        );
        break;
      case SyntaxKind.FunctionDeclaration:
        this.#add(
          "value",
          (statement as ClassDeclaration).name?.text ?? "default",
          statement,
          scope,
          exported,
        );
        break;
      case SyntaxKind.VariableStatement:
        for (const variable of (statement as VariableStatement).declarationList.declarations) {
          if (variable.name.kind === SyntaxKind.Identifier)
            this.#add("value", variable.name.text, variable, scope, exported);
        }
        break;
      case SyntaxKind.ModuleDeclaration:
        this.#declareNamespace(statement as ModuleDeclaration, scope, exported);
        break;
      case SyntaxKind.JSTypeAliasDeclaration:
        this.#declareTypedef(owner, statement as Node as TypeAliasDeclaration, scope);
        break;
      case SyntaxKind.ImportDeclaration:
      case SyntaxKind.JSImportDeclaration:
        for (const name of importedNames(statement as ImportDeclaration))
          scope.imports.set(name.text, { name, statement });
        break;
      case SyntaxKind.ImportEqualsDeclaration: {
        const { name } = statement as ImportEqualsDeclaration;
        scope.imports.set(name.text, { name, statement });
        if (flagsOf(statement) & ModifierFlags.Export) this.#reexport(owner, statement);
        break;
      }
      case SyntaxKind.ExportDeclaration:
      case SyntaxKind.ExportAssignment:
        this.#reexport(owner, statement);
        break;
      default:
    }
  }

  /** Every typedef is exported. */
  #declareTypedef(owner: Node, typedef: TypeAliasDeclaration, scope: Scope): void {
    const { name } = typedef;
    const constants = standsForEnum(typedef) ? scope.values.get(name.text) : undefined;
    if (constants) {
      constants.meaning = "type";
      scope.values.delete(name.text);
      scope.types.set(name.text, constants);
      this.byNode.set(typedef, constants);
    } else if (forwardedName(typedef)) {
      scope.imports.set(name.text, { name, statement: typedef });
      this.#reexport(owner, typedef);
    } else this.#add("type", name.text, typedef, scope, true);
  }

  #declareNamespace(node: ModuleDeclaration, outer: Scope, exported: boolean): void {
    const named = isNamedNamespace(node);
    const key = named ? node.name.text : `"${node.name.text}"`;
    const shared =
      outer.namespaces.get(key) ?? new Scope(named ? [...outer.path, key] : outer.path, node);
    outer.namespaces.set(key, shared);
    const local = new Scope(shared.path, node);
    this.scopes.set(node, [local, shared]);
    const { body } = node;
    if (body?.kind === SyntaxKind.ModuleDeclaration) this.#declareNamespace(body, shared, exported);
    else if (body?.kind === SyntaxKind.ModuleBlock)
      this.#declareAll(node, body.statements, shared, local, exported || !named);
  }

  #add(
    meaning: Entity["meaning"],
    name: string,
    node: Node,
    scope: Scope,
    exported: boolean,
  ): void {
    const table = meaning === "type" ? scope.types : scope.values;
    let entity = table.get(name);
    if (entity) entity.nodes.push(node);
    else {
      entity = { meaning, name, scope, nodes: [node], exported };
      table.set(name, entity);
      this.entities.push(entity);
    }
    this.byNode.set(node, entity);
  }

  #reexport(owner: Node, statement: Node): void {
    const statements = this.reexports.get(owner);
    if (statements) statements.push(statement);
    else this.reexports.set(owner, [statement]);
  }
}

/** `declare module "x"` and `declare global` add nothing to the names inside them. */
export function isNamedNamespace({ name, keyword }: ModuleDeclaration): boolean {
  return (
    name.kind === SyntaxKind.Identifier &&
    (name.text !== "global" || keyword === SyntaxKind.NamespaceKeyword)
  );
}

export function flagsOf(node: Node): ModifierFlags {
  return (node as { modifierFlags?: ModifierFlags }).modifierFlags ?? ModifierFlags.None;
}

function importedNames({ importClause }: ImportDeclaration): Identifier[] {
  const bindings = importClause?.namedBindings;
  const named =
    bindings?.kind === SyntaxKind.NamedImports
      ? [...bindings.elements]
      : bindings
        ? [bindings]
        : [];
  return [...(importClause?.name ? [importClause.name] : []), ...named.map(({ name }) => name)];
}
