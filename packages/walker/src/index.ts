// With no other export, `require()` gives the class itself, and so do its types.
export { Walker as default } from "@typeferry/legacy";
