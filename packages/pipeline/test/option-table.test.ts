// What cannot read the table of options at run time is written from it: `npm test -- option-table -u`.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import {
  configSchema,
  describeOption,
  destinationTable,
  formatRow,
  projectTable,
  settingTable,
} from "../src/options/table.ts";

const repository = join(import.meta.dirname, "../../..");
const WIDTH = 100;

function comment(text) {
  if (text.length + 9 <= WIDTH) return `  /** ${text} */`;
  const lines = text.match(new RegExp(`\\S.{0,${WIDTH - 6}}(?= |$)`, "g"));
  return ["  /**", ...lines.map((line) => `   * ${line}`), "   */"].join("\n");
}

function declare(purpose, head, table) {
  const members = Object.entries(table).map(([name, row]) => {
    const line = `  ${name}?: ${row.takes.type} | undefined;`;
    const broken = line.replace(": ", ": | ").replaceAll(" | ", "\n    | ");
    return `${comment(describeOption(row))}\n${line.length > WIDTH ? broken : line}\n`;
  });
  return `/** ${purpose} */\nexport interface ${head} {\n${members.join("")}}\n`;
}

test("the types of the options", async () => {
  const formats = formatRow.takes.schema.enum.map((name) => `"${name}"`).join(" | ");
  const parts = [
    '// Written from table.ts by `npm test -- option-table -u`. Do not edit.\nimport type { Input, Output } from "./types.ts";\n',
    `export type Format = ${formats};\n`,
    declare(
      "How an output is made. At the top level, each is the default for all outputs.",
      "Settings",
      settingTable,
    ),
    declare("Where an output goes.", "Destination", destinationTable),
    declare("An output in one of our formats.", "BuiltInOutput extends Destination, Settings", {
      format: formatRow,
    }),
    declare(
      "What the config file holds, and what the plugin and the library take.",
      "Options extends Settings",
      projectTable,
    ),
  ];
  await expect(parts.join("\n")).toMatchFileSnapshot("../src/options/generated-types.ts");
});

test("the JSON Schema that ships", async () => {
  await expect(`${JSON.stringify(configSchema(), null, 2)}\n`).toMatchFileSnapshot(
    join(repository, "packages/cli/config.schema.json"),
  );
});

test("the tables of docs/options.md", async () => {
  const tables = {
    Option: projectTable,
    Key: { format: formatRow, ...destinationTable },
    Setting: settingTable,
  };
  const file = join(repository, "docs/options.md");
  let page = readFileSync(file, "utf8");
  for (const [title, table] of Object.entries(tables)) {
    const flagged = Object.values(table).some(({ flag }) => flag);
    const line = (name, flag, ...rest) =>
      `| ${[name, ...(flagged ? [flag] : []), ...rest].join(" | ")} |\n`.replaceAll("|  ", "| ");
    const rows = Object.entries(table).map(([name, row]) =>
      line(
        `\`${name}\``,
        row.flag ? `\`--${row.flag.name}\`` : "",
        row.default ?? "",
        [row.summary, row.details].filter(Boolean).join(" "),
      ),
    );
    const head = line(title, "Flag", "Default", "Meaning");
    const present = new RegExp(`^\\| ${title} \\|.*\\n(\\|.*\\n)*`, "m");
    expect(page).toMatch(present);
    page = page.replace(present, () => head + head.replace(/[^|\n]+/g, "---") + rows.join(""));
  }
  await expect(page).toMatchFileSnapshot(file);
});
