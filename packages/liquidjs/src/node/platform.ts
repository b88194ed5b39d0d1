import { readFileSync, realpathSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, extname, join, relative, resolve, sep } from "node:path";
import { isWithin } from "@decant/core/internal/node";
import { decodeText } from "@decant/core/node";
import type { FS } from "../load/file-system.js";
import type { Platform } from "../platform.js";

/** Streams and hashes are loaded on first use, since most programs need neither. */
const load = (name: string): unknown => createRequire(join(process.cwd(), sep))(name);

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

function exists(path: string): boolean {
  return attempt(() => statSync(path, { throwIfNoEntry: false })?.isFile()) === true;
}

function read(path: string): string {
  return decodeText(readFileSync(path), { name: path });
}

/** No name or link leads out of the root, and no name to a file such as `.env`. */
function contains(root: string, path: string): boolean {
  if (
    !exists(path) ||
    relative(root, path)
      .split(sep)
      .some((part) => part.startsWith(".") && part !== "..")
  )
    return false;
  return attempt(() => isWithin(realpathSync.native(root), realpathSync.native(path))) === true;
}

/** Reading a small file takes less time than handing the read to another thread, so async renders read at once too. */
const fs: FS = {
  exists,
  existsSync: exists,
  readFile: read,
  readFileSync: read,
  contains,
  containsSync: contains,
  resolve: (folder, file, extension) => resolve(folder, extname(file) ? file : file + extension),
  fallback: (file) => attempt(() => createRequire(join(process.cwd(), sep)).resolve(file)),
  dirname,
  sep,
};

export const node: Platform = {
  fs,
  digest(text, key) {
    const { createHash, createHmac } = load("node:crypto") as typeof import("node:crypto");
    return (key === undefined ? createHash("sha256") : createHmac("sha256", key)).update(text).digest("hex");
  },
  nodeStream(stream, explain) {
    const { Readable } = load("node:stream") as typeof import("node:stream");
    async function* chunks(): AsyncGenerator<Uint8Array> {
      try {
        yield* stream;
      } catch (thrown) {
        throw explain(thrown);
      }
    }
    return Readable.from(chunks(), { objectMode: false });
  },
};
