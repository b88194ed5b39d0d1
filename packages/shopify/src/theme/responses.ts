export function textResponse(body: string | Uint8Array<ArrayBuffer>, type: string, status = 200): Response {
  const charset = typeof body === "string" ? "; charset=utf-8" : "";
  return new Response(typeof body === "string" ? encoded(body) : body, {
    status,
    headers: { "content-type": type + charset, "cache-control": "no-store", "x-content-type-options": "nosniff" },
  });
}

/** In one pass. `Response` takes three, which is a tenth of the time of a page. */
function encoded(text: string): Uint8Array<ArrayBuffer> {
  const room = Buffer.allocUnsafe(3 * text.length);
  return room.subarray(0, room.write(text));
}

export function jsonResponse(value: unknown, status = 200): Response {
  return textResponse(JSON.stringify(value), "application/json", status);
}

export function redirect(location: string): Response {
  return new Response(null, { status: 302, headers: { location } });
}

/** The path, query and fragment of an address that a visitor gave, if it is one of this shop. */
export function localUrl(given: unknown, base: URL): string | undefined {
  if (typeof given !== "string" || given === "" || !URL.canParse(given, base.href)) return undefined;
  const { origin, pathname, search, hash } = new URL(given, base.origin);
  // Two slashes at the start would name another host.
  return origin === base.origin ? pathname.replace(/^\/+/, "/") + search + hash : undefined;
}
