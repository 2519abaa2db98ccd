import schema from "@typeferry/emit-json/model.schema.json" with { type: "json" };
import { Ajv2020 } from "ajv/dist/2020.js";

const options = { strict: false, validateSchema: false, code: { optimize: false } };
const fits = new Ajv2020(options).compile(schema);

/** Where `value` departs from the published schema of the model, if it does. */
export function shapeFault(value: unknown): string | undefined {
  try {
    if (fits(value)) return undefined;
  } catch (error) {
    if (error instanceof RangeError) return "it is nested too deeply";
    throw error;
  }
  // Each branch of a union complains. The one that was meant gets furthest.
  const depth = (path: string): number => path.replace(/\/kind$/, "").split("/").length;
  const [deepest] = (fits.errors ?? []).toSorted(
    (a, b) => depth(b.instancePath) - depth(a.instancePath),
  );
  return `${deepest?.instancePath || "it"} ${deepest?.message}`;
}
