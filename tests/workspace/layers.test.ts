import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { expect, test } from "vitest";
import { repository } from "../support/project.ts";

/** A package may import only from the layers before its own. */
const LAYERS = [
  ["model", "python-runtime"],
  ["core", "diff", "emit-json", "emit-json-schema", "emit-python"],
  ["pipeline"],
  ["legacy"],
  ["cli", "unplugin", "walker"],
];
const layerOf = (folder) => LAYERS.findIndex((layer) => layer.includes(folder));
const manifestOf = (folder) =>
  JSON.parse(readFileSync(join(repository, folder, "package.json"), "utf8"));
const folders = readdirSync(join(repository, "packages"));
const folderOf = new Map(folders.map((folder) => [manifestOf(`packages/${folder}`).name, folder]));

function faultsIn(folder) {
  const root = join(repository, "packages", folder);
  const isPure = ["model", "diff"].includes(folder) || folder.startsWith("emit-");
  return readdirSync(join(root, "src"), { recursive: true })
    .filter((file) => file.endsWith(".ts"))
    .flatMap((file) => {
      const text = readFileSync(join(root, "src", file), "utf8");
      const specifiers = [...text.matchAll(/(?:\bfrom |\bimport\()"([^"]+)"/g)].map(
        (match) => match[1],
      );
      const wrong = specifiers.filter((specifier) => {
        if (specifier.startsWith("."))
          return relative(root, resolve(root, "src", dirname(file), specifier)).startsWith("..");
        if (/^typescript(\/|$)/.test(specifier)) return folder !== "core";
        if (/^node:(fs|child_process|process)/.test(specifier)) return isPure;
        const other = folderOf.get(/^(@[^/]+\/)?[^/]+/.exec(specifier)[0]);
        return other !== undefined && other !== folder && layerOf(other) >= layerOf(folder);
      });
      return wrong.map((specifier) => `${file} imports ${specifier}`);
    });
}

test.each(folders)("%s imports only in the forward direction", (folder) => {
  expect(layerOf(folder)).not.toBe(-1);
  expect(faultsIn(folder)).toEqual([]);
});

test("the root, which a git URL installs, needs what the packages need", () => {
  const needs = folders.flatMap((folder) =>
    Object.entries(manifestOf(`packages/${folder}`).dependencies ?? {}),
  );
  const thirdParty = needs.filter(([name]) => !folderOf.has(name));
  expect(new Set(thirdParty.map(String))).toEqual(
    new Set(Object.entries(manifestOf(".").dependencies).map(String)),
  );
});

test("docs/diagnostics.md lists exactly the codes in the catalogues", () => {
  const catalogues = folders.flatMap((folder) =>
    readdirSync(join(repository, "packages", folder, "src"), { recursive: true })
      .filter((file) => file.endsWith("diagnostics.ts"))
      .map((file) => readFileSync(join(repository, "packages", folder, "src", file), "utf8")),
  );
  const codes = catalogues.join("").match(/(?<=code: ")[a-z-]+/g);
  const listed = readFileSync(join(repository, "docs/diagnostics.md"), "utf8").match(
    /(?<=^\| `)[a-z-]+/gm,
  );
  expect([...new Set(listed)].sort()).toEqual([...new Set([...codes, "usage"])].sort());
});
