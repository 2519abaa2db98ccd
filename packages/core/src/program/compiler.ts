import { serverFS } from "typescript/fs";
import { API, type APIRequestGenerator } from "typescript/sync";
import { noCompiler, Refusal } from "../diagnostics.ts";
import { FileLog } from "./file-log.ts";
import { unpluggedCompiler } from "./plug-and-play.ts";

const BATCH = 1000;

/** The compiler's process. It reads through `log`, which whoever is using it sets. */
export class Compiler {
  readonly api: API;
  readonly root: string;
  readonly shortcuts: boolean;
  log: FileLog;

  constructor(root: string, shortcuts: boolean) {
    this.shortcuts = shortcuts;
    this.root = root;
    this.log = new FileLog(root);
    try {
      this.api = new API({
        cwd: root,
        tsserverPath: unpluggedCompiler(),
        fs: {
          readFile: (file) => this.log.readFile(file),
          fileExists: (file) => this.log.exists(file, false),
          directoryExists: (folder) => this.log.exists(folder, true),
          getAccessibleEntries: serverFS.useOS,
          realpath: serverFS.useOS,
          stat: serverFS.useOS,
          writeFile: serverFS.error,
          removeFile: serverFS.error,
        },
      });
    } catch (cause) {
      throw new Refusal(noCompiler((cause as Error).message));
    }
  }

  /** The answer to `question` for each item. Questions travel together, since each trip is slow. */
  ask<Item, Answer>(
    items: readonly Item[],
    question: (item: Item) => APIRequestGenerator<Answer>,
  ): Answer[] {
    const answers: Answer[] = [];
    for (let start = 0; start < items.length; start += BATCH)
      answers.push(
        ...(this.api.batch(...items.slice(start, start + BATCH).map(question)) as Answer[]),
      );
    return answers;
  }

  /** Whether the process still answers. */
  isAlive(): boolean {
    try {
      this.api.parseCommandLine([]);
      return true;
    } catch {
      return false;
    }
  }

  close(): void {
    try {
      this.api.close();
    } catch {
      // A dead process cannot release its snapshots, and has no need to.
    }
  }
}
