import { existsSync } from "node:fs";
import { readText } from "@typeferry/core";
import type { PythonOptions, PythonVersion } from "@typeferry/emit-python";
import type { Diagnostic } from "@typeferry/model";
import { invalidSetting, noEffect, unreadable } from "../diagnostics.ts";
import { readIni } from "./ini.ts";

export type Style = "local" | "toplevel" | "functional";

export interface Settings {
  style: Style;
  comments: boolean;
  /** Without them, an enum is a plain class of constants. */
  enums: boolean;
  /** Whether the module has `__all__`. */
  exportList: boolean;
  emitter: PythonOptions;
}

const CONFIG_FILE = "ts2pythonConfig.ini";
const [OLDEST, DEFAULT, NEWEST] = [7, 11, 15];

/** For each PEP, its name in the ini file, and the Python 3 that we write it for, if any. */
const PEPS = new Map<string, { key: string; since?: number }>([
  ["435", { key: "UseEnum" }],
  ["563", { key: "UsePostponedEvaluation" }],
  ["586", { key: "UseLiteralType", since: 8 }],
  ["604", { key: "UseTypeUnion", since: 10 }],
  ["613", { key: "UseExplicitTypeAlias", since: 10 }],
  ["646", { key: "UseVariadicGenerics", since: 11 }],
  ["649", { key: "AssumeDeferredEvaluation", since: 14 }],
  ["655", { key: "UseNotRequired" }],
  ["695", { key: "UseTypeParameters", since: 12 }],
  ["705", { key: "AllowReadOnly" }],
  ["728", { key: "UseExtraItems", since: 15 }],
]);
const SAME_PEP = new Map([
  ["584", "586"],
  ["749", "649"],
]);
const CHOICES = new Map<string, readonly (string | boolean)[]>([
  ...[...PEPS.values(), { key: "KeepComments" }, { key: "GenerateAllSpecial" }].map(
    ({ key }) => [key, [true, false]] as const,
  ),
  ["RenderAnonymous", ["local", "toplevel", "functional", "type"]],
  ["DocComments", ["keep", "drop", "docstrings", ""]],
]);
const IGNORED = new Map([
  ["debug", "there is no parser to trace; `typeferry -f model` shows what was read"],
  ["singlethread", "there is only one thread"],
  ["serialize", "there is no syntax tree; `typeferry -f model` shows what was read"],
]);

type Flags = Readonly<Record<string, string | undefined>>;
type Values = Map<string, string | boolean>;

/** What is wrong with the flags, if anything. */
export function flagFault(flags: Flags): string | undefined {
  for (const [flag, key] of [
    ["anonymous", "RenderAnonymous"],
    ["doccomments", "DocComments"],
  ] as const) {
    const value = flags[flag];
    if (value !== undefined && !CHOICES.get(key)?.includes(value)) {
      return `--${flag} takes ${listed(key)}, not "${value}".`;
    }
  }
  const { compatibility } = flags;
  if (compatibility !== undefined && !(minorOf(compatibility) >= OLDEST)) {
    return `--compatibility takes a version from 3.${OLDEST} on, not "${compatibility}".`;
  }
  const unknown = pepsIn(flags).find(({ pep }) => !PEPS.has(pep));
  const known = [...PEPS.keys(), ...SAME_PEP.keys()].sort().join(", ");
  return unknown && `--peps takes ${known}, not "${unknown.pep}".`;
}

/** The ini file of the working directory, and over it the flags, which `flagFault` has passed. */
export function resolveSettings(flags: Flags): { settings: Settings; diagnostics: Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const values = readConfig(diagnostics);
  for (const [flag, why] of IGNORED) {
    if (flags[flag] !== undefined) diagnostics.push(noEffect(`--${flag}`, why));
  }
  if (flags.target !== undefined && flags.target !== "py") {
    diagnostics.push(noEffect("--target", "the only target is py"));
  }
  if (flags.anonymous) values.set("RenderAnonymous", flags.anonymous);
  if (flags.doccomments) values.set("DocComments", flags.doccomments);
  if (flags.comments) values.set("KeepComments", true);
  // The ini file only allows ReadOnly, which then comes with the Pythons that have it.
  if (values.get("AllowReadOnly")) values.delete("AllowReadOnly");
  for (const { key, since } of PEPS.values()) if (flags.compatibility && since) values.delete(key);
  for (const { pep, on } of pepsIn(flags)) values.set(PEPS.get(pep)?.key ?? "", on);

  const minor = chooseVersion(values, flags.compatibility);
  for (const { pep, on } of pepsIn(flags)) {
    if (!on && minor >= (PEPS.get(pep)?.since ?? Infinity)) {
      diagnostics.push(noEffect(`~${pep}`, `another PEP asks for Python 3.${minor}, which has it`));
    }
  }
  if (values.get("UsePostponedEvaluation")) {
    diagnostics.push(noEffect("PEP 563", "postponed annotations hide which keys are required"));
  }
  const style = values.get("RenderAnonymous") ?? "local";
  if (style === "type") {
    diagnostics.push(
      noEffect('The style "type"', "no Python has its syntax, so functional is used"),
    );
  }
  const docs = values.get("DocComments");
  const readonly = values.get("AllowReadOnly");
  const settings: Settings = {
    style: style === "type" ? "functional" : (style as Style),
    comments: docs ? docs !== "drop" : values.get("KeepComments") !== false,
    enums: values.get("UseEnum") !== false,
    exportList: values.get("GenerateAllSpecial") !== false,
    emitter: {
      pythonVersion: `3.${minor}` as PythonVersion,
      ...(typeof readonly === "boolean" && { readonly }),
      ...(values.get("UseNotRequired") === false &&
        minor > OLDEST &&
        minor < 11 && { typingExtensions: false }),
    },
  };
  return { settings, diagnostics };
}

/** A feature that is off lowers the target to before it, and one that is on raises it. */
function chooseVersion(values: Values, compatibility: string | undefined): number {
  let minor = compatibility ? Math.min(minorOf(compatibility), NEWEST) : DEFAULT;
  let floor = OLDEST;
  if (values.get("UseNotRequired") === false) minor = Math.min(minor, 10);
  for (const { key, since } of PEPS.values()) {
    if (since && values.get(key) === false) minor = Math.min(minor, since - 1);
    if (since && values.get(key) === true) floor = Math.max(floor, since);
  }
  return Math.max(minor, floor);
}

function readConfig(diagnostics: Diagnostic[]): Values {
  const values: Values = new Map();
  if (!existsSync(CONFIG_FILE)) return values;
  let text = "";
  try {
    text = readText(CONFIG_FILE);
  } catch (error) {
    diagnostics.push(unreadable(CONFIG_FILE, error));
  }
  const ini = readIni(CONFIG_FILE, text, "ts2python", [...CHOICES.keys()]);
  for (const diagnostic of ini.diagnostics) diagnostics.push(diagnostic);
  for (const { key, value, location } of ini.entries) {
    if (CHOICES.get(key)?.includes(value)) values.set(key, value);
    else {
      const message = `${key} cannot be ${shown(value)}.`;
      diagnostics.push(invalidSetting(message, `It takes ${listed(key)}.`, location));
    }
  }
  return values;
}

function pepsIn({ peps }: Flags): { pep: string; on: boolean }[] {
  return (peps?.split(",") ?? []).map((item) => {
    const pep = item.trim().replace(/^~/, "");
    return { pep: SAME_PEP.get(pep) ?? pep, on: !item.includes("~") };
  });
}

const minorOf = (version: string): number => Number(/^3\.(\d+)(?:\.\d+)?$/.exec(version)?.[1]);

const shown = (value: string | boolean): string =>
  typeof value === "string" ? `"${value}"` : value ? "True" : "False";

const listed = (key: string): string =>
  (CHOICES.get(key) ?? [])
    .filter((choice) => choice !== "")
    .map(shown)
    .join(", ");
