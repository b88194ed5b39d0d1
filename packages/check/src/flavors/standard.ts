import { environment } from "@decant/core";
import { standard } from "@decant/liquid";
import type { Flavor } from "../flavor.js";

export const standardFlavor: Flavor = {
  name: "standard",
  open: () => ({
    environment: environment().use(standard()),
    typeOf: (path) => (path.endsWith(".liquid") ? "liquid" : undefined),
    partialName: () => undefined,
    partialPaths: (name) => [name, `${name}.liquid`],
    globals: () => undefined,
  }),
};
