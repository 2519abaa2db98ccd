import type { Target } from "../options.ts";
import type { Definition, Origin } from "../syntax/tree.ts";
import { parametersIn } from "../syntax/walk.ts";
import { NameAllocator, pascalCase, toName } from "./identifiers.ts";
import { MODULE_NAMES } from "./reserved.ts";

/**
 * Names the definitions of one module, and gives its scope. `dotted` has the distinct name of each
 * declaration. Names are served in the order of their claim: those that the source spells exactly,
 * those derived from it, and last the made-up ones.
 */
export function nameDefinitions(
  definitions: readonly Definition[],
  dotted: ReadonlyMap<string, string>,
  target: Target,
): NameAllocator {
  const scope = moduleScope(target);
  const stems = new Map<Definition, string>();
  const nameDeclared = (declared: readonly Definition[]): void => {
    const derived: Definition[] = [];
    const madeUp: Definition[] = [];
    for (const definition of declared) {
      const { origin } = definition;
      if (origin.kind !== "declaration") continue;
      const source = dotted.get(origin.declaration.id) ?? origin.declaration.name;
      const stem = toName(source.replaceAll(".", "_"));
      stems.set(definition, stem);
      if (origin.declaration.synthetic) madeUp.push(definition);
      else if (stem === source && scope.tryClaim(stem)) definition.name = stem;
      else derived.push(definition);
    }
    for (const definition of [...derived, ...madeUp]) {
      definition.name = scope.claim(stems.get(definition) ?? "");
    }
  };

  // `Literal_` lends its children the plain `Literal`, but `Shape2` lends its number too.
  const stemOf = (parent: Definition): string => {
    if (!parent.name) nameMadeUp(parent);
    const stem = stems.get(parent);
    return stem !== undefined && parent.name === `${stem}_` ? stem : parent.name;
  };
  // In `type Server = (ServerHttp & { type: "http" }) | …`, the member is `HttpServer`.
  const tagFirst = (origin: Origin): string | undefined => {
    if (!target.pythonic || origin.kind !== "inline" || origin.path.length !== 1) return undefined;
    const { parent, path } = origin;
    if (parent.kind !== "alias" || !/^\p{L}/u.test(path[0] ?? "")) return undefined;
    const name = toName(pascalCase(path[0] ?? "") + capitalized(stemOf(parent)));
    return scope.has(name) ? undefined : name;
  };
  const nameMadeUp = (definition: Definition): void => {
    const { origin } = definition;
    if (origin.kind === "declaration" || definition.name) return;
    const stem = toName(
      madeUpName(origin, target.pythonic ? (parent) => capitalized(stemOf(parent)) : stemOf),
    );
    if (origin.kind === "variable") definition.name = claimVariable(stem, origin.suffix, scope);
    else definition.name = scope.claim(scope.has(stem) ? (tagFirst(origin) ?? stem) : stem);
  };

  // Among models, a constant never takes a name from a type.
  const isLate = (each: Definition): boolean => each.kind === "value" && target.dialect.dataOnly;
  for (const group of [definitions.filter((each) => !isLate(each)), definitions.filter(isLate)]) {
    nameDeclared(group);
    group.forEach(nameMadeUp);
  }
  if (target.typeSyntax) for (const definition of definitions) nameParameters(definition, scope);
  return scope;
}

function moduleScope(target: Target): NameAllocator {
  const { types, baseClass, dialect, rpc } = target;
  const paths = [...types.values(), ...(baseClass ? [baseClass] : []), ...(rpc ? ["rpc"] : [])];
  const taken = new Set([
    ...dialect.reservedNames(target),
    ...paths.map((path) => path.split(".")[0]),
  ]);
  return new NameAllocator((name) => MODULE_NAMES.has(name) || taken.has(name));
}

function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

function madeUpName(
  origin: Exclude<Origin, { kind: "declaration" }>,
  stemOf: (parent: Definition) => string,
): string {
  switch (origin.kind) {
    case "inline":
      return stemOf(origin.parent) + origin.path.map(pascalCase).join("");
    case "part":
      return `_${stemOf(origin.parent)}${origin.path.map(pascalCase).join("")}`;
    case "static":
      return `${stemOf(origin.parent)}_${origin.name}`;
    case "library":
      return origin.name.replaceAll(".", "_");
    case "variable":
      return origin.owner ? pascalCase(stemOf(origin.owner)) + origin.name : origin.name;
  }
}

/** Linters want the name of a type variable to end in its variance, and in no other. */
function claimVariable(wanted: string, suffix: string, scope: NameAllocator): string {
  const stem = wanted.replace(/_(co|contra)$/, "$1");
  let name = stem + suffix;
  for (let number = 2; !scope.tryClaim(name); number++) name = `${stem}${number}${suffix}`;
  return name;
}

/** A type parameter must hide neither a definition nor a member of its own class. */
function nameParameters(definition: Definition, module: NameAllocator): void {
  const parameters = parametersIn(definition);
  if (parameters.length === 0) return;
  const members = definition.kind === "class" ? [...definition.fields, ...definition.methods] : [];
  const memberNames = new Set(members.map((member) => member.name));
  const scope = new NameAllocator((name) => module.has(name) || memberNames.has(name));
  const names = new Map<string, string>();
  for (const parameter of new Set(parameters)) {
    const name = names.get(parameter.name) ?? scope.claim(parameter.name);
    names.set(parameter.name, name);
    parameter.name = name;
  }
}
