export { type CompiledTemplate, compiledLoader, compiler } from "@decant/compiler";
export * from "@decant/core";
export { standard } from "./standard.js";
