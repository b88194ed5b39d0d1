import { readFileSync, realpathSync, type Stats, statSync } from "node:fs";
import { isAbsolute, join, normalize, relative, resolve, sep } from "node:path";
import { LiquidError, type Loader, type TemplateSource } from "@decant/core";
import { isWithin } from "@decant/core/internal/node";
import { type DecodeOptions, decodeText } from "@decant/core/node";

export interface FileLoaderOptions extends Omit<DecodeOptions, "name"> {
  /** Tried after the name, before the name on its own. */
  readonly extension?: string;
  /** Whether each render looks for changes to the files that it uses. Turn it off where they never change. */
  readonly reload?: boolean;
  /** Name templates in errors with their root in front. By default, no folder of the server is shown. */
  readonly showRoots?: boolean;
}

interface Found {
  readonly realPath: string;
  readonly name: string;
  readonly stats: Stats;
}

/** Serves the files under the roots, the first root first. No name or link leads out of them, and no name to a dotfile. */
export function fileLoader(roots: string | readonly string[], options: FileLoaderOptions = {}): Loader {
  const { extension = ".liquid", reload = true, showRoots = false } = options;
  const folders = [roots].flat().map((given) => ({ given, absolute: resolve(given) }));
  const suffixes = [...new Set([extension, extension.toUpperCase(), ""])];

  function find(name: string): Found | undefined {
    if (isAbsolute(name) || name.includes("\0") || normalize(name).split(sep).some(isHidden)) throw illegalName(name);
    for (const { given, absolute } of folders) {
      for (const suffix of suffixes) {
        const path = resolve(absolute, name + suffix);
        if (!isWithin(absolute, path)) throw illegalName(name);
        const stats = statIfPresent(path);
        if (!stats?.isFile()) continue;
        const realPath = realpathSync.native(path);
        if (
          !folders.some(
            (folder) => statIfPresent(folder.absolute) && isWithin(realpathSync.native(folder.absolute), realPath),
          )
        )
          throw illegalName(name);
        return {
          realPath,
          stats,
          name: join(showRoots ? given : "", relative(absolute, path)).replaceAll(sep, "/"),
        };
      }
    }
    return undefined;
  }

  return {
    load(name): TemplateSource | undefined {
      const found = find(name);
      if (!found) return undefined;
      const text = decodeText(read(found), { ...options, name: found.name });
      const isCurrent = (): boolean => isSameFile(found, find(name));
      return reload ? { text, name: found.name, isCurrent } : { text, name: found.name };
    },
  };
}

/** Files such as `.env` are not for templates, and `..` would tell them where the root is. */
function isHidden(segment: string): boolean {
  return segment.startsWith(".");
}

function read({ realPath, name }: Found): Uint8Array {
  try {
    return readFileSync(realPath);
  } catch (cause) {
    throw new LiquidError("host-error", `Cannot read '${name}' (${(cause as NodeJS.ErrnoException).code})`, { cause });
  }
}

/** A name that is too long, runs through a file or ends in a loop of links names no file either. */
function statIfPresent(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    if (["ENOTDIR", "ENAMETOOLONG", "ELOOP"].includes((error as NodeJS.ErrnoException).code ?? "")) return undefined;
    throw error;
  }
}

function isSameFile(before: Found, now: Found | undefined): boolean {
  const fields = ["ino", "size", "mtimeMs", "ctimeMs"] as const;
  return now?.realPath === before.realPath && fields.every((field) => now.stats[field] === before.stats[field]);
}

function illegalName(name: string): LiquidError {
  return new LiquidError("invalid-template-name", `Illegal template name '${name.slice(0, 200)}'`, {
    hint: "It must lead to a file inside the loader's roots, and no part of it may start with a dot.",
  });
}
