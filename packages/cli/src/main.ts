import manifest from "../package.json" with { type: "json" };
import { parseCommandLine, UsageError } from "./flags.ts";
import { help } from "./help.ts";
import { subcommands } from "./legacy/index.ts";

/** Runs the command, and gives its exit status. */
export async function main(args: string[]): Promise<number> {
  process.stdout.on("error", onOutputError);
  process.stderr.on("error", () => {});
  try {
    const [name = "", ...rest] = args;
    const subcommand = Object.hasOwn(subcommands, name) && subcommands[name];
    if (subcommand) return await (await subcommand()).main(rest);
    const line = parseCommandLine(args);
    if (line.switches.has("help") || line.switches.has("version")) {
      process.stdout.write(line.switches.has("help") ? help() : `${manifest.version}\n`);
      return 0;
    }
    const { runOnce, runWatching } = await import("./run.ts");
    return await (line.switches.has("watch") ? runWatching(line) : runOnce(line));
  } catch (error) {
    if (error instanceof UsageError) {
      process.stderr.write(`error usage: ${error.message}\n  See typeferry --help.\n`);
      return 2;
    }
    const detail = error instanceof Error ? error.stack : error;
    process.stderr.write(`Typeferry failed, which is a bug in it. Please report:\n${detail}\n`);
    return 1;
  }
}

/** A reader that has seen enough, as `head` has, is no failure. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(`error write-failed: Cannot write to standard output: ${error.message}.\n`);
  process.exit(1);
}
