// Times `validate` beside Pydantic and jsonschema: `node apps/bench/validation/run.js`.
// It needs the packages built and .venv set up, as `npm test` leaves them.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const path = (relative) => fileURLToPath(new URL(`../../../${relative}`, import.meta.url));
const python = path(process.platform === "win32" ? ".venv/Scripts/python.exe" : ".venv/bin/python");
const protocols = {
  lsp: path("tests/node_modules/vscode-languageserver-types/lib/esm/main.d.ts"),
  dap: path("tests/node_modules/@vscode/debugprotocol/lib/debugProtocol.d.ts"),
};

const folder = mkdtempSync(join(tmpdir(), "typeferry-bench-"));
try {
  for (const [name, input] of Object.entries(protocols)) {
    const outputs = [
      { format: "python", file: `${name}_types.py`, runtime: true },
      // Before 3.12, Pydantic takes only the TypedDict of typing_extensions.
      { format: "python", file: `${name}_dicts.py`, pythonVersion: "3.8", enums: "literal" },
      { format: "pydantic", file: `${name}_models.py` },
      { format: "schema", file: `${name}.json` },
    ];
    writeFileSync(
      join(folder, "typeferry.config.json"),
      JSON.stringify({ inputs: [input], outputs }),
    );
    execFileSync(process.execPath, [path("packages/cli/bin/typeferry.cjs")], { cwd: folder });
  }
  const env = { ...process.env, PYTHONPATH: folder, PYTHONDONTWRITEBYTECODE: "1" };
  const measure = fileURLToPath(new URL("measure.py", import.meta.url));
  execFileSync(python, [measure], { cwd: folder, env, stdio: "inherit" });
} finally {
  rmSync(folder, { recursive: true, force: true });
}
