import {
  type Declaration,
  forEachChild,
  forEachType,
  type Model,
  type Type,
} from "@typeferry/model";

/**
 * The model with each inline type back where it was written. The reader makes a declaration of one
 * that the source also looks up (`Api["user"]`), and leaves a reference that has no `written`.
 */
export function restoreInlineTypes(model: Model): Model {
  const moved = new Map<string, Type>();
  for (const declaration of model.declarations) {
    const body = movedBody(declaration);
    if (body) moved.set(declaration.id, body);
  }
  if (moved.size === 0) return model;

  const computed = new Set<Type>();
  const restore = (type: Type): void => {
    const inComputed = computed.has(type);
    if (type.kind === "reference" && !inComputed) {
      const body = type.written === undefined && !type.arguments && moved.get(type.id);
      if (body) {
        // A type was written in one place, so this ends even where it is recursive.
        moved.delete(type.id);
        Reflect.deleteProperty(type, "id");
        Object.assign(type, structuredClone(body));
      }
    }
    // A lookup has the operands of the intersection that it finds.
    if (type.written?.includes("&") === false) delete type.conjuncts;
    for (const operand of type.conjuncts ?? []) restoreAll(operand);
    if (inComputed || (type.kind === "object" && type.written !== undefined)) {
      forEachChild(type, (child) => computed.add(child));
    }
  };
  const restoreAll = (type: Type): void => {
    restore(type);
    forEachChild(type, restoreAll);
  };
  const copy = structuredClone(model);
  for (const declaration of copy.declarations) {
    if (!declaration.synthetic) forEachType(declaration, restore);
  }
  return copy;
}

/** An alias of a lookup (`type User = Api["user"]`) stands in for the synthetic declaration. */
function movedBody(declaration: Declaration): Type | undefined {
  if (declaration.kind !== "alias") return undefined;
  if (declaration.synthetic) return declaration.type;
  const { written, ...body } = declaration.type;
  return body.kind === "object" && written?.endsWith("]") ? body : undefined;
}
