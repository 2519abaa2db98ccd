import { uniqueNames } from "@typeferry/model";
import { modelOf } from "../../../tests/support/read.ts";

/** Each declaration of a model in TypeScript-like text, by name. Gaps are `?reason`. */
export function outlineOf(model) {
  const names = uniqueNames(model);
  const list = (items, print) => (items ? `<${items.map(print).join(", ")}>` : "");
  const signature = ({ typeParameters, parameters, returns }) =>
    `${list(typeParameters, (each) => each.name)}(${parameters
      .map(
        (each) =>
          `${each.rest ? "..." : ""}${each.name}${each.optional ? "?" : ""}: ${type(each.type)}`,
      )
      .join(", ")}): ${type(returns)}`;
  const member = (each) => {
    const name = `${each.static ? "static " : ""}${each.readonly ? "readonly " : ""}${each.kind === "index" ? `[${type(each.key)}]` : (each.name ?? each.kind)}${each.optional ? "?" : ""}`;
    return each.signature ? name + signature(each.signature) : `${name}: ${type(each.type)}`;
  };
  const members = (all) => `{${all.map(member).join("; ")}}`;
  const printers = {
    primitive: (each) => each.name,
    literal: (each) =>
      each.member
        ? `${names.get(each.member.enum)}.${each.member.name}`
        : JSON.stringify(each.value).replaceAll('"', "'"),
    template: (each) => each.text,
    array: (each) =>
      each.element.kind === "union" ? `(${type(each.element)})[]` : `${type(each.element)}[]`,
    tuple: (each) =>
      `[${each.elements.map((item) => `${item.rest ? "..." : ""}${type(item.type)}${item.optional ? "?" : ""}`).join(", ")}]`,
    union: (each) => each.members.map(type).join(" | "),
    object: (each) => members(each.members),
    function: (each) => signature(each.signature),
    reference: (each) => names.get(each.id) + list(each.arguments, type),
    parameter: (each) => each.name,
    this: (each) => `this(${names.get(each.id)})`,
    library: (each) => `lib.${each.name}${list(each.arguments, type)}`,
    unresolved: (each) => `?${each.reason}`,
  };
  const type = (each) =>
    printers[each.kind](each) +
    Object.entries(each.constraints ?? {})
      .map(([tag, value]) => ` @${tag} ${value}`)
      .join("");
  const declaration = (each) => {
    if (each.kind === "enum")
      return `enum ${each.members.map(({ name, value }) => `${name}=${value}`).join(" ")}`;
    if (each.kind === "function") return each.signatures.map(signature).join("; ");
    if (each.kind !== "interface")
      return type(each.type) + ("value" in each ? ` = ${JSON.stringify(each.value)}` : "");
    const bases = each.extends ? `extends ${each.extends.map(type).join(", ")} ` : "";
    return bases + members(each.members) + (each.wire ? ` as ${type(each.wire)}` : "");
  };
  return Object.fromEntries(
    model.declarations.map((each) => [names.get(each.id), declaration(each)]),
  );
}

export const outline = (files, request) => outlineOf(modelOf(files, request));
