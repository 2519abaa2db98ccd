// Serves the page and /rpc, and runs the Python client against them once.
import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { createServer } from "vite";

const root = fileURLToPath(new URL(".", import.meta.url));
const server = await createServer({ root, clearScreen: false });
await server.listen();
const [url] = server.resolvedUrls?.local ?? [];

const python = process.env.PYTHON ?? "python3";
const args = ["-B", "client/main.py", `${url}rpc`];
console.log(`\n$ ${python} ${args.join(" ")}`);
// A proxy could not reach this machine's loopback address.
const env = { ...process.env, no_proxy: "127.0.0.1" };
const client = spawn(python, args, { cwd: root, env, stdio: "inherit" });
client.on("error", (error) => console.error(`Cannot run the client: ${error.message}`));
client.on("close", () => {
  console.log(`\nOpen ${url} and edit ${root}protocol.ts. Ctrl-C stops the demo.`);
});

// Vite closes itself on SIGTERM.
process.once("SIGINT", () => server.close());
process.once("exit", () => client.kill());
