import { defineConfig } from "typeferry";
import { graphql } from "./graphql.js";

export default defineConfig({
  inputs: ["src/shop.ts"],
  outputs: [{ format: graphql, file: "out/shop.graphql", scalar: "JSON" }],
});
