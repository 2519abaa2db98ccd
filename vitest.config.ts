import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "tests/**/*.test.ts"],
    // `npm run test:matrix` takes the tests that need several Pythons.
    exclude: ["**/node_modules/**", ...(process.env.TYPEFERRY_MATRIX ? [] : ["tests/matrix/**"])],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    // Tests run the packages as built, through Node's own loader.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
