import { Graph, uniqueNames } from "typeferry";

const scalars = { string: "String", number: "Float", integer: "Int", boolean: "Boolean" };
const isName = (name) => /^(?!__)[A-Za-z_]\w*$/.test(name);
const isNothing = (type) => type.kind === "primitive" && /^(null|undefined)$/.test(type.name);
const described = ({ description }) => (description ? `${JSON.stringify(description)} ` : "");

/** Interfaces and enums as GraphQL types. What GraphQL cannot say becomes a custom scalar. */
export const graphql = {
  name: "graphql",
  emit(model, { scalar = "Any" }) {
    const graph = new Graph(model);
    const names = uniqueNames(model);
    const nameOf = (id) => names.get(id).replace(/\W/g, "_");
    const diagnostics = [];

    const fieldsOf = ({ id, kind, typeParameters, wire }) =>
      kind === "interface" && !typeParameters && !wire
        ? graph.membersOf({ kind: "reference", id }).filter(({ kind }) => kind === "property")
        : [];
    const isEnum = ({ kind, members }) =>
      kind === "enum" && members.every(({ value }) => isName(value ?? ""));
    const isNamed = (declaration) => isEnum(declaration) || fieldsOf(declaration).length > 0;

    function typeOf(type, optional = false, depth = 0) {
      const all = graph.alternatives(type);
      const kinds = new Set(all.filter((each) => !isNothing(each)).map((each) => one(each, depth)));
      const name = kinds.size === 1 ? [...kinds][0] : scalar;
      return optional || all.some(isNothing) ? name : `${name}!`;
    }

    function one(type, depth) {
      if (type.kind === "primitive") return scalars[type.name] ?? scalar;
      if (type.kind === "literal") return scalars[typeof type.value];
      if (type.kind === "array" && depth < 8) return `[${typeOf(type.element, false, depth + 1)}]`;
      return type.kind === "reference" && isNamed(graph.get(type.id)) ? nameOf(type.id) : scalar;
    }

    function field(property) {
      const { name, type, optional, location } = property;
      if (isName(name)) return `  ${described(property)}${name}: ${typeOf(type, optional)}\n`;
      const message = `GraphQL cannot name "${name}", so it is left out.`;
      diagnostics.push({ severity: "warning", code: "graphql-name", message, location });
      return "";
    }

    const blocks = model.declarations.filter(isNamed).map((declaration) => {
      const [keyword, lines] = isEnum(declaration)
        ? ["enum", declaration.members.map(({ value }) => `  ${value}\n`)]
        : ["type", fieldsOf(declaration).map(field)];
      return `${described(declaration)}${keyword} ${nameOf(declaration.id)} {\n${lines.join("")}}\n`;
    });
    return { text: [`scalar ${scalar}\n`, ...blocks].join("\n"), diagnostics };
  },
};
