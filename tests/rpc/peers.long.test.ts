import { test } from "vitest";
import { talkToPeers } from "./generated.ts";

test.for([
  {},
  { asPackage: true },
  { asPackage: true, pythonVersion: "3.8" },
  { style: "faithful", pythonVersion: "3.8" },
])("both clients of both formats talk to real peers, with %o", (settings) =>
  talkToPeers(["python", "python async", "pydantic", "pydantic async"], settings),
);
