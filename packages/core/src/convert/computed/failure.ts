import type { Type } from "@typeferry/model";
import { expansionTooLarge, Refusal } from "../../diagnostics.ts";
import type { Site } from "./site.ts";

/** The compiler's codes for a union or tuple that is too large to build. */
const TOO_LARGE = [2590, 2799, 2800];
/** Its codes for an instantiation that is too deep, or circular. */
const ENDLESS = [2589, 5114, 5115, 2456, 2502, 2615, 7022, 7023];

/** The checker gave up on a type. Only its diagnostics tell why. */
export function explainFailure({ context, node }: Site): Type {
  const { compilation } = context;
  if (context.dependencies.missingName(node)) return context.gap("missing", node);
  const errors = compilation.typeErrorsNear(node);
  const tooLarge = errors.find(
    ({ code, pos, end }) =>
      TOO_LARGE.includes(code) && pos < node.parent.end && end > node.parent.pos,
  );
  if (tooLarge) throw new Refusal(expansionTooLarge(compilation.locate(node), tooLarge.text));
  // The compiler may report these at the generic rather than at its use.
  if (errors.some(({ code }) => ENDLESS.includes(code))) return context.gap("endless", node);
  return context.gap("missing", node);
}
