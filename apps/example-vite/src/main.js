import python from "./protocol.ts?interfaces=python";

document.querySelector("pre").textContent = python;
