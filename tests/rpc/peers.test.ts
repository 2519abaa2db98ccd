import { test } from "vitest";
import { talkToPeers } from "./generated.ts";

test("generated clients and servers talk to real peers", () =>
  talkToPeers(["python", "pydantic async"]));
