// One `next build` or `next dev` loads its config, and our loader, in many processes. They share a
// temporary folder, named in the environment, to agree on which of them does each thing.
import { createHash } from "node:crypto";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const VARIABLE = "TYPEFERRY_NEXT_RUN";
/** Next.js resets the environment when it reads a .env file, and loads the config anew. */
const memory = globalThis as { [VARIABLE]?: string | undefined };

/** The folder of the run that this process belongs to. The first process makes it. */
export function joinRun(): string {
  let folder = process.env[VARIABLE] ?? memory[VARIABLE];
  if (!folder || !existsSync(folder)) {
    const made = mkdtempSync(join(tmpdir(), "typeferry-"));
    process.once("exit", () => rmSync(made, { recursive: true, force: true }));
    folder = made;
  }
  memory[VARIABLE] = process.env[VARIABLE] = folder;
  return folder;
}

/** Whether no process of this run has claimed `key` before. */
export function claim(key: string): boolean {
  const name = createHash("sha256").update(key).digest("hex");
  try {
    writeFileSync(join(joinRun(), name), "", { flag: "wx" });
    return true;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== "EEXIST";
  }
}
