import { addToGroup } from "../grouping.js";
import { fileNameOf, folderOf, joined } from "./paths.js";

/** The paths that a name can stand for where any folder may be a root. The template's own comes first, then the project's. */
export function partialSearch(paths: Iterable<string>): (name: string, from: string) => string[] {
  const byFileName = new Map<string, string[]>();
  for (const path of paths) addToGroup(byFileName, fileNameOf(path), path);
  const endingIn = (tail: string): string[] =>
    byFileName.get(fileNameOf(tail))?.filter((path) => path.endsWith(`/${tail}`)) ?? [];

  return (name, from) => {
    const spellings = [`${name}.liquid`, name, `${name}.html`, name.replace(/[^/]*$/, "_$&.liquid")];
    const near = [folderOf(from), ""].flatMap((root) => spellings.map((each) => joined(root, each)));
    return [...new Set([...near, ...spellings.flatMap((each) => endingIn(joined(each)))])];
  };
}
