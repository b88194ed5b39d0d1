/** A project's files. Paths start at its root, and have forward slashes. */
export interface Files {
  readonly paths: ReadonlySet<string>;
  /** The text of one of the paths. It throws if the file cannot be read. */
  read(path: string): string;
}

export function memoryFiles(texts: Readonly<Record<string, string>>): Files {
  return { paths: new Set(Object.keys(texts)), read: (path) => texts[path] ?? "" };
}
