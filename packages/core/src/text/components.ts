import { createRequire } from "node:module";
import type * as Vue from "@vue/compiler-core";
import { withoutExpressions } from "./svelte.ts";
import { tokenize } from "./tokens.ts";

export const COMPONENT: RegExp = /\.(?:vue|svelte)$/i;

interface Script {
  start: number;
  end: number;
  attributes: Record<string, string>;
}

/** The extension that tells the compiler the language of a component's scripts. */
export function scriptExtension(component: string, file: string): string {
  const languages = scriptsOf(component, file).map(({ attributes }) =>
    attributes.lang?.toLowerCase(),
  );
  if (languages.includes("tsx")) return ".tsx";
  return languages.includes("ts") || languages.includes("typescript") ? ".ts" : ".js";
}

/**
 * A Vue or Svelte component as a module. All but its scripts turns into spaces, so that each
 * position in the result is the same position in the component.
 */
export function extractScripts(component: string, file: string): string {
  const blank = (text: string): string => text.replace(/[^\n]/g, " ");
  const scripts = scriptsOf(component, file);
  const isTyped = scriptExtension(component, file) !== ".js";
  const shared = scripts.filter(({ attributes }) => "module" in attributes || attributes.context);
  const taken = new Set(shared.flatMap(({ start, end }) => typesIn(component.slice(start, end))));
  let [code, copied, after] = ["", 0, "\nexport {};"];
  for (const script of scripts) {
    const { start, end, attributes } = script;
    const text = component.slice(start, end);
    const own = taken.size === 0 || shared.includes(script) ? text : shadowing(text, taken);
    // The semicolon takes the place of the `<` that closes the block, and ends its last statement.
    code += `${blank(component.slice(copied, start))}${own};`;
    copied = end + 1;
    if (attributes.src) after += ` export * from ${JSON.stringify(attributes.src)};`;
    if (isTyped)
      after += parametersAsAliases(attributes.generic ?? attributes.generics ?? "", text);
    if (isTyped && "setup" in attributes) after += macrosFor(text);
  }
  return code + blank(component.slice(copied)) + after;
}

/** The names of the types that a script declares. */
function typesIn(script: string): string[] {
  const tokens = tokenize(script);
  return tokens.flatMap(({ text }, at) =>
    /^(?:interface|type|class|enum)$/.test(tokens[at - 1]?.text ?? "") &&
    /^(?:[{=<]|extends|implements)$/.test(tokens[at + 1]?.text ?? "")
      ? text
      : [],
  );
}

/** Svelte's instance script is a scope inside its module script, so its own `Item` becomes `Item_`. */
function shadowing(script: string, taken: ReadonlySet<string>): string {
  const names = new Set(typesIn(script).filter((name) => taken.has(name)));
  const tokens = tokenize(script);
  let [result, copied] = ["", 0];
  for (const [at, { text, end }] of tokens.entries()) {
    const [before, next] = [tokens[at - 1]?.text ?? "", tokens[at + 1]?.text ?? ""];
    const isKey = before === "." || (/^[:?]$/.test(next) && !/^(?:\?|extends)$/.test(before));
    if (!names.has(text) || isKey) continue;
    result += `${script.slice(copied, end)}_`;
    copied = end;
  }
  return result + script.slice(copied);
}

/** Each of a component's type parameters, as in `generic="T extends Item, U"`, stands for its bound. */
function parametersAsAliases(list: string, script: string): string {
  const used = new Set(list ? script.match(/[\p{ID_Continue}$]+/gu) : []);
  const tokens = tokenize(`${list},`);
  const aliases = new Map<string, string>();
  let [name, bound, angles] = ["", { start: 0, end: 0 }, 0];
  for (let at = 0, token = tokens[0]; token; at = (token.close ?? at) + 1, token = tokens[at]) {
    const { text, start, end } = token;
    angles += text === "<" ? 1 : text === ">" ? -1 : 0;
    if (angles > 0) continue;
    if (text === "extends") bound.start ||= end;
    else if (text === "=" || text === ",") bound.end ||= start;
    else if (text !== "const") name ||= text;
    if (text !== "," || !name) continue;
    aliases.set(name, bound.start ? list.slice(bound.start, bound.end) : "unknown");
    [name, bound] = ["", { start: 0, end: 0 }];
  }
  // One that only another's bound names is needed too.
  const isUsed = [...aliases.keys()].some((each) => used.has(each));
  const text = Array.from(aliases, ([each, type]) => ` type ${each} = ${type};`).join("");
  return isUsed ? text.replaceAll("\n", " ") : "";
}

/** Vue's macros need no import. Its types are large, so they are loaded only for a `typeof props`. */
function macrosFor(script: string): string {
  const name = /([\w$]+)\s*=\s*(?:withDefaults\s*\(\s*)?defineProps\b/.exec(script)?.[1];
  const isImported = /\bimport\s*\{[^}]*\b(?:defineProps|withDefaults)\b/.test(script);
  return name && script.includes(`typeof ${name}`) && !isImported
    ? ' import { defineProps, withDefaults } from "vue";'
    : "";
}

const VOID_TAG = /^(?:area|base|br|col|embed|hr|img|input|link|meta|param|source|track|wbr)$/;

let last: { component: string; isVue: boolean; scripts: Script[] } | undefined;

/** The scripts at the top level. One in a template, a comment or `<svelte:head>` is only markup. */
function scriptsOf(component: string, file: string): Script[] {
  const isVue = /\.vue$/i.test(file);
  if (last?.component === component && last.isVue === isVue) return last.scripts;
  const { baseParse } = createRequire(import.meta.url)("@vue/compiler-core") as typeof Vue;
  const { children } = baseParse(isVue ? component : withoutExpressions(component), {
    parseMode: isVue ? "sfc" : "html",
    isVoidTag: (tag) => VOID_TAG.test(tag),
    // Faults in the markup are the framework's to report.
    onError() {},
  });
  const scripts: Script[] = [];
  const pending = [...children].reverse();
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (!("props" in node)) continue;
    if (node.tag !== "script") {
      // In `<p>a<p>b</p>` the first element is never closed, and would hold the rest of the file.
      const isClosed = node.loc.source.replace(/\s*>$/, "").endsWith(`</${node.tag}`);
      if (!isClosed) pending.push(...[...node.children].reverse());
      continue;
    }
    const attributes = Object.fromEntries(
      node.props.flatMap((each) =>
        "value" in each ? [[each.name, each.value?.content ?? ""]] : [],
      ),
    );
    const { start, end } = node.children[0]?.loc ?? { start: node.loc.start, end: node.loc.start };
    scripts.push({ start: start.offset, end: end.offset, attributes });
  }
  last = { component, isVue, scripts };
  return scripts;
}
