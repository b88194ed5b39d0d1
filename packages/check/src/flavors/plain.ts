// A project that no platform lays out. Its host chooses the loader's roots and the variables.

import { environment, type Plugin } from "@decant/core";
import type { Conventions } from "../flavor.js";
import { addToGroup } from "../grouping.js";
import type { Files } from "../project/files.js";
import { folderOf, joined } from "./paths.js";

const PARTIAL = /(?:^|\/)_?(?:partials|snippets|includes)\/(.+)\.liquid$/;

export function plainConventions({ paths }: Files, plugin: Plugin): Conventions {
  const byFileName = new Map<string, string[]>();
  for (const path of paths) addToGroup(byFileName, fileNameOf(path), path);
  const endingIn = (tail: string): string[] =>
    byFileName.get(fileNameOf(tail))?.filter((path) => path.endsWith(`/${tail}`)) ?? [];
  const partialName = (path: string): string | undefined => PARTIAL.exec(path)?.[1];

  return {
    environment: environment().use(plugin),
    typeOf: (path) => (path.endsWith(".liquid") ? "liquid" : undefined),
    partialName,
    /** Any folder may be a root. The template's own comes first, then the project's. */
    partialPaths(name, _tag, from) {
      const spellings = [`${name}.liquid`, name, `${name}.html`, name.replace(/[^/]*$/, "_$&.liquid")];
      const near = [folderOf(from.path), ""].flatMap((root) => spellings.map((each) => joined(root, each)));
      return [...new Set([...near, ...spellings.flatMap((each) => endingIn(joined(each)))])];
    },
    globals: () => undefined,
    namesFor: () =>
      [...paths].filter((path) => path.endsWith(".liquid")).map((path) => partialName(path) ?? path.slice(0, -7)),
  };
}

function fileNameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}
