"use client";

import python from "../src/protocol.ts?interfaces=python";

export function Python() {
  return <pre>{python}</pre>;
}
