import protocol from "@vscode/debugprotocol/lib/debugProtocol.d.ts?interfaces";

/** The names of the protocol's requests, taken from its types at build time. */
export const requests = Object.keys(protocol).filter((name) => name.endsWith("Request"));
