import { library } from "../../tsdown.base.js";

const bundlers = ["vite", "webpack", "rollup", "esbuild", "rspack", "rolldown"];

// `require` gives the function itself. Code compiled from `import` looks for it under `default`.
const asDefault = ({ name, fileName }) =>
  [...bundlers, "index", "nuxt"].includes(name) && fileName === `${name}.cjs`
    ? "module.exports.default = module.exports;"
    : "";

export default {
  ...library,
  entry: ["index", "next", "nuxt", "loader", "turbopack-loader", ...bundlers].map(
    (name) => `src/${name}.ts`,
  ),
  outputOptions: { footer: asDefault },
};
