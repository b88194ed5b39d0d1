import { LiquidError } from "@decant/core";
import type { Origin } from "./yaml.js";

/** An error at the start of a line that counts from 1, for parsers that give no offset. */
export function faultAt(file: Origin, line: number, reason: string, cause?: unknown): LiquidError {
  const offset = file.text.split("\n", line - 1).reduce((sum, each) => sum + each.length + 1, 0);
  return new LiquidError("invalid-data", reason, { source: file, offset: Math.min(offset, file.text.length), cause });
}
