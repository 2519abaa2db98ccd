import { join } from "node:path";
import { generate } from "@typeferry/pipeline";
import { expect } from "vitest";
import { python, run } from "../support/processes.ts";
import { project, repository } from "../support/project.ts";

export const destination = (name, asPackage) =>
  asPackage ? { dir: name } : { file: `${name}.py` };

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
export async function generateClients(root, name, { asPackage, ...settings } = {}) {
  const [input, ...services] = SERVICES[name];
  const outputs = FORMATS.map((format) => ({
    format,
    ...destination(`${name}_${format}`, asPackage),
  }));
  const options = { root, inputs: [input], services, runtime: true, outputs, ...settings };
  const { diagnostics } = await generate(options);
  return diagnostics
    .filter(({ severity }) => severity !== "info")
    .map(({ code, message }) => `${code}: ${message}`);
}

/** Runs the tests in python/ for each variant, such as "pydantic async". */
export async function talkToPeers(variants, settings) {
  const root = project();
  const diagnostics = [];
  for (const name of Object.keys(SERVICES))
    diagnostics.push(...(await generateClients(root, name, settings)));
  expect(diagnostics).toEqual([
    'not-a-call: "ticks" is a subscription, so it is left out of the service.',
  ]);
  const env = {
    ...process.env,
    PYTHONPATH: root,
    PYTHONDONTWRITEBYTECODE: "1",
    VARIANTS: variants.join(),
    NODE: process.execPath,
    NO_PROXY: "127.0.0.1",
  };
  const tests = join(repository, "tests/rpc/python");
  const args = ["-m", "pytest", "-q", "--tb=short", "-p", "no:cacheprovider", tests];
  const { status, stdout, stderr } = run(python, args, { cwd: root, env, timeout: 170_000 });
  expect(status, stdout + stderr).toBe(0);
}
