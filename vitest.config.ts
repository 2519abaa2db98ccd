import { defineConfig } from "vitest/config";

const long = Boolean(process.env.TYPEFERRY_LONG);
const suffix = long ? ".long.test.ts" : ".test.ts";

export default defineConfig({
  test: {
    include: [`packages/*/test/**/*${suffix}`, `tests/**/*${suffix}`],
    exclude: [
      "**/node_modules/**",
      // `npm run test:matrix` takes the tests that need several Pythons.
      ...(process.env.TYPEFERRY_MATRIX ? [] : ["tests/matrix/**"]),
      ...(long ? [] : ["**/*.long.test.ts"]),
    ],
    testTimeout: 180_000,
    hookTimeout: 180_000,
    maxWorkers: 2,
    // Tests run the packages as built, through Node's own loader.
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
});
