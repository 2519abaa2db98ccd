import { isAttributeName } from "../naming/identifiers.ts";
import type { Block } from "../print/definitions.ts";
import type { Printer } from "../print/expressions.ts";
import { INDENT } from "../print/layout.ts";
import type { Definition } from "../syntax/tree.ts";
import { type Placements, placementOf } from "./nesting.ts";

/** A part of a path: a definition, or else a namespace. */
interface Node {
  definition?: Definition;
  children: Map<string, Node>;
}

/**
 * The statements that end the module, and put at its path each definition that stands elsewhere:
 * a class for each namespace, and assignments. `names` are those that they add to the module.
 */
export function printAttachments(
  ordered: readonly Definition[],
  placements: Placements,
  printer: Printer,
): { blocks: Block[]; names: string[] } {
  const blocks: Block[] = [];
  const assignments: string[] = [];
  const names: string[] = [];
  const defined = new Set(ordered.map(spelled));
  // The name of a builtin or of an import can be given away, unless the module needs it.
  const isFree = (name: string): boolean =>
    !defined.has(name) && !printer.symbols.has(name) && !isImported(name, printer);

  /** Gives the expression for a node, or undefined for a variable that has no value. */
  const print = ({ definition, children }: Node, path: string[]): string | undefined => {
    const held = [...children].flatMap(([name, child]) => {
      const value = print(child, [...path, name]);
      return value === undefined ? [] : [{ name, value }];
    });
    if (!definition) {
      const wanted = path.join("_");
      const name = path.length === 1 && isFree(wanted) ? wanted : printer.names.claim(wanted);
      const body = held.map((each) => `${INDENT}${each.name} = ${each.value}`).join("\n");
      blocks.push({ text: `class ${name}:\n${body || `${INDENT}pass`}`, spacious: true });
      defined.add(name);
      if (path.length === 1) names.push(name);
      return name;
    }
    const holder = spelled(definition);
    for (const { name, value } of held) {
      const target = `${holder}.${name}`;
      if (target !== value && takes(definition, name)) assignments.push(`${target} = ${value}`);
    }
    return definition.kind === "value" && !definition.value ? undefined : holder;
  };

  for (const [name, node] of treeOf(ordered, placements).children) {
    const value = print(node, [name]);
    if (value === undefined || value === name || !isFree(name)) continue;
    assignments.push(`${name} = ${value}`);
    names.push(name);
  }
  if (assignments.length > 0) blocks.push({ text: assignments.join("\n") });
  return { blocks, names };
}

function treeOf(ordered: readonly Definition[], placements: Placements): Node {
  const root: Node = { children: new Map() };
  for (const definition of ordered) {
    const { origin } = definition;
    const placement = placementOf(
      origin.kind === "static" ? origin.parent : definition,
      placements,
    );
    if (!placement || placement.inline) continue;
    if (origin.kind === "static" && !isAttributeName(origin.name)) continue;
    let node = root;
    for (const name of placement.path.concat(origin.kind === "static" ? origin.name : [])) {
      const child = node.children.get(name) ?? { children: new Map() };
      node.children.set(name, child);
      node = child;
    }
    node.definition = definition;
  }
  return root;
}

function spelled(definition: Definition): string {
  const home = definition.kind === "class" ? definition.home : undefined;
  return home ? `${spelled(home)}.${definition.name}` : definition.name;
}

function takes(definition: Definition, attribute: string): boolean {
  if (definition.kind !== "class") return definition.kind === "stub";
  return definition.role !== "enum" || definition.fields.every(({ name }) => name !== attribute);
}

function isImported(name: string, { imports }: Printer): boolean {
  return imports.has(name) || /^(builtins|collections|re|typing|typing_extensions)$/.test(name);
}
