import { definePlugin, type Plugin } from "@decant/core";
import { standardFilters } from "@decant/standard-filters";
import { standardTags } from "@decant/standard-tags";

/** The flavor of Ruby Liquid: its tags and its filters. */
export function standard(): Plugin {
  return definePlugin({ name: "standard", plugins: [standardTags(), standardFilters()] });
}
