import { win32 } from "node:path";
import { expect, test } from "vitest";
import { decode } from "../src/text/decode.ts";
import { compilerName, modelPath } from "../src/text/paths.ts";

const TEXT = "// Café €\ntype A = 1\n";
const utf16 = (text) => Buffer.from(text, "utf16le");

test.each([
  ["a UTF-8 mark", Buffer.from(`\ufeff${TEXT}`)],
  ["CRLF", Buffer.from(TEXT.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(TEXT.replaceAll("\n", "\r"))],
  ["UTF-16 LE", utf16(`\ufeff${TEXT}`)],
  ["UTF-16 BE", utf16(`\ufeff${TEXT}`).swap16()],
  ["UTF-16 with no mark", utf16(TEXT)],
])("decodes %s", (_, bytes) => {
  expect(decode(bytes)).toMatchObject({ kind: "text", text: TEXT });
});

test("reads Windows-1252, and says where it first shows", () => {
  expect(decode(Buffer.from("// Caf\xe9 \x80\ntype A = 1\n", "latin1"))).toEqual({
    kind: "legacy",
    text: TEXT,
    offset: 6,
  });
});

test("does not guess at mixed encodings or binary data", () => {
  expect(decode(Buffer.concat([Buffer.from("é"), Buffer.from([0xe9])]))).toMatchObject({
    kind: "broken",
    offset: 1,
  });
  expect(decode(Buffer.from("89504e470d0a1a0a0000000d49484452", "hex"))).toEqual({
    kind: "binary",
  });
});

test("names Windows files as on any other machine", () => {
  expect(modelPath("C:\\app", "c:/app/src/a b.ts", win32)).toBe("src/a b.ts");
  expect(modelPath("C:\\app\\web", "C:\\app\\api\\a.ts", win32)).toBe("../api/a.ts");
  expect(modelPath("C:\\app", "D:\\other\\a.ts", win32)).toBe("a.ts");
});

test("gives the compiler an extension that it knows", () => {
  expect(["a.ts", "A.TSX", "A.D.TS", "a.md"].map(compilerName)).toEqual([
    "a.ts",
    "A.TSX.tsx",
    "A.D.TS.d.ts",
    "a.md.ts",
  ]);
});
