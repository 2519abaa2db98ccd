import { completeInterfaces, findCycle } from "@typeferry/model";
import type { Converted, Unlinked } from "../convert/worklist.ts";
import { circularType, Refusal } from "../diagnostics.ts";
import { placeInstances } from "./inline.ts";

/** Makes the declarations of one compilation stand on their own. */
export function link({ declarations: declared, instances, ...roots }: Unlinked): Converted {
  const declarations = [...declared, ...placeInstances(declared, instances)];
  const circular = findCycle(declarations);
  if (circular) throw new Refusal(circularType(circular.location, circular.name));
  return { ...roots, declarations: completeInterfaces(declarations) };
}
