import declarations from "../protocol.ts?interfaces";
import python from "../protocol.ts?interfaces=python";
import { highlight } from "./highlight.ts";

interface Method {
  description?: string;
  parameters: { params?: { type: string[] } };
  type: string[];
}

function find<Found extends Element>(selector: string, within: ParentNode = document): Found {
  return within.querySelector(selector) as Found;
}

async function send(method: string, text: string): Promise<unknown> {
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method, params: JSON.parse(text) });
  const headers = { "content-type": "application/json" };
  const { result, error } = await (await fetch("/rpc", { method: "POST", headers, body })).json();
  if (error) throw new Error(error.message);
  return result;
}

function card(name: string, { description = "", parameters, type }: Method): HTMLFormElement {
  const template = find<HTMLTemplateElement>("#method").content;
  const form = find<HTMLFormElement>("form", document.importNode(template, true));
  const input = find<HTMLTextAreaElement>("textarea", form);
  const output = find("output", form);
  const [params = ""] = parameters.params?.type ?? [];
  form.name = name;
  find("b", form).textContent = name;
  find("span", form).textContent = `(${params}): ${[type].flat().join(" | ")}`;
  find("p", form).textContent = description;
  input.value = JSON.stringify(declarations[params]?.examples?.[0] ?? {});
  form.onsubmit = async (event) => {
    event.preventDefault();
    try {
      output.textContent = JSON.stringify(await send(name, input.value), null, 2);
      output.className = "";
    } catch (error) {
      output.textContent = (error as Error).message;
      output.className = "failed";
    }
  };
  return form;
}

const methods = Object.entries<Method>(declarations.Methods).filter(([, each]) => each.parameters);
find("#methods").replaceChildren(...methods.map(([name, method]) => card(name, method)));
find("#python").replaceChildren(...highlight(python));

import.meta.hot?.accept();
