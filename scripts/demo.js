// `npm run demo` sets up, then serves apps/rpc-demo until it is interrupted.
import { setUpNode, setUpPython } from "./setup.js";

// The generated client needs httpx.
process.env.PYTHON ??= setUpPython();
setUpNode();
await import("../apps/rpc-demo/start.js");
