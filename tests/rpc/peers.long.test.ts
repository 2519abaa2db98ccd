import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../support/project.ts";
import { generateClients, talkToPeers } from "./generated.ts";

test.for([
  {},
  { asPackage: true },
  { asPackage: true, pythonVersion: "3.8" },
  { style: "faithful", pythonVersion: "3.8" },
])("both clients of both formats talk to real peers, with %o", (settings) =>
  talkToPeers(["python", "python async", "pydantic", "pydantic async"], settings),
);

test("a package's modules are not named after the store that an input is linked from", async () => {
  const root = project();
  await generateClients(root, "cdp", { asPackage: true });
  expect(readdirSync(join(root, "cdp_python"))).toContain("runtime.py");
});
