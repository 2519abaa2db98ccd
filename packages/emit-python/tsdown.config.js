import { readdirSync, readFileSync } from "node:fs";
import { library } from "../../tsdown.base.js";

const folder = new URL("helpers/", import.meta.url);

const files = readdirSync(folder)
  .filter((name) => name.endsWith(".py"))
  .sort()
  .map((name) => [
    name.slice(0, -3),
    readFileSync(new URL(name, folder), "utf8").replaceAll("\r\n", "\n"),
  ]);

export default { ...library, define: { HELPER_FILES: JSON.stringify(Object.fromEntries(files)) } };
