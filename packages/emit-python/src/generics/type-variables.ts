import type { Definition, TypeParameter, TypeVariable } from "../syntax/tree.ts";
import { parametersIn } from "../syntax/walk.ts";
import { inferVariance, READ, WRITTEN } from "./variance.ts";

const SUFFIXES = { covariant: "_co", contravariant: "_contra" };

/**
 * Adds a `TypeVar` for each type parameter. Plain ones are shared by name within a file. One with a bound or a
 * default belongs to its owner, and is named after it.
 */
export function declareTypeVariables(definitions: Definition[]): void {
  const owners = definitions.filter((each) => parametersIn(each).length > 0);
  const uses = inferVariance(owners);
  const varianceOf = (parameter: TypeParameter): TypeVariable["variance"] => {
    const ways = uses.get(parameter);
    return ways === READ ? "covariant" : ways === WRITTEN ? "contravariant" : undefined;
  };
  const shared = new Map<string, TypeVariable>();
  for (const owner of owners) {
    const isProtocol = owner.kind === "class" && owner.role === "protocol";
    for (const parameter of parametersIn(owner)) {
      const variance =
        isProtocol && owner.parameters.includes(parameter) ? varianceOf(parameter) : undefined;
      const suffix = variance ? SUFFIXES[variance] : "";
      const isPlain = !parameter.bound && !parameter.default;
      const key = `${parameter.name} ${suffix} ${owner.unit?.path}`;
      let variable = parameter.variable ?? (isPlain ? shared.get(key) : undefined);
      if (!variable) {
        variable = {
          kind: "variable",
          serial: definitions.length,
          origin: {
            kind: "variable",
            name: parameter.name,
            suffix,
            owner: isPlain ? undefined : owner,
          },
          location: owner.location,
          parameters: [],
          name: "",
          position: 0,
          unit: owner.unit,
          variance,
          bound: parameter.bound,
          default: parameter.default,
        };
        definitions.push(variable);
        if (isPlain) shared.set(key, variable);
      }
      parameter.variable = variable;
    }
  }
}
