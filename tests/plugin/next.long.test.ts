import { expect, test, vi } from "vitest";
import { writeFiles } from "../support/project.ts";
import { contents } from "../support/running.ts";
import { count, textAt } from "./frameworks.ts";
import { followsEdits, leaf, nextApp, nextBuild, nextDev, withGaps } from "./next.ts";

vi.setConfig({ testTimeout: 360_000 });

const config = (body) => ({
  "next.config.ts": `import { withTypeferry } from "unplugin-typeferry/next";
    export default withTypeferry({
      inputs: ["src/protocol.ts"],
      outputs: [{ file: "out/protocol.py" }, { asset: "types/protocol.json" }],
      dts: true,
    })(async (phase: string) => (${body}));`,
});

test("next dev follows edits with webpack", () => followsEdits("webpack"));

test.for(["turbopack", "webpack"])("%s's cache is not stale after a restart", async (bundler) => {
  const cwd = nextApp({ ...withGaps, ...config("{}") });
  const first = await nextDev(cwd, bundler);
  await first.shows("first");
  expect(JSON.parse(await textAt(first.port, "types/protocol.json"))).toHaveProperty("Order");
  await first.stop();
  writeFiles(cwd, { "src/global.d.ts": "interface Lost { found: 1 }", ...leaf("second") });
  const second = await nextDev(cwd, bundler);
  await second.shows("found");
  await second.shows("second");
  await second.stop();
});

test("the user's own webpack function still runs, and a wrong name fails the type check", async () => {
  const own = `{ webpack: (config: object) => (console.log("own", phase), config) }`;
  const cwd = nextApp(config(own));
  const page = contents(cwd, "app/page.tsx").replace("Order.description", "Order.descriptoin");
  writeFiles(cwd, { "app/page.tsx": page });
  const { status, log } = await nextBuild(cwd, "webpack");
  expect(log).toMatch(/own phase-production-build.*'descriptoin' does not exist/s);
  expect(status).toBe(1);
});

test("an error in the inputs fails the build, and is printed once", async () => {
  const cwd = nextApp({ "src/protocol.ts": "export interface Order { a: ; }" });
  const { status, log } = await nextBuild(cwd, "turbopack");
  expect([status, count(log, "protocol.ts:1:29")], log).toEqual([1, 1]);
});

test("Turbopack sees a new file declare what was missing", async () => {
  const cwd = nextApp(withGaps);
  const { shows, stop } = await nextDev(cwd, "turbopack");
  await shows("first");
  writeFiles(cwd, { "src/global.d.ts": "interface Lost { found: 1 }" });
  await shows("found");
  await stop();
});
