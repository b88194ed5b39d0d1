import type { Context } from "@decant/core";
import { fromBytes, fromLatin1, latin1, toBytes } from "../encoding/bytes.js";

/** Writes each byte that the pattern finds by its code. */
export function percentEncoded(text: string, escaped: RegExp, context: Context): string {
  return latin1(toBytes(text, context)).replace(
    escaped,
    (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase().padStart(2, "0")}`,
  );
}

export function percentDecoded(text: string, context: Context): string {
  const bytes = latin1(toBytes(text, context)).replace(/%([\da-f]{2})/gi, (_, code: string) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
  return fromBytes(fromLatin1(bytes), context);
}
