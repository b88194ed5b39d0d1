import type { Flavor } from "../flavor.js";

/** A flavor's code is loaded only for its own projects. */
export const FLAVORS: Readonly<Record<string, () => Promise<Flavor>>> = {
  standard: async () => (await import("./standard.js")).standardFlavor,
};
