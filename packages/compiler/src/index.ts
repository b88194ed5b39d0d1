export {
  type CompiledLoaderOptions,
  type CompiledTemplate,
  compiledLoader,
  compileModule,
} from "./ahead-of-time.js";
export { type CompilerOptions, compiler } from "./plugin.js";
