import { library } from "../../tsdown.base.js";

export default [library, { ...library, entry: ["src/main.ts"], format: ["cjs"], dts: false }];
