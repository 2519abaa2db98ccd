import type { Diagnostic, Model } from "@typeferry/model";
import {
  invalidBaseClass,
  invalidPythonName,
  needsTypingExtensions,
  unknownVersion,
} from "./diagnostics.ts";
import type { Dialect } from "./dialect.ts";
import type { Placements } from "./legacy/nesting.ts";
import { isIdentifier } from "./naming/identifiers.ts";
import { servicesNeedNewerPython } from "./services/diagnostics.ts";
import { prepareServices, type Services } from "./services/prepare.ts";

export type PythonVersion = `3.${7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15}`;

interface CommonOptions {
  /** The oldest Python that must load the output. The default is 3.11. */
  pythonVersion?: PythonVersion | undefined;
  /** Dotted Python names to use for TypeScript names: `{ Date: "datetime.datetime" }`. */
  types?: Readonly<Record<string, string>> | undefined;
  /** Whether an enum becomes a class, which is the default, or a `Literal` of its values. */
  enums?: "class" | "literal" | undefined;
  /** Whether objects may hold keys that their type does not name. The default is "allow". */
  extraKeys?: "allow" | "forbid" | undefined;
  /** TypeScript's own spelling and all that it exports, which is the default, or Python's ways. */
  style?: "faithful" | "pythonic" | undefined;
  /** As in the project's ruff or Black. The default is 88. */
  lineLength?: number | undefined;
  /** The types to write RPC clients and a server for. */
  services?: readonly string[] | undefined;
  /** @internal How the output imports the runtime, if that is copied into the user's package. */
  runtimePackage?: string | undefined;
}

export interface PythonOptions extends CommonOptions {
  /** Marks `readonly` keys as `ReadOnly`. The default is true from Python 3.13. */
  readonly?: boolean | undefined;
  /** False keeps the output to the standard library. True lets checkers see index signatures. */
  typingExtensions?: boolean | undefined;
  /** @internal Where declarations must be found, by id, as `typeferry ts2python` needs. */
  placements?: Placements | undefined;
}

export interface PydanticOptions extends CommonOptions {
  /** With "snake_case", every field is named in that style and has its key as an alias. */
  fieldNames?: "original" | "snake_case" | undefined;
  /** The dotted name of a subclass of `BaseModel`, for all models to inherit from. */
  baseClass?: string | undefined;
}

export type AllOptions = PythonOptions & PydanticOptions;

/** The options with their defaults, and what follows from them. */
export interface Target {
  dialect: Dialect;
  /** 11 for Python 3.11. */
  minor: number;
  /** Whether the output may import `typing_extensions`. */
  extensions: boolean;
  /** `NotRequired`, `Unpack`, `Self` and generic TypedDicts, all new in 3.11, can be had. */
  backports: boolean;
  /** A TypedDict can take `extra_items=`. */
  extraItems: boolean;
  /** `type X = …` and `class A[T]`. */
  typeSyntax: boolean;
  /** Type parameters can declare their defaults. */
  parameterDefaults: boolean;
  readonly: boolean;
  closed: boolean;
  enumClasses: boolean;
  snakeCase: boolean;
  pythonic: boolean;
  lineLength: number;
  baseClass: string | undefined;
  types: ReadonlyMap<string, string>;
  placements: Placements | undefined;
  rpc: (Services & { runtimePackage: string }) | undefined;
}

export function resolveTarget(
  model: Model,
  dialect: Dialect,
  given: AllOptions,
  diagnostics: Diagnostic[],
): Target {
  const options = dialect.ownOptions(given);
  const version = options.pythonVersion ?? "3.11";
  const minor = Number(/^3\.([7-9]|1[0-5])$/.exec(version)?.[1]);
  if (Number.isNaN(minor)) diagnostics.push(unknownVersion(version));

  const extensions = options.typingExtensions !== false;
  const readonly = options.readonly ?? minor >= 13;
  if (!extensions && minor === 7) diagnostics.push(needsTypingExtensions("TypedDict", "3.8"));
  if (!extensions && readonly && minor < 13) {
    diagnostics.push(needsTypingExtensions("ReadOnly", "3.13"));
  }

  if (options.services?.length && minor === 7) diagnostics.push(servicesNeedNewerPython());

  const types = new Map(Object.entries(options.types ?? {}));
  for (const [name, path] of types) {
    const valid = path === "None" || path.split(".").every(isIdentifier);
    if (!valid) diagnostics.push(invalidPythonName(name, path));
  }

  const { baseClass } = options;
  const baseParts = baseClass?.split(".");
  if (baseParts && (baseParts.length < 2 || !baseParts.every(isIdentifier))) {
    diagnostics.push(invalidBaseClass(baseParts.join(".")));
  }

  const pythonic = options.style === "pythonic";
  // The syntax of 3.12 cannot give a default.
  const needsOldSyntax =
    dialect.needsDeclaredDefaults && minor === 12 && hasParameterDefaults(model);
  return {
    dialect,
    minor,
    extensions,
    backports: minor >= 11 || extensions,
    // From 3.11, faithful output needs no package unless it is asked to. The last
    // `typing_extensions` for 3.7 lacks the keyword.
    extraItems:
      minor >= 15 ||
      (minor >= 8 &&
        (options.typingExtensions ?? (pythonic || (minor < 11 && !options.placements)))),
    typeSyntax: minor >= 12 && !needsOldSyntax,
    parameterDefaults: minor >= 13 || dialect.needsDeclaredDefaults || (minor < 11 && extensions),
    readonly,
    closed: options.extraKeys === "forbid",
    enumClasses: options.enums !== "literal",
    snakeCase: options.fieldNames ? options.fieldNames === "snake_case" : pythonic,
    pythonic,
    lineLength: options.lineLength ?? 88,
    baseClass,
    types,
    placements: options.placements,
    rpc: options.services?.length
      ? {
          ...prepareServices(model, options.services, diagnostics),
          runtimePackage: options.runtimePackage ?? "typeferry",
        }
      : undefined,
  };
}

function hasParameterDefaults(model: Model): boolean {
  return model.declarations.some(
    (each) => "typeParameters" in each && each.typeParameters?.at(-1)?.default,
  );
}

/** Whether `typing` copies the value of an alias into each use. */
export function inlinesAliases({ typeSyntax, dialect }: Target): boolean {
  return !typeSyntax && !dialect.hasAliasObjects;
}
