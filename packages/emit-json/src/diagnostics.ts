import type { Diagnostic, Location } from "@typeferry/model";

const LOSSES: Record<string, string> = {
  description: "its comment",
  extends: "its list of bases",
  type_parameters: "its list of type parameters",
};

export function keyTaken(owner: string, key: string, location: Location): Diagnostic {
  const lost = LOSSES[key] ?? `its @${key} tag`;
  return {
    severity: "warning",
    code: "key-taken",
    message: `The member "${key}" takes that key of "${owner}" in the JSON, so ${lost} is left out.`,
    hint: "The `model` format keeps both.",
    location,
  };
}
