import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { repository } from "../support/project.ts";

/** The environment in which a framework reports nothing, and asks for no updates. */
export const offline = {
  NODE_OPTIONS: `--require ${JSON.stringify(join(repository, "tests/plugin/offline.cjs"))}`,
  NEXT_TELEMETRY_DISABLED: "1",
  NEXT_IGNORE_INCORRECT_LOCKFILE: "1",
  NUXT_TELEMETRY_DISABLED: "1",
  ASTRO_TELEMETRY_DISABLED: "1",
  ASTRO_DISABLE_UPDATE_CHECK: "true",
  YARN_ENABLE_TELEMETRY: "0",
  npm_config_update_notifier: "false",
  // Frameworks behave otherwise under a test runner.
  TEST: undefined,
  VITEST: undefined,
};

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}

export const textAt = async (port, path = "") =>
  (await fetch(`http://127.0.0.1:${port}/${path}`)).text();

export const count = (text, part) => text.split(part).length - 1;
