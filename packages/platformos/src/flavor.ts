import { definePlugin, type Plugin } from "@decant/core";
import { memoryStore } from "@decant/extra-syntax";
import { standardFilters } from "@decant/standard-filters";
import { standardTags } from "@decant/standard-tags";
import { FILTERS } from "./filters/index.js";
import type { Host } from "./host/host.js";
import { hostGlobals } from "./host/host-of.js";

/**
 * The Liquid of platformOS. The parts of the host given here serve every render. Those of one
 * request, such as its session, go in the render's register `platformos`.
 */
export function platformos(host: Partial<Host> = {}): Plugin {
  return definePlugin({
    name: "platformos",
    plugins: [standardTags(), standardFilters()],
    options: { autoEscape: true, globals: hostGlobals({ cache: memoryStore(), ...host }) },
    filters: FILTERS,
  });
}
