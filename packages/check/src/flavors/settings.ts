import type { Files } from "../project/files.js";

/** The text of the first of the files that exists. One that cannot be read is reported when it is checked. */
export function settingsText({ paths, read }: Files, ...candidates: string[]): string | undefined {
  const path = candidates.find((candidate) => paths.has(candidate));
  try {
    return path === undefined ? undefined : read(path);
  } catch {
    return undefined;
  }
}
