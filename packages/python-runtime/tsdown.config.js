import { readdirSync, readFileSync } from "node:fs";
import { library } from "../../tsdown.base.js";

const folder = new URL("typeferry/", import.meta.url);

/** The validator is the package's entry, its typing marker and its private modules. */
const files = readdirSync(folder)
  .filter((name) => /^_\w+\.py$|^py\.typed$/.test(name))
  .sort()
  .map((name) => [name, readFileSync(new URL(name, folder), "utf8").replaceAll("\r\n", "\n")]);

export default { ...library, define: { RUNTIME_FILES: JSON.stringify(Object.fromEntries(files)) } };
