import typeferry from "unplugin-typeferry/rolldown";
import options from "./typeferry.config.js";

export default { input: "src/shop.ts", plugins: [typeferry(options)] };
