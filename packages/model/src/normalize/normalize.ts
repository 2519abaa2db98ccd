import type { Declaration, Model } from "../types.ts";
import { separateAbsentKeys } from "./absent-keys.ts";
import { assignErrorForms, expandErrorBases } from "./errors.ts";
import { resolveIndexKeys } from "./index-keys.ts";
import { redeclareThis } from "./this-type.ts";
import { assignWireForms } from "./wire-forms.ts";

/**
 * What a reader of TypeScript adds to the interfaces that it has read: their wire forms, and the
 * members that they inherit from `Error` or that mention `this`. The declarations must have no cycle.
 */
export function completeInterfaces(declarations: Declaration[]): Declaration[] {
  return redeclareThis(assignWireForms(expandErrorBases(declarations), false));
}

const normalized = new WeakMap<Model, Model>();

/**
 * The model with its meaning as JSON spelt out, so that no format has to work it out:
 *
 * - Whatever has `toJSON`, or extends an array, has that form.
 * - `Error` has a wire form, and its subtypes have its members.
 * - The key of an index signature is a primitive or a template, with its constraints.
 * - Which keys of a generic may be absent does not depend on its arguments.
 *
 * It changes nothing in `model`, and nothing in a model that it returned.
 */
export function normalize(model: Model): Model {
  let result = normalized.get(model);
  if (!result) {
    const withErrors = assignErrorForms(expandErrorBases(resolveIndexKeys(model.declarations)));
    const wired = assignWireForms(withErrors, true);
    result = { ...model, declarations: separateAbsentKeys(redeclareThis(wired)) };
    normalized.set(model, result).set(result, result);
  }
  return result;
}
