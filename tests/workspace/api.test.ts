// The files in api/ record what users may rely on. A new name needs `npm test -- api -u`, and a
// name that was released is never taken out.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { API, SymbolFlags } from "typescript/sync";
import { expect, onTestFinished, test } from "vitest";
import { runCli, runPython } from "../support/processes.ts";
import { repository } from "../support/project.ts";

const record = (name) => join(repository, "api", `${name}.txt`);

test("the packages export what is recorded", async () => {
  const entries = readdirSync(join(repository, "packages")).flatMap((folder) => {
    const { name, exports } = JSON.parse(
      readFileSync(join(repository, "packages", folder, "package.json"), "utf8"),
    );
    return Object.entries(exports).map(([path, target]) => ({
      specifier: name + path.slice(1),
      types:
        typeof target.import === "string"
          ? join(repository, "packages", folder, target.import.replace(/mjs$/, "d.mts"))
          : undefined,
    }));
  });
  const api = new API();
  onTestFinished(() => api.close());
  const { checker } = api
    .createProgram(
      entries.flatMap(({ types }) => types ?? []),
      { strict: true, types: [] },
    )
    .getProject();
  const describe = (exported) => {
    const symbol =
      exported.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const members =
      symbol.flags & (SymbolFlags.Class | SymbolFlags.Interface)
        ? checker.getDeclaredTypeOfSymbol(symbol).getProperties()
        : [];
    const own = members.filter(
      ({ name, declarations }) =>
        !/^#|^__@/.test(name) && !declarations[0]?.path.includes("/node_modules/"),
    );
    const names = own
      .map(({ name, flags }) => name + (flags & SymbolFlags.Optional ? "?" : ""))
      .sort();
    return `  ${symbol.flags & SymbolFlags.Value ? "" : "type "}${exported.name}${names.length ? ` { ${names.join(", ")} }` : ""}\n`;
  };
  const sections = entries.map(({ specifier, types }) => {
    const exported = types ? checker.getExportsOfModule(checker.getSymbolOfSourceFile(types)) : [];
    return `${specifier}\n${exported.map(describe).sort().join("")}`;
  });
  await expect(sections.join("")).toMatchFileSnapshot(record("javascript"));
});

test("the Python package exports what is recorded", async () => {
  const listing = runPython(`import inspect, typeferry, typeferry.json_validation
for module in (typeferry, typeferry.json_validation):
    print(module.__name__)
    for name in sorted(module.__all__):
        value = getattr(module, name)
        ours = inspect.isfunction(value) and value.__module__.startswith("typeferry")
        print(" ", name + ("(" + ", ".join(inspect.signature(value).parameters) + ")" if ours else ""))`);
  await expect(listing).toMatchFileSnapshot(record("python"));
});

test("the commands take the flags that are recorded", async () => {
  const sections = [[], ["diff"], ["ts-interface-parser"], ["ts2python"], ["walk"]].map(
    (command) => {
      const { status, stdout } = runCli([...command, "--help"]);
      expect(status).toBe(0);
      const flags = [
        ...new Set(
          stdout
            .replace(/--\[no-\]([\w-]+)/g, "--$1 --no-$1")
            .match(/(?<![\w-])--?[a-zA-Z][\w-]*/g),
        ),
      ].sort();
      return `${["typeferry", ...command].join(" ")}\n${flags.map((flag) => `  ${flag}\n`).join("")}`;
    },
  );
  await expect(sections.join("")).toMatchFileSnapshot(record("cli"));
});
