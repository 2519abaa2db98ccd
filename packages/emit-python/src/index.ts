export { pydantic, python } from "./emitters.ts";
export type { PydanticOptions, PythonOptions, PythonVersion } from "./options.ts";
