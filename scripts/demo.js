// `npm run demo` sets up, then serves apps/rpc-demo until it is interrupted.
import { findPython, setUpNode } from "./setup.js";

process.env.PYTHON ??= findPython();
setUpNode();
await import("../apps/rpc-demo/start.js");
