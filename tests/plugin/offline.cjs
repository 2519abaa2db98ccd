// A preload script for the frameworks under test. `next dev` has no switch for its update check.
const { fetch } = globalThis;
globalThis.fetch = (resource, options) => {
  const { hostname } = new URL(resource.url ?? resource, "http://localhost");
  if (["", "localhost", "127.0.0.1", "[::1]"].includes(hostname)) return fetch(resource, options);
  return Promise.reject(new TypeError(`The tests do not reach ${hostname}.`));
};
