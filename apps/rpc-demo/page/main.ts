import api from "../protocol.ts?interfaces=openrpc";
import python from "../protocol.ts?interfaces=python";
import { highlight } from "./highlight.ts";

type Method = (typeof api.methods)[number];

/** The keywords of a schema that this page shows. */
interface Schema {
  $ref?: string;
  items?: Schema;
  examples?: unknown[];
}

function nameOf({ $ref = "", items }: Schema): string {
  return items ? `${nameOf(items)}[]` : $ref.replace("#/components/schemas/", "");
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

function card({ name, description = "", result, "x-params": params }: Method): HTMLFormElement {
  const template = find<HTMLTemplateElement>("#method").content;
  const form = find<HTMLFormElement>("form", document.importNode(template, true));
  const input = find<HTMLTextAreaElement>("textarea", form);
  const output = find("output", form);
  const [takes, gives] = [params, result?.schema ?? {}].map((each) => nameOf(each as Schema));
  const schemas = (api.components?.schemas ?? {}) as Record<string, Schema>;
  form.name = name;
  find("b", form).textContent = name;
  find("span", form).textContent = `(${takes}): ${gives}`;
  find("p", form).textContent = description;
  input.value = JSON.stringify(schemas[takes ?? ""]?.examples?.[0] ?? {});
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

find("#methods").replaceChildren(...api.methods.map(card));
find("#python").replaceChildren(...highlight(python));

import.meta.hot?.accept();
