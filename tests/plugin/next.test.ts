import { join } from "node:path";
import { withTypeferry } from "unplugin-typeferry/next";
import { expect, test } from "vitest";
import { runPython } from "../support/processes.ts";
import { writeFiles } from "../support/project.ts";
import { contents } from "../support/running.ts";
import { count } from "./frameworks.ts";
import { followsEdits, nextApp, nextBuild, withGaps } from "./next.ts";

/** Most of a webpack build is not ours. The other build checks the types, and a long test does both. */
const lean = `
  typescript: { ignoreBuildErrors: true },
  outputFileTracingExcludes: { "**": ["**/node_modules/**"] },
  experimental: { cpus: 1, serverSourceMaps: false },
  webpack(config) {
    config.cache = config.optimization.minimize = false;
    return config;
  }`;

test.for(["turbopack", "webpack"])(
  "the example builds with %s, and warns once",
  async (bundler) => {
    const cwd = nextApp(withGaps);
    if (bundler === "webpack") {
      const config = contents(cwd, "next.config.ts").replace("reactStrictMode: true", lean);
      writeFiles(cwd, { "next.config.ts": config });
    }
    const { status, log } = await nextBuild(cwd, bundler);
    expect(status, log).toBe(0);
    expect(count(log, 'Cannot find "Lost"'), log).toBe(1);
    const page = contents(join(cwd, ".next/server/app/index.html"));
    expect(page).toMatch(/<h1>One checkout\.<\/h1>.*first: str/s);
    const script = "from out.protocol import Leaf; print(*Leaf.__annotations__)";
    expect(runPython(script, { cwd })).toBe("first\n");
  },
);

test("next dev follows edits", () => followsEdits("turbopack"));

test("it wraps each kind of config, and does nothing for a built app", async () => {
  const config = { basePath: "/shop" };
  const wrap = withTypeferry({ inputs: ["absent.ts"] });
  for (const given of [config, Promise.resolve(config), () => config, async () => config]) {
    expect(await wrap(given)("phase-production-server", {})).toBe(config);
  }
  expect(() => ({ ...wrap(config) })).toThrow("around the other wrappers");
});
