import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll } from "vitest";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const casesFolder = join(repository, "tests/fixtures/cases");

const installed = (path) => join(repository, "tests/node_modules", path);

/** The entry file of each real package that the tests convert. */
export const corpora = {
  lsp: installed("vscode-languageserver-types/lib/esm/main.d.ts"),
  dap: installed("@vscode/debugprotocol/lib/debugProtocol.d.ts"),
  devtools: installed("devtools-protocol/types/protocol.d.ts"),
  vscode: installed("@types/vscode/index.d.ts"),
  estree: installed("@types/estree/index.d.ts"),
  geojson: installed("@types/geojson/index.d.ts"),
};

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** A folder outside the checkout that holds `files`, and is removed after the test file. */
export function project(files = {}) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "typeferry-")));
  folders.push(folder);
  writeFiles(folder, files);
  return folder;
}
