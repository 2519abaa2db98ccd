import { subcommands } from "@typeferry/legacy/commands";
import manifest from "../package.json" with { type: "json" };
import { parseCommandLine, UsageError } from "./flags.ts";
import { help } from "./help.ts";

/** Runs the command, and gives its exit status. */
export async function main(args: string[]): Promise<number> {
  process.stdout.on("error", onOutputError);
  process.stderr.on("error", () => {});
  try {
    const [name = "", ...rest] = args;
    if (name === "diff") return await (await import("./diff.ts")).main(rest);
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
      process.stderr.write(
        `error usage: ${error.message}\n  See typeferry ${args[0] === "diff" ? "diff " : ""}--help.\n`,
      );
      return 2;
    }
    const { message = String(error), stack } = (error ?? {}) as Partial<Error>;
    const hint =
      (process.env.TYPEFERRY_DEBUG && stack) ||
      "This is a bug. Please report it, with the stack that TYPEFERRY_DEBUG=1 prints.";
    process.stderr.write(
      `error internal-error: Typeferry failed: ${message.split("\n", 1)[0]}\n  ${hint}\n`,
    );
    return 1;
  }
}

/** A reader that has seen enough, as `head` has, is no failure. */
function onOutputError(error: NodeJS.ErrnoException): void {
  if (error.code === "EPIPE") process.exit();
  process.stderr.write(`error write-failed: Cannot write to standard output: ${error.message}.\n`);
  process.exit(1);
}
