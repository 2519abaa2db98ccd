import { mkdirSync, readdirSync, readFileSync, realpathSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { project, repository, writeFiles } from "./project.ts";

const folder = join(repository, "tests/fixtures/projects");

/** Each case of tests/fixtures/projects, as `{ name, files, inputs, accept, reject, warns }`. */
export const projectCases = readdirSync(folder)
  .filter((file) => file.endsWith(".json"))
  .map((file) => {
    const name = file.replace(".json", "");
    const read = (extension) => readFileSync(join(folder, name + extension), "utf8");
    const { input = "main.ts", also = [], files, ...expected } = JSON.parse(read(".json"));
    return {
      name,
      files: { ...files, [input]: read(".ts") },
      inputs: [input, ...also],
      ...expected,
    };
  });

/** Writes `files` to a new folder that can see `@types/node`, and gives its path. */
export function projectWithNodeTypes(files) {
  const parent = project();
  const types = "node_modules/@types";
  mkdirSync(join(parent, types), { recursive: true });
  symlinkSync(
    realpathSync(join(repository, types, "node")),
    join(parent, types, "node"),
    "junction",
  );
  writeFiles(join(parent, "project"), files);
  return join(parent, "project");
}
