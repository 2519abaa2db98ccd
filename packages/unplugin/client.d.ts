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

declare module "*?interfaces=python" {
  const source: string;
  export default source;
}

declare module "*?interfaces=pydantic" {
  const source: string;
  export default source;
}
