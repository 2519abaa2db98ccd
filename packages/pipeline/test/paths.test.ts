import { posix, win32 } from "node:path";
import { displayPath } from "@typeferry/core";
import { expect, test } from "vitest";
import { assetName, pathKey, splitGlob, stem } from "../src/paths.ts";

test.each([
  ["C:\\app\\src\\a.ts", "src/a.ts"],
  ["c:/APP/src/a.ts", "src/a.ts"],
  ["C:\\shared\\a.ts", "../shared/a.ts"],
  ["D:\\other\\a.ts", "D:/other/a.ts"],
  ["C:\\app", "."],
])("on Windows, %s is shown as %s", (file, shown) => {
  expect(displayPath("C:\\app", file, win32)).toBe(shown);
});

test.each([
  ["src\\**\\*.ts", "C:\\app [1]\\src", "**/*.ts"],
  ["../shared/{a,b}/x.ts", "C:\\shared", "{a,b}/x.ts"],
  ["*.ts", "C:\\app [1]", "*.ts"],
  ["C:\\app [1]\\src\\*.ts", "C:\\app [1]\\src", "*.ts"],
  ["D:\\*.ts", "D:\\", "*.ts"],
  ["\\\\server\\share\\types\\*.ts", "\\\\server\\share\\types", "*.ts"],
])("on Windows, the glob %s starts in %s", (glob, folder, pattern) => {
  expect(splitGlob("C:\\app [1]", glob, win32)).toEqual({ folder, pattern });
});

test("elsewhere a backslash escapes, and a glob may be absolute", () => {
  expect(splitGlob("/app", "\\[id\\]/*.ts", posix)).toEqual({
    folder: "/app",
    pattern: "\\[id\\]/*.ts",
  });
  expect(splitGlob("/app", "/other/*.ts", posix)).toEqual({ folder: "/other", pattern: "*.ts" });
});

test("only Windows takes two spellings for one file", () => {
  expect(pathKey("C:/App/out/../A.py", win32)).toBe(pathKey("c:\\app\\a.py", win32));
  expect(pathKey("/app/A.py", posix)).not.toBe(pathKey("/app/a.py", posix));
});

test("an asset stays inside the output folder", () => {
  expect([".\\types\\a.py", "a/../..b.py"].map(assetName)).toEqual(["types/a.py", "..b.py"]);
  for (const name of [
    "../a.py",
    "a\\..\\..\\a.py",
    "/a.py",
    "C:\\a.py",
    "\\\\host\\a",
    ".",
    "a/",
  ]) {
    expect(assetName(name)).toBeUndefined();
  }
});

test("an asset is named after its input", () => {
  const files = ["C:\\a.b\\api.d.ts", "C:\\v1.api.MTS", "spec.md"];
  expect(files.map((file) => stem(file, win32))).toEqual(["api", "v1.api", "spec"]);
});

test("macOS takes paths for one that differ in case, or in how an accent is composed", () => {
  const same = (platform) =>
    pathKey("/out/Cafe\u0301.py", posix, platform) ===
    pathKey("/out/caf\u00e9.py", posix, platform);
  expect([same("darwin"), same("linux")]).toEqual([true, false]);
});
