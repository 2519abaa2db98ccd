import type { Input } from "../options/types.ts";

/** All that is piped in, as an input: a stored model if it starts like one, and else TypeScript. */
export async function readStandardInput(): Promise<Input> {
  const chunks: Buffer[] = [];
  for await (const chunk of process.stdin) chunks.push(chunk);
  const text = Buffer.concat(chunks);
  const isModel = /^\s*\{\s*"(\$schema|version|declarations)"\s*:/.test(
    asText(text.subarray(0, 256)),
  );
  return { file: isModel ? "stdin.json" : "stdin.ts", text };
}

/** Enough decoding for JSON and for code frames. The reader gets the bytes themselves. */
export function asText(text: string | Uint8Array): string {
  if (typeof text === "string") return text;
  const encoding = text[0] === 0xff ? "utf-16le" : text[0] === 0xfe ? "utf-16be" : "utf-8";
  return new TextDecoder(encoding).decode(text);
}
