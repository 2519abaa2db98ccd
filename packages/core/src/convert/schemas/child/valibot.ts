import type { JsonSchema } from "../json-schema.ts";
import type { Converter, Foreign } from "./tools.ts";

/**
 * Valibot's JSON Schema. Its converter skips parts of a pipe, lets one action overwrite another, and
 * knows no fallbacks, so it is given a copy of the schema in which each pipe is spelt out.
 */
export const convertValibot: Converter = async (root, side, tools, load) => {
  const { target, note, bypass, isPlain, admit } = tools;
  const { toJsonSchema } = await load("@valibot/to-json-schema").catch(() => {
    throw new Error("Valibot needs the package @valibot/to-json-schema");
  });
  const bare = (type: string): Foreign => ({ kind: "schema", type });
  const allOf = (...options: Foreign[]): Foreign => ({ ...bare("intersect"), options });
  /** An action of our own, which edits the JSON Schema that its pipe has come to. */
  const edit = (apply: (json: JsonSchema) => unknown): Foreign => ({ kind: "edit", apply });
  const pipe = (...items: Foreign[]): Foreign => ({ ...items[0], pipe: items });
  const add = (part: JsonSchema): Foreign =>
    edit((json) => Object.assign(json, { allOf: [...(json.allOf ?? []), part] }));

  const prepareAction = (action: Foreign): Foreign => {
    const { kind, type, requirement } = action;
    if (kind !== "validation") {
      const description = action.description ?? action.metadata?.description;
      return edit(
        (json) => typeof description === "string" && Object.assign(json, { description }),
      );
    }
    if (type === "multiple_of") return add({ multipleOf: Number(requirement) });
    if (isPlain(requirement)) return add({ pattern: requirement.source });
    if (!/^(?:starts_with|ends_with|includes)$/.test(type)) return action;
    const literal = `${requirement}`.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
    const pattern = `${type === "starts_with" ? "^" : ""}${literal}${type === "ends_with" ? "$" : ""}`;
    return edit((json) =>
      json.type === "string" ? add({ pattern }).apply(json) : note(json, type),
    );
  };

  const isRewrite = ({ kind, type }: Foreign): boolean =>
    kind === "transformation" && !/^(?:brand|flavor|readonly)$/.test(type);
  /** A pipe has the keys of its first schema too. */
  const hasFallback = (schema: Foreign): boolean => schema.fallback !== schema.pipe?.[0].fallback;
  const flatten = (items: Foreign[]): Foreign[] =>
    items.flatMap((item) => (item.pipe && !hasFallback(item) ? flatten(item.pipe) : item));

  /** Items that all see the same value. `start` says what that is, where the first does not. */
  const prepareStage = (items: Foreign[], start: string): Foreign => {
    const parts: Foreign[][] = items[0]?.kind === "schema" ? [] : [[bare(start)]];
    for (const item of items) {
      if (item.kind === "schema") parts.push([prepare(item)]);
      else parts.at(-1)?.push(prepareAction(item));
    }
    const pipes = parts.map((part) => pipe(...part));
    return pipes.length === 1 ? pipes[0] : allOf(...pipes);
  };

  const preparePipe = (items: Foreign[]): Foreign => {
    const stages: { start: string; items: Foreign[] }[] = [{ start: "unknown", items: [] }];
    let last: Foreign;
    for (const [at, item] of items.entries()) {
      if (isRewrite(item)) {
        const isText = /^(?:trim|to_\w+_case$|normalize|to_string)/.test(item.type);
        const isNumber =
          /value$/.test(items[at + 1]?.type) && typeof items[at + 1].requirement === "number";
        stages.push({ start: isText ? "string" : isNumber ? "number" : "unknown", items: [] });
        last = undefined;
        continue;
      }
      if (item.kind === "schema") {
        // An object may drop keys or fill them in, so the next schema sees another value.
        const keepsValue = !last || /^(?:string|number|unknown|any)$/.test(last.type);
        if (!keepsValue || (last && hasFallback(last)) || (at > 0 && hasFallback(item)))
          stages.push({ start: "unknown", items: [] });
        last = item;
      }
      stages.at(-1)?.items.push(item);
    }
    const prepared = stages.map((stage) => prepareStage(stage.items, stage.start));
    const [own] = prepared.splice(side === "input" ? 0 : -1, 1);
    if (prepared.length === 0) return own;
    return pipe(
      allOf(own, ...prepared),
      edit((json) => {
        const [kept, ...bypassed] = json.allOf as JsonSchema[];
        const description = bypassed.findLast((each) => each.description)?.description;
        delete json.allOf;
        Object.assign(json, description && { description }, kept, { bypassed, opaque: true });
        if (items.some(({ type }) => /^(?:raw_transform|parse_)/.test(type)))
          note(json, "transform");
      }),
    );
  };

  const copies = new Map<unknown, Foreign>();
  const prepare = (schema: Foreign): Foreign => {
    if (!copies.has(schema)) copies.set(schema, copy(schema));
    return copies.get(schema);
  };
  const getters = new Map<unknown, () => Foreign>();
  const copy = (schema: Foreign): Foreign => {
    const { pipe: items, fallback, ...own } = schema;
    const result = items ? preparePipe(flatten(items)) : own;
    for (const key of items ? [] : ["item", "rest", "key", "value", "wrapped"])
      if (own[key]?.kind === "schema") own[key] = prepare(own[key]);
    for (const key of items ? [] : ["items", "options"])
      own[key] &&= own[key].map((each: Foreign) =>
        each?.kind === "schema" ? prepare(each) : each,
      );
    own.entries &&= Object.fromEntries(
      Object.entries(own.entries).map(([key, each]) => [key, prepare(each)]),
    );
    if (own.type === "lazy") {
      // The converter ends a recursion where it meets a getter again.
      if (!getters.has(schema.getter)) getters.set(schema.getter, () => prepare(schema.getter()));
      own.getter = getters.get(schema.getter);
    }
    if (!items && own.type.startsWith("non_")) return own.wrapped;
    if (!hasFallback(schema)) return result;
    // The schema's own `~run` never fails, so its pipe is run. Parts inside may have checks too.
    const isOutput = (value: unknown): boolean =>
      (typeof value !== "object" || (Array.isArray(value) && value.length === 0)) &&
      !(items ?? []).reduce(
        (dataset: Foreign, item: Foreign) => item["~run"]?.(dataset, {}) ?? dataset,
        { value },
      ).issues &&
      (items !== undefined ||
        !(own.wrapped || own.options || own.getter) ||
        own.type === "picklist");
    const make = typeof fallback === "function" ? fallback : () => fallback;
    return pipe(
      result,
      edit((json) => (side === "input" ? bypass(json) : admit(json, make, isOutput))),
    );
  };

  const convert = (schema: Foreign): JsonSchema => toJsonSchema(schema, config);
  const config = {
    target,
    errorMode: "ignore",
    overrideAction({ valibotAction: action, jsonSchema, errors }: Foreign): undefined {
      const { kind, type, requirement } = action;
      if (kind === "edit") action.apply(jsonSchema);
      else if (
        errors ||
        requirement instanceof RegExp ||
        (jsonSchema.type === "string" && typeof requirement === "function")
      ) {
        note(jsonSchema, type);
        // It is written without its flags.
        if (jsonSchema.pattern === requirement?.source) delete jsonSchema.pattern;
      }
    },
    overrideSchema({
      valibotSchema: { type, key, value },
      jsonSchema,
      errors,
    }: Foreign): undefined {
      if (!errors || type === "record" || /^(?:literal|enum|picklist)$/.test(type)) return;
      if (type === "custom") note(Object.assign(jsonSchema, { opaque: true }), type);
      else jsonSchema.type = type === "bigint" ? "number" : type;
      if (value) jsonSchema.bypassed = [key, value].filter(Boolean).map(convert);
    },
  };
  return convert(prepare(root));
};
