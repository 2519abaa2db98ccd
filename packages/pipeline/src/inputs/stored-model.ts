import { readText } from "@typeferry/core";
import {
  type Declaration,
  type Diagnostic,
  findCycle,
  forEachType,
  type Model,
  nearest,
  qualifiedName,
  referencedId,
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

function cycleFault(model: Model): string | undefined {
  const circular = findCycle(model.declarations);
  return circular && `"${circular.id}" is defined in a circle`;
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
