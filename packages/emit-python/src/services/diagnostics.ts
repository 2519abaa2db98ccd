import type { Diagnostic } from "@typeferry/model";

export const servicesNeedNewerPython = (): Diagnostic => ({
  severity: "error",
  code: "conflicting-options",
  message: "Clients and servers need Python 3.8 or later.",
  hint: "Raise `pythonVersion`, or leave out `services`.",
});
