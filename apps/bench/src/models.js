import { execFileSync } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { here, scratch, typeferry } from "./measure.js";

/** Generates Pydantic models in both styles, and has Python time them beside plain ones. */
export async function run() {
  const cwd = mkdtempSync(join(scratch, "models-"));
  const [node, ...args] = typeferry();
  for (const style of ["faithful", "pythonic"]) {
    const flags = ["-f", "pydantic", "--style", style, "--field-names", "snake_case"];
    execFileSync(
      node,
      [...args, here("fixtures/checkout.ts"), ...flags, "-o", `checkout_${style}.py`],
      { cwd },
    );
  }
  const env = { ...process.env, PYTHONPATH: cwd, PYTHONDONTWRITEBYTECODE: "1" };
  execFileSync(here("../../.venv/bin/python"), [here("validation/models.py")], {
    cwd,
    env,
    stdio: "inherit",
  });
}
