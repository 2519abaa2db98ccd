import { describe, test } from "vitest";
import { expectSoundPackage } from "./sdks.ts";

describe.each([
  "openai/resources/index.d.ts",
  "@slack/web-api/dist/types/response/index.d.ts",
  "stripe/cjs/stripe.core.d.ts",
  "@octokit/openapi-types/types.d.ts",
  "@types/react/index.d.ts",
])("%s", (entry) => {
  test.each(["python", "pydantic"])("gives a sound %s package", { timeout: 1_800_000 }, (format) =>
    expectSoundPackage(entry, format),
  );
});
