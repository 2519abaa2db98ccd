import { Reader, readText } from "@typeferry/core";
import { json, restoreInlineTypes } from "@typeferry/emit-json";
import type { Diagnostic, Model } from "@typeferry/model";
import { DiagnosticPrinter, type Input } from "@typeferry/pipeline";
import { useRawText } from "./raw-text.ts";

interface Described {
  /** Empty after errors. */
  json: string;
  model: Model | undefined;
  diagnostics: Diagnostic[];
}

/**
 * The JSON text that ts-interface-parser's `transform` returns for TypeScript source. On a syntax
 * error it throws a SyntaxError that has `diagnostics`.
 */
export function transform(text: string): string {
  const input = { file: "input.ts", text };
  const { json, model, diagnostics } = describe(input);
  if (model) return json;
  const printer = new DiagnosticPrinter({ inputs: [input] });
  const message = diagnostics.map((each) => printer.format(each)).join("\n");
  throw Object.assign(new SyntaxError(message), { diagnostics });
}

export function describe(input: Input): Described {
  const reader = new Reader(process.cwd());
  try {
    const { model, diagnostics } = reader.read({ inputs: [input], lenient: true, verbatim: true });
    if (!model) return { json: "", model, diagnostics };
    const copy = structuredClone(restoreInlineTypes(model));
    const source = typeof input === "string" ? readText(input) : input.text;
    const text = typeof source === "string" ? source : new TextDecoder().decode(source);
    useRawText(copy, text.replace(/^\ufeff/, "").replace(/\r\n?/g, "\n"));
    const emitted = json.emit(copy, { verbatim: true });
    const all = [...diagnostics, ...(emitted.diagnostics ?? [])];
    return { json: dump(JSON.parse(emitted.text), "\n"), model, diagnostics: all };
  } finally {
    reader.close();
  }
}

/** What Python's `json.dumps(value, indent=4, sort_keys=True)` gives. */
function dump(value: unknown, margin: string): string {
  if (typeof value !== "object" || value === null) {
    return JSON.stringify(value).replace(
      /[\u007f-\uffff]/g,
      (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
    );
  }
  const inner = `${margin}    `;
  const items = Array.isArray(value)
    ? value.map((item) => dump(item, inner))
    : Object.entries(value)
        .sort(([a], [b]) => Buffer.compare(Buffer.from(a), Buffer.from(b)))
        .map(([key, item]) => `${dump(key, inner)}: ${dump(item, inner)}`);
  const [open, close] = Array.isArray(value) ? "[]" : "{}";
  const body = items.length > 0 ? `${inner}${items.join(`,${inner}`)}${margin}` : "";
  return `${open}${body}${close}`;
}
