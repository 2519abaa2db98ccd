import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, repository } from "../support/project.ts";
import { succeed } from "./installing.ts";

test("publint and Are the Types Wrong pass on every tarball", () => {
  const tarballs = project();
  succeed(repository, process.execPath, "scripts/pack.js", tarballs);
  const tool = (name) => join(repository, "tests/node_modules/.bin", name);
  const all = readdirSync(tarballs).filter((file) => file.endsWith(".tgz"));
  expect(all).toHaveLength(readdirSync(join(repository, "packages")).length);
  for (const file of all) {
    succeed(tarballs, tool("publint"), "run", "--strict", file);
    succeed(tarballs, tool("attw"), "--no-definitely-typed", file);
  }
});
