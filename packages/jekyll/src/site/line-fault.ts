import { LiquidError } from "@decant/core";
import { lineStart } from "../values/line-start.js";
import type { Origin } from "./yaml.js";

/** An error at the start of a line that counts from 1, for parsers that give no offset. */
export function faultAt(file: Origin, line: number, reason: string, cause?: unknown): LiquidError {
  const offset = lineStart(file.text, line);
  return new LiquidError("invalid-data", reason, { source: file, offset: Math.min(offset, file.text.length), cause });
}
