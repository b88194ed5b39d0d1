import {
  closeSync,
  type Dirent,
  existsSync,
  opendirSync,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { LiquidError } from "@decant/core";
import { isWithin } from "@decant/core/internal/node";
import { decodeText } from "@decant/core/node";
import { compareText } from "@decant/core/values";
import type { Site } from "./site.js";
import type { Origin } from "./yaml.js";

export interface Entry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** With its links resolved, as far as the path exists. */
export function realPath(path: string): string {
  if (existsSync(path)) return realpathSync.native(path);
  return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
}

/** Every read of a build. No link leads out of the site and its theme. */
export class Files {
  readonly #site: Site;
  readonly #roots: readonly string[];

  constructor(site: Site) {
    this.#site = site;
    this.#roots = [site.source, ...(site.theme ? [site.theme.root] : [])];
  }

  /** The path from the site's or the theme's root, for messages. */
  nameOf(path: string): string {
    const { source, theme } = this.#site;
    if (isWithin(source, path) || !theme) return relative(source, path).replaceAll(sep, "/");
    return `<theme>/${relative(theme.root, path).replaceAll(sep, "/")}`;
  }

  kindOf(path: string): "file" | "folder" | undefined {
    let real: string;
    try {
      real = realpathSync.native(path);
    } catch {
      return undefined;
    }
    if (this.#roots.some((root) => isWithin(root, real))) {
      const stats = statSync(real);
      return stats.isDirectory() ? "folder" : stats.isFile() ? "file" : undefined;
    }
    this.#site.warn(`${this.nameOf(path)} is left out, since it links to a place outside the site`);
    return undefined;
  }

  /** In the order of the file system, as Jekyll lists them. It decides between pages of the same name. */
  list(folder: string, isWanted: (name: string) => boolean = () => true): Entry[] {
    if (this.kindOf(folder) !== "folder") return [];
    const entries: Entry[] = [];
    const listing = this.#attempt(folder, () => opendirSync(folder));
    try {
      for (let entry = listing.readSync(); entry; entry = listing.readSync()) {
        const kind = isWanted(entry.name) && this.#kindOfEntry(entry, folder);
        if (kind) entries.push({ name: entry.name, isFolder: kind === "folder" });
      }
    } finally {
      listing.closeSync();
    }
    return entries;
  }

  /** The paths of all the files under the folder, from it, in order. */
  tree(folder: string, isWanted?: (name: string) => boolean): string[] {
    return this.list(folder, isWanted)
      .sort((left, right) => compareText(left.name, right.name))
      .flatMap(({ name, isFolder }) =>
        isFolder ? this.tree(join(folder, name), isWanted).map((path) => `${name}/${path}`) : name,
      );
  }

  /** The path must have come from a listing, or have passed `kindOf`. */
  read(path: string): Origin {
    const name = this.nameOf(path);
    const encoding = this.#site.setting("encoding").replace(/^(?:bom\|)?utf-?8$/i, "") || undefined;
    const bytes = this.#attempt(path, () => readFileSync(path));
    return { name, text: decodeText(bytes, { name, encoding, normalizeNewlines: true }) };
  }

  hasFrontMatter(path: string): boolean {
    const head = Buffer.alloc(128);
    const file = this.#attempt(path, () => openSync(path, "r"));
    try {
      // Without its zeros and its mark, the first line is the same in every encoding.
      const text = head.toString("latin1", 0, readSync(file, head)).replaceAll("\0", "");
      return /^(?:\xEF\xBB\xBF|\xFF\xFE|\xFE\xFF)*---[ \t]*[\r\n]/.test(text);
    } finally {
      closeSync(file);
    }
  }

  #kindOfEntry(entry: Dirent, folder: string): "file" | "folder" | undefined {
    if (!entry.isSymbolicLink()) return entry.isDirectory() ? "folder" : entry.isFile() ? "file" : undefined;
    const path = join(folder, entry.name);
    const kind = this.kindOf(path);
    return kind === "folder" && this.#leadsBack(path) ? undefined : kind;
  }

  /** Whether the link leads to a folder that the way to it went through. */
  #leadsBack(link: string): boolean {
    const target = realpathSync.native(link);
    for (let path = join(link, ".."); this.#roots.some((root) => isWithin(root, path)); path = join(path, "..")) {
      if (isWithin(target, realpathSync.native(path))) return true;
      if (path === join(path, "..")) break;
    }
    return false;
  }

  #attempt<T>(path: string, work: () => T): T {
    try {
      return work();
    } catch (cause) {
      const { code } = cause as NodeJS.ErrnoException;
      throw new LiquidError("host-error", `Cannot read ${this.nameOf(path)} (${code})`, { cause });
    }
  }
}
