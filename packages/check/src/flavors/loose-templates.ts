import type { Conventions } from "../flavor.js";
import { partialSearch } from "./partial-search.js";

/**
 * Lets a platform's flavor check a few templates that are not laid out as the platform wants: all if
 * none is in its place, and those at the top of the folder if only partials are.
 */
export function withLooseTemplates(paths: ReadonlySet<string>, conventions: Conventions): Conventions {
  const placed = [...paths].filter((path) => conventions.typeOf(path) === "liquid");
  if (placed.some((path) => conventions.partialName(path) === undefined)) return conventions;
  const isLoose = (path: string): boolean => path.endsWith(".liquid") && (placed.length === 0 || !path.includes("/"));
  const search = partialSearch(paths);
  return {
    ...conventions,
    typeOf: (path, text) => (isLoose(path) ? "liquid" : conventions.typeOf(path, text)),
    partialPaths(name, tag, from) {
      const own = conventions.partialPaths(name, tag, from);
      return own && isLoose(from.path) ? [...own, ...search(name, from.path)] : own;
    },
  };
}
