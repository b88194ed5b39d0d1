import { LiquidError } from "@decant/core";
import { offsetOf } from "@decant/core/internal";
import type { Origin } from "./yaml.js";

/** An error at the start of a line that counts from 1, for parsers that give no offset. */
export function faultAt(file: Origin, line: number, reason: string, cause?: unknown): LiquidError {
  return new LiquidError("invalid-data", reason, { source: file, offset: offsetOf(file.text, line), cause });
}
