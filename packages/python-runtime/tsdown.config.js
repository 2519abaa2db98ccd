import { readdirSync, readFileSync } from "node:fs";
import { library } from "../../tsdown.base.js";

const folder = new URL("typeferry/", import.meta.url);

/** These run the command or stand in for ts2python, and are no part of the validator. */
const leftOut = ["json_validation.py", "_converter.py", "__main__.py"];

function textsIn(isRpc) {
  const files = readdirSync(folder, { recursive: true })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => /\.py$|^py\.typed$/.test(name) && !leftOut.includes(name))
    .filter((name) => name.startsWith("rpc/") === isRpc)
    .sort()
    .map((name) => [name, readFileSync(new URL(name, folder), "utf8").replaceAll("\r\n", "\n")]);
  return JSON.stringify(Object.fromEntries(files));
}

export default { ...library, define: { RUNTIME_FILES: textsIn(false), RPC_FILES: textsIn(true) } };
