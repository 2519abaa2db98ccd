import { readFileSync } from "node:fs";
import { createHTTPServer } from "@trpc/server/adapters/standalone";
import { transform } from "esbuild";

const source = readFileSync(new URL("../fixtures/router.ts", import.meta.url), "utf8");
const { code: plain } = await transform(source, { loader: "ts" });
// A module in a data URL can import only by whole URLs.
const code = plain.replace(/(?<=from ")[^"]+/g, (name) => import.meta.resolve(name));
const { appRouter } = await import(`data:text/javascript,${encodeURIComponent(code)}`);

const server = createHTTPServer({ router: appRouter, basePath: "/trpc/" });
server.listen(0, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}/trpc`));
