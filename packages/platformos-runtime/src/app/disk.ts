// How an app's folder is listed and read.
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "@decant/core/node";

export function readText(folder: string, path: string): string {
  return decodeText(readFileSync(join(folder, path)), { name: path, normalizeNewlines: true });
}

/** Hidden entries are left out, and links are followed. */
export function entriesOf(folder: string, kind: "files" | "folders"): string[] {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => {
      const target = entry.isSymbolicLink() ? statSync(join(folder, entry.name), { throwIfNoEntry: false }) : entry;
      return !entry.name.startsWith(".") && (kind === "files" ? target?.isFile() : target?.isDirectory());
    })
    .map(({ name }) => name)
    .sort();
}

export function filesUnder(folder: string, ancestors: readonly string[] = []): string[] {
  if (!existsSync(folder)) return [];
  const real = realpathSync(folder);
  if (ancestors.includes(real)) return [];
  return [
    ...entriesOf(folder, "files"),
    ...entriesOf(folder, "folders").flatMap((name) =>
      filesUnder(join(folder, name), [...ancestors, real]).map((path) => `${name}/${path}`),
    ),
  ];
}
