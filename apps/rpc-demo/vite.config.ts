import typeferry from "unplugin-typeferry/vite";
import { defineConfig, type Plugin } from "vite";

/** Serves server.ts at /rpc. Vite loads it, so it follows edits as the page does. */
const rpc: Plugin = {
  name: "rpc",
  configureServer(vite) {
    vite.middlewares.use("/rpc", (request, response, next) => {
      vite
        .ssrLoadModule("/server.ts")
        .then((server) => server.handle(request, response))
        .catch(next);
    });
  },
};

export default defineConfig({
  server: { host: "127.0.0.1" },
  plugins: [
    typeferry({
      inputs: ["protocol.ts"],
      services: ["Ferry"],
      outputs: [{ format: "python", file: "client/protocol.py", runtime: true }],
    }),
    rpc,
  ],
});
