import { definePlugin, type FilterDefinition, type Plugin } from "@decant/core";

/** The function that gives a plugin of one filter. It is the same plugin each time, so using it twice is no conflict. */
export function single(filter: FilterDefinition): () => Plugin {
  const plugin = definePlugin({ name: filter.name, filters: [filter] });
  return () => plugin;
}
