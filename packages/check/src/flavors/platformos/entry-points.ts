import { addToGroup } from "../../grouping.js";
import type { Project } from "../../project/project.js";
import type { SourceFile } from "../../project/source-file.js";
import { placeOf } from "./app.js";

/** Other projects use a module's public files, and modules find tests, hooks and consumers of events by their paths. */
const FOUND_BY_PATH = /modules\/[^/]+\/public\/|_test\.liquid$|\/hook_[^/]*$|\/lib\/(?:consumers|events)\//;

/** `themeFolders` are the `theme_search_paths` of the app's configuration. */
export function isEntryPoint(path: string, project: Project, themeFolders: readonly string[]): boolean {
  if (FOUND_BY_PATH.test(path)) return true;
  const name = placeOf(path)?.name ?? "";
  const spellings = themeFolders.flatMap((folder) => {
    const pattern = folder.replace(/\{\{.*?\}\}|\W/g, (part) => (part.length > 1 ? "[^/]+" : `\\${part}`));
    return name.replace(new RegExp(`^${pattern}/?`), "");
  });
  // Templates also name partials in front matter, and in data that they hand to a module.
  const mentions = project.derive(findMentions);
  return [name, ...spellings].some((each) => mentions.get(each)?.some((other) => other !== path));
}

/** The files in which each name stands between quotes. */
function findMentions(project: Project): Map<string, string[]> {
  const mentions = new Map<string, string[]>();
  for (const file of project.files("liquid")) {
    for (const name of file.derive(quotedNames)) addToGroup(mentions, name, file.path);
  }
  return mentions;
}

/** After a tag's name or `=`. After a key, only a path counts, since a single word is as likely to be any other text. */
function quotedNames({ text }: SourceFile): Set<string> {
  const matches = text.matchAll(/(?:render|include|_rc|=) *["']([\w./-]+)["']|: *["']([\w.-]+\/[\w./-]+)["']/g);
  return new Set(Array.from(matches, ([, name, path]) => (name ?? path) as string));
}
