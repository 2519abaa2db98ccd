import { execFileSync } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { here, scratch, typeferry } from "./measure.js";

const PROTOCOLS = {
  lsp: "node_modules/vscode-languageserver-types/lib/esm/main.d.ts",
  dap: "node_modules/@vscode/debugprotocol/lib/debugProtocol.d.ts",
};

/** Generates each validator's types, and has Python time them. */
export async function run() {
  const cwd = mkdtempSync(join(scratch, "validation-"));
  const [node, ...args] = typeferry();
  for (const [name, input] of Object.entries(PROTOCOLS)) {
    const outputs = [
      { format: "python", file: `${name}_types.py`, runtime: true },
      // Before 3.12, Pydantic takes only the TypedDict of typing_extensions.
      { format: "python", file: `${name}_dicts.py`, pythonVersion: "3.8", enums: "literal" },
      { format: "pydantic", file: `${name}_models.py` },
      { format: "schema", file: `${name}.json` },
    ];
    writeFileSync(
      join(cwd, "typeferry.config.json"),
      JSON.stringify({ inputs: [here(input)], outputs }),
    );
    execFileSync(node, args, { cwd });
  }
  const env = { ...process.env, PYTHONPATH: cwd, PYTHONDONTWRITEBYTECODE: "1" };
  execFileSync(here("../../.venv/bin/python"), [here("validation/measure.py")], {
    cwd,
    env,
    stdio: "inherit",
  });
}
