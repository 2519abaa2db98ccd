import { expect, test } from "vitest";
import { loadText } from "../src/text/load.ts";

const withComment = (hex) =>
  Buffer.concat([Buffer.from("// "), Buffer.from(hex, "hex"), Buffer.from("\nexport type A = 1")]);

test.each([
  ["GBK", "d3c3bba7b5c4b6a9b5a5d0c5cfa2a3acb0fcbaacbcdbb8f1bacdcafdc1bf"], // 用户的订单信息，包含价格和数量
  ["GBK", "c3fbb3c620c0e0d0cd20cbb5c3f7"], // 名称 类型 说明
  ["Shift-JIS", "928d95b682cc8fee95f182f0955c82b582dc82b7"], // 注文の情報を表します
  ["Shift-JIS", "928d95b68fee95f1"], // 注文情報
  ["EUC-JP", "c3edcab8a4cebef0caf3a4f2c9bda4b7a4dea4b9"], // 注文の情報を表します
  ["EUC-KR", "c1d6b9ae20c1a4bab8b8a620b3aac5b8b3c0b4cfb4d9"], // 주문 정보를 나타냅니다
  ["Big5", "a8cfa5ceaaccaabaad71b3e6b8eab054a141a55da774bbf9aee6"], // 使用者的訂單資訊，包含價格
  ["Windows-1251", "cfeeebfce7eee2e0f2e5ebfc"], // Пользователь
  ["KOI8-R", "f0cfccd8dacfd7c1d4c5ccd8"], // Пользователь
])("a comment saved as %s is named, with the way out", (name, hex) => {
  const [{ message, hint, location }] = loadText(withComment(hex), "a.ts").diagnostics;
  expect(message).toContain(`looks like ${name}`);
  expect(hint).toContain(`iconv -f ${name.toUpperCase()} -t UTF-8`);
  expect(location.line).toBe(1);
});

test("text too short to tell its code page still gets the way out", () => {
  const [{ message, hint }] = loadText(withComment("c4d0"), "a.ts").diagnostics;
  expect(message).not.toContain("looks like");
  expect(hint).toContain("iconv -f GBK");
});

test("UTF-32 with a mark is read in both byte orders", () => {
  const text = 'export type A = "😀"';
  const points = Uint32Array.from(`\ufeff${text}`, (each) => each.codePointAt(0));
  const bytes = Buffer.from(points.buffer);
  for (const each of [bytes, Buffer.from(bytes).swap32()])
    expect(loadText(each, "a.ts")).toMatchObject({ text, diagnostics: [] });
});

test("Western accents, and UTF-8 with one damaged byte, are not taken for a code page", () => {
  for (const bytes of [
    Buffer.from("// Größe, été, añadir", "latin1"),
    Buffer.concat([Buffer.from("// 用户的订单信息"), Buffer.from([0xff])]),
  ]) {
    expect(loadText(bytes, "a.ts").diagnostics[0].message).not.toContain("looks like");
  }
});
