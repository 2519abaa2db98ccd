import { structuredPatch } from "diff";

const MOST_LINES = 30;
const MOST_EDITS = 2000;

/** The start of a unified diff. Empty when the texts have too little in common to be worth one. */
export function difference(before: string, after: string): string {
  const options = { context: 1, maxEditLength: MOST_EDITS };
  const hunks = structuredPatch("", "", before, after, "", "", options)?.hunks ?? [];
  const lines = hunks.flatMap((hunk) => [`@@ line ${hunk.oldStart} @@`, ...hunk.lines]);
  const shown = lines.slice(0, MOST_LINES).map((line) => line.replace(/^(.{160}).+/s, "$1…"));
  if (lines.length > MOST_LINES) shown.push(`… and ${lines.length - MOST_LINES} more lines`);
  return shown.join("\n");
}
