import { createReadStream } from "node:fs";
import { realpath, stat } from "node:fs/promises";
import { join, relative, resolve, sep } from "node:path";
import { Readable } from "node:stream";
import { isWithin } from "@decant/core/internal/node";
import type { Asset, Assets } from "../assets.js";

/** Neither a hidden file nor the source of a template is for visitors. `.well-known` is. */
function isPublic(path: string, separator: string): boolean {
  const isHidden = (name: string): boolean => name.startsWith(".") && name !== ".well-known";
  return !path.split(separator).some(isHidden) && !/\.liquid[. ]*$/i.test(path);
}

/** Serves the files under the folder, with `index.html` for a path that ends in a slash. No path or link leads out of it. */
export function folderAssets(folder: string): Assets {
  const root = resolve(folder);
  return async (path) => {
    if (!isPublic(path, "/")) return undefined;
    const name = path.endsWith("/") ? `${path}index.html` : path;
    const [realRoot, file] = await Promise.all([root, join(root, name)].map((each) => realpath(each).catch(() => "")));
    const isInside =
      realRoot && file && file !== realRoot && isWithin(realRoot, file) && isPublic(relative(realRoot, file), sep);
    const asset = isInside ? await fileAsset(file) : undefined;
    return asset && { ...asset, name };
  };
}

/** One file as an asset, if it is there. */
export async function fileAsset(file: string): Promise<Asset | undefined> {
  const stats = await stat(file).catch(() => undefined);
  if (!stats?.isFile()) return undefined;
  return {
    size: stats.size,
    modified: stats.mtime,
    read: (start, end) => Readable.toWeb(createReadStream(file, { start, end: end - 1 })) as ReadableStream<Uint8Array>,
  };
}
