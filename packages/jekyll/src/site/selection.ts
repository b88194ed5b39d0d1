import { posix } from "node:path";
import { listIn, type Settings } from "../values/settings.js";
import { globSource } from "./glob.js";

/** Whether a build takes an entry of a folder. Both are relative paths, the folder's from the source. */
export type Selection = (entry: string, folder: string) => boolean;

/** Applies `include` and `exclude`, and leaves out what starts with `.`, `_`, `#` or `~`. */
export function selection(config: Settings): Selection {
  const included = listIn(config, "include").filter((pattern) => typeof pattern === "string");
  const excluded = listIn(config, "exclude").filter((pattern) => typeof pattern === "string");
  const isIncluded = matcher(included);
  const isExcluded = matcher(excluded.filter((pattern) => !included.includes(pattern)));
  return (entry, folder) => {
    const name = posix.basename(entry);
    if (entry.endsWith(".")) return false;
    if (isIncluded(entry) || isIncluded(name)) return true;
    return !isExcluded(posix.join(folder, entry)) && !/^[._#~]/.test(entry) && !/^[._#~]|~$/.test(name);
  };
}

/** As in Jekyll, a pattern also matches every path that starts with it. */
function matcher(given: readonly string[]): (path: string) => boolean {
  const patterns = given.map((pattern) => pattern.replace(/^\/+/, ""));
  const globs = new RegExp(`^(?:${patterns.map((pattern) => globSource(pattern, "paths")).join("|")})$`, "s");
  return (path) => globs.test(path) || patterns.some((pattern) => `${path}/`.startsWith(pattern));
}
