import { readText } from "@typeferry/core";
import {
  type Declaration,
  type Diagnostic,
  forEachType,
  type Model,
  nearest,
  qualifiedName,
  referencedId,
  type Type,
} from "@typeferry/model";
import { invalidModel, modelTooNew, unknownRoot, unreadableInput } from "../diagnostics.ts";
import { isObject } from "../options/rules.ts";
import type { Input } from "../options/types.ts";
import { shapeFault } from "./model-shape.ts";
import { asText } from "./standard-input.ts";

interface Stored {
  model?: Model;
  diagnostics: Diagnostic[];
}

/** Reads what the format `model` wrote, and checks all that emitters take for granted. */
export function readStoredModel(input: Input, name: string, roots?: readonly string[]): Stored {
  let value: unknown;
  try {
    value = JSON.parse(typeof input === "string" ? readText(input) : asText(input.text));
  } catch (error) {
    const fault =
      error instanceof SyntaxError
        ? invalidModel(name, "it is not valid JSON")
        : unreadableInput(name, error);
    return { diagnostics: [fault] };
  }
  if (isObject(value) && typeof value.version === "number" && value.version > 1) {
    return { diagnostics: [modelTooNew(name, value.version)] };
  }
  const model = value as Model;
  const fault = shapeFault(value) ?? linkFault(model) ?? cycleFault(model);
  if (fault) return { diagnostics: [invalidModel(name, fault)] };
  return roots?.length ? narrow(model, roots, name) : { model, diagnostics: [] };
}

function idsIn(declaration: Declaration): string[] {
  const ids: string[] = [];
  forEachType(declaration, (type) => {
    const id = referencedId(type);
    if (id !== undefined) ids.push(id);
  });
  return ids;
}

function linkFault(model: Model): string | undefined {
  const known = new Set<string>();
  for (const { id } of model.declarations) {
    if (known.has(id)) return `two declarations have the id "${id}"`;
    known.add(id);
  }
  const used = [...model.roots, ...model.declarations.flatMap(idsIn)];
  const dangling = used.find((id) => !known.has(id));
  return dangling === undefined ? undefined : `no declaration has the id "${dangling}"`;
}

/** An alias of itself, or an interface that extends itself, would keep an emitter busy for ever. */
function cycleFault(model: Model): string | undefined {
  const waiting = new Map<string, number>();
  const dependents = new Map<string, string[]>(model.declarations.map(({ id }) => [id, []]));
  for (const declaration of model.declarations) {
    const ids = standsOn(declaration).flatMap((type) => (type.kind === "reference" ? type.id : []));
    waiting.set(declaration.id, ids.length);
    for (const id of ids) dependents.get(id)?.push(declaration.id);
  }
  const ready = [...waiting.keys()].filter((id) => waiting.get(id) === 0);
  for (const id of ready) {
    waiting.delete(id);
    for (const dependent of dependents.get(id) ?? []) {
      const left = (waiting.get(dependent) ?? 0) - 1;
      waiting.set(dependent, left);
      if (left === 0) ready.push(dependent);
    }
  }
  const [stuck] = waiting.keys();
  return stuck === undefined ? undefined : `"${stuck}" is defined in a circle`;
}

function standsOn(declaration: Declaration): Type[] {
  if (declaration.kind === "alias") return [declaration.type];
  if (declaration.kind !== "interface") return [];
  return declaration.wire ? [declaration.wire] : (declaration.extends ?? []);
}

function narrow(model: Model, names: readonly string[], file: string): Stored {
  const byId = new Map(model.declarations.map((declaration) => [declaration.id, declaration]));
  const declared = model.declarations.filter((declaration) => !declaration.synthetic);
  const diagnostics: Diagnostic[] = [];
  const roots = [...new Set(names)].flatMap((name) => {
    const found =
      declared.find((declaration) => qualifiedName(declaration) === name) ??
      declared.find((declaration) => declaration.name === name);
    if (!found)
      diagnostics.push(unknownRoot(name, file, nearest(name, declared.map(qualifiedName))));
    return found ? found.id : [];
  });
  if (diagnostics.length > 0) return { diagnostics };
  const reached = new Set(roots);
  for (const id of reached) {
    for (const next of idsIn(byId.get(id) as Declaration)) reached.add(next);
  }
  const declarations = model.declarations.filter(({ id }) => reached.has(id));
  const { version, sources } = model;
  return { model: { version, sources, roots, narrowed: true, declarations }, diagnostics };
}
