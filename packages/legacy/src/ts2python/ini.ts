import type { Diagnostic, Location } from "@typeferry/model";
import { invalidSetting, unknownSetting } from "../diagnostics.ts";

export interface Entry {
  key: string;
  value: string | boolean;
  location: Location;
}

const SECTION = /^\[([^\]]+)\]/;
const VALUE = /^(?:(True|False|1|0)|"([^"\\]*)"|'([^'\\]*)'|([\w.]+))\s*(?:[#;].*)?$/s;

/**
 * The entries under `[section]`. ts2python evaluates each value as Python; here a value is a
 * boolean or a string, and nothing is run. A key that is not among the `known` is a warning.
 */
export function readIni(
  file: string,
  text: string,
  section: string,
  known?: readonly string[],
): { entries: Entry[]; diagnostics: Diagnostic[] } {
  const entries: Entry[] = [];
  const diagnostics: Diagnostic[] = [];
  let current: string | undefined;
  for (const [index, raw] of text.split("\n").entries()) {
    const line = raw.trim();
    if (line === "" || line.startsWith("#") || line.startsWith(";")) continue;
    const location = { file, line: index + 1, column: raw.indexOf(line) + 1, length: line.length };
    const header = SECTION.exec(line);
    if (header) current = header[1];
    else if (current === undefined) {
      const hint = `Put [${section}] above it.`;
      diagnostics.push(invalidSetting("This line is in no section.", hint, location));
    } else if (current === section) {
      const sign = line.search(/[=:]/);
      const match = sign > 0 ? VALUE.exec(line.slice(sign + 1).trim()) : null;
      const key = line.slice(0, sign).trim();
      if (sign > 0 && known && !known.includes(key)) {
        diagnostics.push(unknownSetting(key, known, location));
      } else if (match) {
        const [, flag, double, single, bare] = match;
        const value = flag ? flag === "True" || flag === "1" : (double ?? single ?? bare ?? "");
        entries.push({ key, value, location });
      } else {
        const hint = 'A value is True, False or a string such as "local".';
        diagnostics.push(invalidSetting("Expected `Name = value`.", hint, location));
      }
    }
  }
  return { entries, diagnostics };
}
