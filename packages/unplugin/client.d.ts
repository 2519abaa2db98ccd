// Each declaration is a named export, and only a module without a body can have any name.
declare module "*?interfaces";

declare module "*?interfaces=json";

declare module "*?interfaces=model" {
  const model: import("@typeferry/model").Model;
  export default model;
}

declare module "*?interfaces=schema" {
  const schema: { [keyword: string]: import("@typeferry/model").JsonValue };
  export default schema;
}

declare module "*?interfaces=openrpc" {
  type Schema = boolean | { [keyword: string]: import("@typeferry/model").JsonValue };
  interface Described {
    name: string;
    description?: string;
    deprecated?: true;
  }
  const document: {
    openrpc: string;
    info: { title: string; description?: string; version: string };
    methods: (Described & {
      paramStructure: "by-name" | "by-position";
      params: (Described & { required?: true; "x-rest"?: true; schema: Schema })[];
      result?: { name: string; schema: Schema };
      "x-params": Schema;
      "x-trpc"?: "query" | "mutation";
    })[];
    components?: { schemas: { [name: string]: Schema } };
  };
  export default document;
}

declare module "*?interfaces=python" {
  const source: string;
  export default source;
}

declare module "*?interfaces=pydantic" {
  const source: string;
  export default source;
}
