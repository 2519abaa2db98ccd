import { join } from "node:path";
import { generate } from "@typeferry/pipeline";
import { repository } from "../support/project.ts";

export const FORMATS = ["python", "pydantic"];

export const fixture = (name) => join(repository, "tests/rpc/fixtures", name);

export const SERVICES = {
  shop: [fixture("shop.ts"), "Shop", "Customer"],
  mcp: [fixture("mcp.ts"), "Mcp"],
  router: [fixture("router.ts"), "AppRouter"],
  cdp: [
    join(repository, "tests/node_modules/devtools-protocol/types/protocol-mapping.d.ts"),
    "ProtocolMapping.Commands",
    "ProtocolMapping.Events",
  ],
};

/** Writes `NAME_python.py`, `NAME_pydantic.py` and the runtime to `root`, and gives the diagnostics. */
export async function generateClients(root, name, settings = {}) {
  const [input, ...services] = SERVICES[name];
  const outputs = FORMATS.map((format) => ({ format, file: `${name}_${format}.py` }));
  const options = { root, inputs: [input], services, runtime: true, outputs, ...settings };
  return (await generate(options)).diagnostics.map(({ code, message }) => `${code}: ${message}`);
}
