/** The offset of a line that counts from 1. */
export function lineStart(text: string, line: number): number {
  return text.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, 0);
}
