import { createHash, randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { CacheStore } from "../cache/store.js";

/** One file of JSON for each key, named by the key's SHA-256. */
interface Entry {
  readonly format: 1;
  readonly key: string;
  /** Milliseconds since 1970, or null for never. */
  readonly expires: number | null;
  readonly text: string;
}

/** Keeps entries in a folder that processes can share. An expired file is removed when its key is next read. */
export function fileStore(folder: string): CacheStore {
  const pathOf = (key: string): string => join(folder, `${createHash("sha256").update(key).digest("hex")}.json`);
  return {
    get(key) {
      const entry = readEntry(pathOf(key));
      if (entry?.format !== 1 || entry.key !== key || typeof entry.text !== "string") return undefined;
      if (entry.expires === null || entry.expires > Date.now()) return entry.text;
      rmSync(pathOf(key), { force: true });
      return undefined;
    },

    set(key, text, seconds) {
      const entry: Entry = {
        format: 1,
        key,
        expires: seconds === undefined ? null : Date.now() + seconds * 1000,
        text,
      };
      // Renaming makes the entry appear whole to other processes.
      const draft = join(folder, `${randomUUID()}.tmp`);
      mkdirSync(folder, { recursive: true });
      try {
        writeFileSync(draft, JSON.stringify(entry));
        renameSync(draft, pathOf(key));
      } finally {
        rmSync(draft, { force: true });
      }
    },
  };
}

/** A file that is missing or damaged is a miss, and the next write mends it. */
function readEntry(path: string): Entry | undefined {
  try {
    return JSON.parse(readFileSync(path, "utf8")) as Entry;
  } catch (error) {
    if (error instanceof SyntaxError || (error as NodeJS.ErrnoException).code === "ENOENT") return undefined;
    throw error;
  }
}
