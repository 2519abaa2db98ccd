import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Declaration, type Model, qualifiedName } from "@typeferry/model";
import type { PlannedOutput } from "./plan.ts";

export function takesServices({ format }: PlannedOutput): boolean {
  return format !== "json" && format !== "schema";
}

/** The output with what follows from its services: they are roots, and Python is pythonic. */
export function withServices(output: PlannedOutput): PlannedOutput {
  const { services, roots = [], style = "pythonic", runtime } = output.settings;
  if (!services?.length || !takesServices(output)) return output;
  const place = output.file ?? output.dir;
  // The runtime is copied beside the output. Inside the user's package, `import typeferry` would miss it.
  const isInPackage = runtime && place && existsSync(join(dirname(place), "__init__.py"));
  const settings = {
    ...output.settings,
    roots: [...new Set([...roots, ...services])],
    style,
    ...(isInPackage && { runtimePackage: output.dir ? "..typeferry" : ".typeferry" }),
  };
  return { ...output, settings };
}

/** Likewise, but only for those of its services that `model` declares. */
export function withServicesOf(model: Model, output: PlannedOutput): PlannedOutput {
  const services = output.settings.services?.filter((service) =>
    model.declarations.some((declaration) => isNamed(declaration, service)),
  );
  return withServices({ ...output, settings: { ...output.settings, services } });
}

/** The name of a service may leave out its namespaces. */
export function isNamed(declaration: Declaration, service: string): boolean {
  return `.${qualifiedName(declaration)}`.endsWith(`.${service}`);
}
