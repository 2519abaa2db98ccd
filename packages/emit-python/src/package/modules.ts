import { type Declaration, type Model, qualifiedName } from "@typeferry/model";
import { packageOf } from "../naming/files.ts";
import { withoutOuter } from "../pythonic/names.ts";
import type { Definition } from "../syntax/tree.ts";
import { moduleName, modulePaths } from "./paths.ts";

/** What users import from. It is one file, or a folder whose `__init__.py` offers its names. */
export interface Module {
  path: string[];
  /** The source file, or nothing for the services and the types of JavaScript's library. */
  source: string | undefined;
  /** Whether it stands for a namespace of its source file. */
  isNamespace: boolean;
  /** As they are seen from inside it, without the namespaces that it stands for. */
  declarations: Declaration[];
  definitions: Definition[];
}

/** One module for each source file, and one for each namespace that structures a file. */
export function planModules(model: Model, definitions: readonly Definition[]): Module[] {
  const pathOf = modulePaths(model.sources);
  const modules = new Map<string, Module>();
  const byId = new Map<string, Module>();
  for (const [file, declarations] of groupBy(model.declarations, ({ location }) => location.file)) {
    const place = placesIn(declarations);
    const own = pathOf(file);
    for (const declaration of declarations) {
      const { skipped, namespaces, isBeside } = place(declaration);
      const key = JSON.stringify([file, ...namespaces]);
      const parent = isBeside && namespaces.length > 0 && !isIndex(file) ? own.slice(0, -1) : own;
      const module = modules.get(key) ?? {
        path: [...parent, ...namespaces.map(moduleName)],
        source: file,
        isNamespace: namespaces.length > 0,
        declarations: [],
        definitions: [],
      };
      modules.set(key, module);
      byId.set(declaration.id, module);
      module.declarations.push(withoutOuter(declaration, skipped + namespaces.length));
    }
  }

  const library = privateModule("_library");
  // Nothing imports the services, so they are in no cycle and need no quoted names.
  const services = privateModule("_services");
  for (const definition of definitions) {
    const outer = outermost(definition);
    const { origin } = outer;
    const module = origin.kind === "declaration" ? byId.get(origin.declaration.id) : undefined;
    (module ?? (isOfService(outer) ? services : library)).definitions.push(definition);
  }
  const used = [...modules.values(), library, services].filter(
    (each) => each.definitions.length > 0,
  );
  separate(used, model);
  return used;
}

function privateModule(name: string): Module {
  return { path: [name], source: undefined, isNamespace: false, declarations: [], definitions: [] };
}

export function isOfService(definition: Definition): boolean {
  return definition.kind === "class" && definition.ofService === true;
}

/** The declaration, or the library type, that a definition is a part of. */
export function outermost(definition: Definition): Definition {
  let current = definition;
  while ("parent" in current.origin) current = current.origin.parent;
  return current;
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

function isIndex(file: string): boolean {
  return /(?:^|\/)index(?:\.d)?\.\w+$/.test(file);
}

/**
 * A namespace is a module if it holds types of its own. One that shares its name with a type holds
 * that type's parts, and stays with it. One that holds the whole file takes the place of the
 * file's name: `Protocol.Page` in protocol.d.ts is `page`.
 */
function placesIn(declarations: readonly Declaration[]) {
  const written = declarations.filter((each) => !each.synthetic);
  const types = written.filter((each) => each.kind !== "function" && each.kind !== "variable");
  const typeNames = new Set(types.map(qualifiedName));
  const holders = new Set<string>();
  for (const declaration of types) {
    if (declaration.kind === "alias" && declaration.type.kind === "function") continue;
    const { namespace = [] } = declaration;
    for (const at of namespace.keys()) holders.add(namespace.slice(0, at + 1).join("."));
  }
  const outer = written[0]?.namespace?.[0];
  const isBeside = outer !== undefined && written.every((each) => each.namespace?.[0] === outer);

  return ({ namespace = [] }: Declaration) => {
    const skipped = isBeside && namespace[0] === outer ? 1 : 0;
    let end = skipped;
    for (; end < namespace.length; end++) {
      const name = namespace.slice(0, end + 1).join(".");
      if (!holders.has(name) || typeNames.has(name)) break;
    }
    return { skipped, namespaces: namespace.slice(skipped, end), isBeside };
  };
}

/**
 * Numbers the modules that want one path, such as those of User.ts and user.ts. The project's own
 * files keep theirs first, and among those the one that spells it exactly.
 */
function separate(modules: Module[], { sources }: Model): void {
  const own = new Set(sources.map(packageOf));
  const rank = ({ source = "", isNamespace, path }: Module): string => {
    const stem = source.replace(/^.*\/|(?:\.d)?\.\w+$/g, "");
    return (
      [!own.has(packageOf(source)), isNamespace, stem !== path.at(-1)].map(Number).join("") + source
    );
  };
  const groups = groupBy(modules, ({ path }) => path.join("."));
  const taken = new Set(groups.keys());
  for (const group of groups.values()) {
    for (const module of group.sort((a, b) => (rank(a) < rank(b) ? -1 : 1)).slice(1)) {
      const folder = module.path.slice(0, -1);
      const stem = module.path.at(-1) ?? "index";
      let number = 2;
      while (taken.has([...folder, `${stem}_${number}`].join("."))) number++;
      module.path = [...folder, `${stem}_${number}`];
      taken.add(module.path.join("."));
    }
  }
}
