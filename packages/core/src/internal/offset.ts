/** The offset of a line and column that count from 1. A line past the end stands for the last. */
export function offsetOf(text: string, line: number, column = 1): number {
  let start = 0;
  for (let passed = 1; passed < line && text.includes("\n", start); passed++) start = text.indexOf("\n", start) + 1;
  return Math.min(start + column - 1, text.length);
}
