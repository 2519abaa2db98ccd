import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const long = Boolean(process.env.TYPEFERRY_LONG);
const suffix = long ? ".long.test.ts" : ".test.ts";

const sharedDependencies = fileURLToPath(new URL("tests/package.json", import.meta.url));

export default defineConfig({
  plugins: [
    {
      // A package's tests use the dependencies of `tests`, so that the package lists only its own.
      name: "test-dependencies",
      enforce: "pre",
      resolveId(id, importer) {
        const isShared = /^[@a-z][^:]*$/.test(id) && /packages\/[^/]+\/test\//.test(importer ?? "");
        return isShared ? this.resolve(id, sharedDependencies) : undefined;
      },
    },
  ],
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
