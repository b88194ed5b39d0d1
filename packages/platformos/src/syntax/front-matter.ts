const OPENING = /^\s*---[ \t]*\r?\n/;

/** The YAML between two lines of `---` at the start of a file, and the offset at which the template begins. */
export function frontMatter(source: string): { readonly yaml: string; readonly end: number } | undefined {
  const start = OPENING.exec(source)?.[0].length;
  if (start === undefined) return undefined;
  const closing = /^---[ \t]*(?:\r?\n|$)/gm;
  closing.lastIndex = start;
  const match = closing.exec(source);
  return match ? { yaml: source.slice(start, match.index), end: closing.lastIndex } : undefined;
}
