import {
  copyFileSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  statSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, posix } from "node:path";
import { LiquidError } from "@decant/core";
import { listIn } from "../values/settings.js";
import type { SiteFile } from "./outputs.js";
import type { Site } from "./site.js";

/** Writes all the files into a hidden folder in the destination, and only then moves them into place. */
export function writeSite(outputs: ReadonlyMap<string, SiteFile>, site: Site): void {
  const { destination } = site;
  let work: string | undefined;
  try {
    mkdirSync(destination, { recursive: true });
    work = mkdtempSync(join(destination, ".decant-"));
    mkdirSync(join(work, "new"));
    stage(outputs, join(work, "new"), site);
    swap(destination, work, listIn(site.config, "keep_files").map(String));
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    throw code ? new LiquidError("host-error", `Cannot write the site: ${message}`, { cause }) : cause;
  } finally {
    if (work) rmSync(work, { recursive: true, force: true });
  }
}

function stage(outputs: ReadonlyMap<string, SiteFile>, root: string, site: Site): void {
  const folders = new Set<string>();
  let done = 0;
  for (const [path, file] of outputs) {
    const target = join(root, path);
    if (folders.size < folders.add(dirname(target)).size) mkdirSync(dirname(target), { recursive: true });
    if ("text" in file) writeFileSync(target, file.text);
    else {
      const { atime, mtime } = statSync(file.copyOf);
      copyFileSync(file.copyOf, target);
      utimesSync(target, atime, mtime);
    }
    site.options.onProgress?.("writing", ++done, outputs.size);
  }
}

/** What starts with one of the kept paths stays, unless a new file takes its place. No link is followed. */
function swap(destination: string, work: string, kept: readonly string[]): void {
  let discarded = 0;
  const replace = (folder: string): void => {
    const staged = join(work, "new", folder);
    const incoming = new Set(existsSync(staged) ? readdirSync(staged) : []);
    for (const name of new Set([...readdirSync(join(destination, folder)), ...incoming])) {
      const path = posix.join(folder, name);
      const [target, fresh] = [join(destination, path), join(staged, name)];
      const old = lstatSync(target, { throwIfNoEntry: false });
      const isKept = kept.some((prefix) => path.startsWith(prefix));
      if (target === work || (isKept && !incoming.has(name))) continue;
      const holdsKept = isKept || kept.some((prefix) => prefix.startsWith(`${path}/`));
      if (holdsKept && old?.isDirectory() && (!incoming.has(name) || lstatSync(fresh).isDirectory())) replace(path);
      else {
        if (old) renameSync(target, join(work, `old-${discarded++}`));
        if (incoming.has(name)) renameSync(fresh, target);
      }
    }
  };
  replace("");
}
