import type { LiquidError } from "@decant/core";

/** A project's files. Paths start at its root, and have forward slashes. */
export interface Files {
  readonly paths: ReadonlySet<string>;
  /** The text of one of the paths. It throws if the file cannot be read. */
  read(path: string): string;
}

/** What `read` throws for bytes that are no text. The flavor may still see that it would only copy the file. */
export class UndecodableFile extends Error {
  constructor(
    override readonly cause: LiquidError,
    readonly approximation: string,
  ) {
    super(cause.message);
  }
}

export function memoryFiles(texts: Readonly<Record<string, string>>): Files {
  return { paths: new Set(Object.keys(texts)), read: (path) => texts[path] ?? "" };
}
