import {
  among,
  extendable,
  jsonObject,
  merged,
  needsObject,
  object,
  property,
  variant,
} from "../grammar/combinators.ts";
import { nonterminals } from "../grammar/productions.ts";
import { configuration, traitsOf } from "./configurations.ts";
import { Layout } from "./layout.ts";
import { placements, placementsFor } from "./placements.ts";

export const productions = Object.assign({}, ...Object.values(nonterminals));
export const MAIN = "src/main.ts";

/**
 * The project of a sample `{ tree, setup }`, whose first file declares `Root`:
 *
 * - `files`: texts by path. `inputs`: the paths to convert.
 * - `decoys`: the paths on which `Root` does not depend.
 * - `value(random)`: a value that is likely to fit.
 *
 * `reader` is "typeferry"; or "compiler", for which every package is built; or "oracle", which also
 * reads the intended differences into the types, and for that needs the `values` to be judged.
 */
export function render({ tree, setup, readsBrands }, reader = "typeferry", values = []) {
  const project = new Layout(traitsOf(setup));
  const withoutExports = setup?.withoutExports ?? false;
  const main = project.file(MAIN, { isScript: withoutExports && project.hasScripts, marker: "" });
  const { text, value } = build(tree, {
    ...main,
    project,
    unique: project.unique,
    readsBrands,
    differently: (source, forOracle) => (reader === "oracle" ? forOracle : source),
    scalars: values.flatMap(subvaluesOf).filter((part) => typeof part !== "object"),
    keys: [...new Set(values.flatMap(subvaluesOf).flatMap(keysOf))],
  });
  main.declare(`${withoutExports ? "" : "export "}type Root = ${text};`);
  const inputs = addUnrelated(project, setup);
  const forCompiler = reader !== "typeferry";
  const all = {
    ...project.render(),
    ...(setup && configuration(setup, { types: project.types, forCompiler })),
  };
  const isBuilt = ([path]) => !project.unbuilt.some((folder) => path.startsWith(`${folder}/`));
  const files = forCompiler ? all : Object.fromEntries(Object.entries(all).filter(isBuilt));
  return { files, inputs, decoys: project.decoys, value };
}

export const subvaluesOf = (value) => [
  value,
  ...(value && typeof value === "object" ? Object.values(value).flatMap(subvaluesOf) : []),
];

const keysOf = (value) =>
  value && typeof value === "object" && !Array.isArray(value) ? Object.keys(value) : [];

/** Gives the inputs. */
function addUnrelated(project, setup) {
  const { unrelated = "none", withoutExports } = setup ?? {};
  if (unrelated === "none") return [MAIN];
  const text = [
    "interface N1 { decoy: 1 }",
    'type N2 = Partial<N1> | "decoy";',
    "interface N3 extends N1 { other: keyof N1 }",
  ].join("\n");
  if (unrelated === "globals") {
    project.decoy("src/unrelated.d.ts", text);
    return [MAIN];
  }
  project.decoy("src/other.ts", withoutExports ? text : `${text}\nexport {};`);
  return unrelated === "earlier input" ? ["src/other.ts", MAIN] : [MAIN, "src/other.ts"];
}

function build(node, scope) {
  if (node.placement) return buildElsewhere(node, scope);
  const { make, bind } = productions[node.production];
  const own = withHelpers(scope);
  const parts = () => node.parts.map((part) => build(part, scope));
  const built = bind ? bind(node.parts, own, node.n) : make(parts(), own, node.n);
  const isObject = node.nonterminal === "type" && needsObject(built);
  return isObject ? { text: jsonObject(built.text, scope), value: built.value } : built;
}

function buildElsewhere({ placement, ...node }, scope) {
  const own = withHelpers(scope);
  const added = [];
  let built = {};
  const fill = (there) => {
    const inner = withHelpers({ ...scope, ...there, self: undefined });
    built = build(node, inner);
    const isInterface = node.nonterminal === "object" && placement.n % 5 < 2;
    const declaration = (name, keyword = isInterface ? "interface" : "type") => {
      if (keyword === "type") return `type ${own.applied(name)} = ${built.text};`;
      built = { ...built, isInterface: true };
      return `interface ${own.applied(name)} extends ${extendable(built, inner)} {}`;
    };
    return { declaration };
  };
  fill.member = () => {
    added.push(object([property(scope.unique("k"), among("number", [1, 1.5]), 1)]));
    return added.at(-1).text;
  };
  const text = own.applied(placements[placement.name](own, placement.n, fill));
  return added.length > 0 ? merged(text, [built, ...added]) : { ...built, text };
}

/** What a production may ask of its scope, besides `name`, `declare` and `differently`. */
function withHelpers(scope) {
  const applied = (name, argument) => {
    const all = [argument, scope.parameter && "T"].filter(Boolean);
    return all.length > 0 ? `${name}<${all.join(", ")}>` : name;
  };
  const own = {
    ...scope,
    /** `name`, with the type parameter that is in scope, if there is one. */
    applied,
    build: (part, changes) => build(part, { ...scope, ...changes }),
    /** Declares a type under a new name, and gives a reference to it. */
    named(keyword, body, [parameter, argument] = []) {
      const name = scope.name();
      const rest = keyword === "type" ? `= ${body};` : body;
      scope.declare(`${keyword} ${applied(name, parameter)} ${rest}`);
      return applied(name, argument);
    },
    /** Declares a constant, in a project perhaps in another file, and gives a reference to it. */
    constant(literal, n) {
      const declaration = (name) => `const ${name} = ${literal};`;
      if (scope.project.isSingleFile || scope.file.isScript) {
        const name = scope.name();
        scope.declare(declaration(name));
        return name;
      }
      const fill = Object.assign(() => ({ declaration }), { isValue: true });
      return placements[variant(n, placementsFor.scalar)](
        { ...own, applied: (name) => name },
        n >> 4,
        fill,
      );
    },
  };
  return own;
}
