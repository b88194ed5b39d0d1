import { Liquid, type LiquidOptions } from "../node/index.js";

/** What the plugin uses of the configuration object of Eleventy 3. */
interface EleventyConfig {
  readonly directories: { readonly input: string; readonly includes: string };
  readonly liquid: { readonly options: LiquidOptions };
  readonly libraryOverrides: { readonly liquid?: unknown };
  readonly plugins: { push(entry: object): unknown };
  versionCheck(range: string): void;
  setLibrary(language: string, library: unknown): void;
}

/** Makes Decant the Liquid engine of an Eleventy site. Its options add to those of `setLiquidOptions`. */
export default function decant(config: EleventyConfig, options: LiquidOptions = {}): void {
  config.versionCheck(">=3.0.0");
  // It goes to the end of the line, since any plugin after this one may still set options.
  config.plugins.push({ plugin: install, options });
}

// A CommonJS configuration gets the function itself from `require`.
export { decant as "module.exports" };

function install(config: EleventyConfig, options: LiquidOptions): void {
  if (config.libraryOverrides.liquid) {
    throw new Error(
      "This site sets a Liquid library of its own. Import its Liquid class from '@decant/liquidjs', and leave this plugin out",
    );
  }
  const { includes, input } = config.directories;
  const defaults: LiquidOptions = { root: [includes, input], extname: ".liquid", strictFilters: true };
  config.setLibrary("liquid", new Liquid({ ...defaults, ...config.liquid.options, ...options }));
}
