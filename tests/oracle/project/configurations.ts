import fc from "fast-check";

/** How a project is configured. The first choice of each is the plainest, and shrinking tries it. */
export const CHOICES = {
  tsconfig: ["own", "own", "own", "extended", "referenced", "none"],
  module: ["preserve", "esnext", "commonjs", "nodenext", "nodenext", "node16"],
  packageType: ["commonjs", "module"],
  moduleDetection: ["auto", "auto", "force", "legacy"],
  lib: [["esnext"], ["es2020"], ["es2022"], ["es2023"], ["es2022", "dom"], undefined],
  customCondition: [false, true],
  strict: [true, true, true, false],
  exactOptionalPropertyTypes: [false, false, true],
  /** Whether the input has no `export`, which may make it a script. */
  withoutExports: [false, false, true],
  /** Declarations that `Root` does not use, with the same names as those that it does. */
  unrelated: ["none", "globals", "earlier input", "later input"],
};

export const setups = fc.record(
  Object.fromEntries(Object.entries(CHOICES).map(([key, all]) => [key, fc.constantFrom(...all)])),
);

/** What the oracle assumes of a project that has no tsconfig. */
export const DEFAULT_OPTIONS = { strict: true, target: "esnext", module: "preserve", types: [] };

/** What follows from a setup for the text of its files. The compiler has the last word on each. */
export function traitsOf(setup) {
  const configured = setup !== undefined && setup.tsconfig !== "none";
  if (!configured) {
    return { isSingleFile: !setup, hasDom: true, hasScripts: true, conditions: () => ["import"] };
  }
  const isNode = setup.module.startsWith("node");
  const isEsm = isNode && setup.packageType === "module";
  const { moduleDetection, lib } = setup;
  return {
    configured,
    hasDom: lib?.includes("dom") ?? true,
    /** Whether a `.ts` file with no import or export is a script. */
    hasScripts: moduleDetection === "legacy" || (moduleDetection === "auto" && !isEsm),
    /** The export conditions that hold for an import in the project, or in a CommonJS package. */
    conditions: (inPackage) => [
      (isNode ? isEsm && !inPackage : setup.module !== "commonjs") ? "import" : "require",
      ...(isNode ? ["node"] : []),
      ...(setup.customCondition ? ["source"] : []),
    ],
  };
}

/** The configuration files. Typeferry reads every project strictly, and so does the oracle. */
export function configuration(setup, { types, forCompiler }) {
  if (setup.tsconfig === "none") return {};
  const { module, moduleDetection, lib, exactOptionalPropertyTypes } = setup;
  const strict = setup.strict || forCompiler;
  const compilerOptions = {
    strict,
    target: "es2022",
    module,
    moduleDetection,
    lib,
    types,
    rootDir: "src",
    outDir: "dist",
    paths: { "@/*": ["./src/*"] },
    ...(strict && { exactOptionalPropertyTypes }),
    ...(setup.customCondition && { customConditions: ["source"] }),
  };
  const whole = { compilerOptions, include: ["src"] };
  const files = {
    own: { "tsconfig.json": whole },
    extended: { "tsconfig.json": { extends: "./base.json" }, "base.json": whole },
    referenced: {
      "tsconfig.json": { files: [], references: [{ path: "./tsconfig.app.json" }] },
      "tsconfig.app.json": whole,
    },
  }[setup.tsconfig];
  const manifest = { type: setup.packageType, imports: { "#app/*": "./dist/*.js" } };
  return Object.fromEntries(
    Object.entries({ ...files, "package.json": manifest }).map(([path, content]) => [
      path,
      JSON.stringify(content),
    ]),
  );
}
