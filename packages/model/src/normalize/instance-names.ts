import type { Graph } from "../graph.ts";
import type { ReferenceType, Type } from "../types.ts";

const LONGEST_NAME = 100;
/** The compiler's order of a union's members, which its own instances are named in. */
const ORDER = ["Undefined", "Null", "Void", "String", "Number"];

/** `BoxUndefinedString` if every argument has a short name, and otherwise the place of the use. */
export function instanceName(use: ReferenceType, path: readonly string[], graph: Graph): string {
  const words = (use.arguments ?? []).map((argument) => wordFor(argument, graph));
  const name = graph.get(use.id).name + words.join("");
  if (!words.includes(undefined) && name.length <= LONGEST_NAME) return name;
  return path.map(pascalCase).join("").slice(0, LONGEST_NAME);
}

function wordFor(type: Type, graph: Graph): string | undefined {
  switch (type.kind) {
    case "primitive":
      return pascalCase(type.name === "integer" ? "number" : type.name);
    case "literal":
      return pascalCase(String(type.value)) || undefined;
    case "library":
      return type.arguments ? undefined : type.name;
    case "reference": {
      const behind = graph.unalias(type);
      if (behind.kind === "primitive" || behind.kind === "literal") return wordFor(behind, graph);
      return type.arguments ? undefined : pascalCase(graph.get(type.id).name);
    }
    case "union": {
      const words = type.members.map((member) => wordFor(member, graph));
      if (words.length > 3 || !words.every((word) => word !== undefined)) return undefined;
      const rank = (word: string): number => (ORDER.includes(word) ? ORDER.indexOf(word) : 9);
      return words.sort((a, b) => rank(a) - rank(b)).join("");
    }
    default:
      return undefined;
  }
}

function pascalCase(text: string): string {
  return text.replace(/(?:^|[^\p{L}\p{N}]+)([\p{L}\p{N}]?)/gu, (_, letter: string) =>
    letter.toUpperCase(),
  );
}
