import { once } from "node:events";
import { relative, resolve, sep } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { warn } from "../report.js";

/** An editor or `git checkout` makes many changes at once. */
const SETTLING = 60;

const UNWATCHED = new Set(["node_modules", "_site"]);

/** Calls back once for each burst of changes to the folder or to the other paths. */
export async function watchFolder(folder: string, others: readonly string[], onChange: () => void): Promise<FSWatcher> {
  const root = resolve(folder);
  const isIgnored = (name: string): boolean => UNWATCHED.has(name) || (name.startsWith(".") && name !== "..");
  const ignored = (path: string): boolean =>
    relative(root, path).split(sep).some(isIgnored) &&
    !others.some((other) => resolve(path).startsWith(resolve(other)));
  let timer: NodeJS.Timeout | undefined;
  const watcher = watch([root, ...others], { ignored, ignoreInitial: true, followSymlinks: false })
    .on("all", () => {
      clearTimeout(timer);
      timer = setTimeout(onChange, SETTLING);
    })
    .on("error", (error) => warn({ message: `Some changes may go unnoticed: ${(error as Error).message}` }));
  await once(watcher, "ready").catch(() => {});
  return watcher;
}
