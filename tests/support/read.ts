import { Reader } from "@typeferry/core";
import { afterAll } from "vitest";
import { project, repository } from "./project.ts";

const reader = new Reader(repository);
afterAll(() => reader.close());

function modelIn(result) {
  if (!result.model) throw new Error(JSON.stringify(result.diagnostics, null, 2));
  return result.model;
}

/** The model of a file on disk. */
export const modelOfFile = (file, request = {}) =>
  modelIn(reader.read({ inputs: [file], ...request }));

/** Reads `files`, a text or texts by path, with the first as the input. */
export function readSource(files, request = {}) {
  const texts = typeof files === "string" ? { "main.ts": files } : files;
  const own = new Reader(project(texts));
  try {
    return own.read({ inputs: Object.keys(texts).slice(0, 1), ...request });
  } finally {
    own.close();
  }
}

export const modelOf = (files, request) => modelIn(readSource(files, request));
