import { execFileSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { here, scratch, typeferry } from "./measure.js";

/** Generates a client in both formats, and has Python time them beside a bare loop. */
export async function run() {
  const cwd = mkdtempSync(join(scratch, "rpc-"));
  const [node, ...args] = typeferry();
  for (const format of ["python", "pydantic"]) {
    const flags = ["-f", format, "--service", "Shop", "--runtime", "-o", `shop_${format}.py`];
    execFileSync(node, [...args, here("fixtures/shop.ts"), ...flags], { cwd });
  }
  const env = { ...process.env, PYTHONPATH: cwd, PYTHONDONTWRITEBYTECODE: "1" };
  const script = [here("validation/calls.py"), node, here("src/rpc-server.js")];
  execFileSync(here("../../.venv/bin/python"), script, { cwd, env, stdio: "inherit" });
}
