import type { Flavor } from "../flavor.js";

/** A flavor's code is loaded only for its own projects. */
export const FLAVORS: Readonly<Record<string, () => Promise<Flavor>>> = {
  standard: async () => (await import("./standard.js")).standardFlavor,
  extended: async () => (await import("./extended.js")).extendedFlavor,
  jekyll: async () => (await import("./jekyll/index.js")).jekyllFlavor,
  shopify: async () => (await import("./shopify/index.js")).shopifyFlavor,
  platformos: async () => (await import("./platformos/index.js")).platformosFlavor,
};
