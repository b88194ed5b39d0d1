const encoder = /* @__PURE__ */ new TextEncoder();

/** Escapes what the pattern matches as UTF-8. */
export function percentEncode(text: string, unsafe: RegExp): string {
  return text.replace(unsafe, (run) =>
    Array.from(encoder.encode(run), (byte) => `%${byte.toString(16).toUpperCase().padStart(2, "0")}`).join(""),
  );
}

/** As `decodeURIComponent`, but `undefined` for a broken escape or bytes that are not UTF-8. */
export function tryDecodeComponent(text: string): string | undefined {
  try {
    return decodeURIComponent(text);
  } catch {
    return undefined;
  }
}
