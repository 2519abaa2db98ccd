import type { Format } from "@typeferry/pipeline";

/** The JavaScript of a virtual module, given the text of its format. */
export function moduleCode(format: Format, text: string): string {
  if (format === "python" || format === "pydantic") return `export default ${literal(text)};\n`;
  const value = JSON.parse(text);
  if (format !== "json") return `export default ${parsed(value)};\n`;
  const entries = Object.entries(value);
  const lines = entries.flatMap(([name, declaration], index) => {
    const constant = `const _${index} = ${parsed(declaration)};`;
    return isExportName(name) ? [constant, `export { _${index} as ${name} };`] : constant;
  });
  const members = entries.map(([name], index) => {
    return `${name === "__proto__" ? `[${literal(name)}]` : literal(name)}: _${index}`;
  });
  return `${lines.join("\n")}\nexport default { ${members.join(", ")} };\n`;
}

export function isExportName(name: string): boolean {
  return name !== "default" && /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

/** An object literal would take a `__proto__` key for the prototype, and is slower to load. */
function parsed(value: unknown): string {
  return `/* @__PURE__ */ JSON.parse(${literal(JSON.stringify(value))})`;
}

/** Also hides from later plugins what they look for in raw text, and `</script>` from a page. */
function literal(text: string): string {
  return JSON.stringify(text).replace(
    /[<\u2028\u2029]|(?<=import|process)\.|(?<=source(?:Mapping)?URL)=/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
