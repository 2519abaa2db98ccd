// Single steps of writing, each with what it takes to work on every system.
import fs from "node:fs";
import { join } from "node:path";

const TEMPORARY = /^\.typeferry-(\d+)-\w+\.tmp$/;
/** The pauses between tries of a rename, in milliseconds. They come to about two seconds. */
const RENAME_PAUSES = [5, 15, 30, 50, 100, 200, 300, 500, 800];

export function failedWith(error: unknown, ...codes: string[]): boolean {
  return codes.includes((error as NodeJS.ErrnoException).code ?? "");
}

/** For tidying up, where a second failure must not hide the first. */
export function attempt(step: () => void): void {
  try {
    step();
  } catch {}
}

function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** Windows refuses a rename while a virus scanner or an editor has either file open. */
export function rename(from: string, to: string): void {
  for (const milliseconds of RENAME_PAUSES) {
    try {
      fs.renameSync(from, to);
      return;
    } catch (error) {
      if (!failedWith(error, "EPERM", "EACCES", "EBUSY")) throw error;
      pause(milliseconds);
    }
  }
  fs.renameSync(from, to);
}

/** Writes all of `bytes`, at `position` or else where the descriptor stands. */
export function writeAll(descriptor: number, bytes: Buffer, position?: number): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      const at = position === undefined ? null : position + done;
      done += fs.writeSync(descriptor, bytes, done, bytes.length - done, at);
    } catch (error) {
      // A pipe that does not block is full.
      if (!failedWith(error, "EAGAIN")) throw error;
      pause(1);
    }
  }
}

/** Changes a file's bytes and nothing else. It grows first, so a full disk harms no old byte. */
export function overwrite(file: string, bytes: Buffer): void {
  const descriptor = fs.openSync(file, "r+");
  try {
    const { size } = fs.fstatSync(descriptor);
    writeAll(descriptor, bytes.subarray(size), size);
    writeAll(descriptor, bytes.subarray(0, size), 0);
    fs.ftruncateSync(descriptor, bytes.length);
  } finally {
    fs.closeSync(descriptor);
  }
}

/** A new name in `folder`, which tells a later run whose file it is. */
export function temporaryIn(folder: string): string {
  return join(folder, `.typeferry-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`);
}

/** Removes the temporary files of runs that were killed. */
export function sweep(folder: string): void {
  attempt(() => {
    for (const name of fs.readdirSync(folder)) {
      const pid = TEMPORARY.exec(name)?.[1];
      if (pid && !isAlive(Number(pid))) fs.unlinkSync(join(folder, name));
    }
  });
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return !failedWith(error, "ESRCH");
  }
}
