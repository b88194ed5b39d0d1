import type { MaybePromise } from "@decant/core";
import { contentTypeOf } from "./content-type.js";
import { HttpError } from "./http-error.js";

/** A static file. */
export interface Asset {
  /** In bytes. */
  readonly size: number;
  readonly modified: Date;
  /** The name whose extension gives the type, if that is not the path that was asked for. */
  readonly name?: string;
  /** The bytes from `start` up to but not including `end`. */
  read(start: number, end: number): ReadableStream<Uint8Array> | Uint8Array<ArrayBuffer>;
}

/** Finds the file for a decoded path, which starts with a slash. */
export type Assets = (path: string) => MaybePromise<Asset | undefined>;

export function assetResponse(asset: Asset, path: string, request: Request, cacheControl: string): Response {
  const { size, modified } = asset;
  const etag = `"${size.toString(36)}-${modified.getTime().toString(36)}"`;
  const headers = new Headers({ etag, "last-modified": modified.toUTCString(), "cache-control": cacheControl });
  if (isFresh(request.headers, etag, modified)) return new Response(null, { status: 304, headers });

  const isSame = [null, etag, modified.toUTCString()].includes(request.headers.get("if-range"));
  const range = isSame ? rangeOf(request.headers.get("range"), size) : undefined;
  const [start, end] = range ?? [0, size];
  if (range) headers.set("content-range", `bytes ${start}-${end - 1}/${size}`);
  headers.set("content-type", contentTypeOf(asset.name ?? path) ?? "application/octet-stream");
  headers.set("content-length", String(end - start));
  headers.set("accept-ranges", "bytes");
  headers.set("x-content-type-options", "nosniff");
  const body = request.method === "HEAD" || start === end ? null : asset.read(start, end);
  return new Response(body, { status: range ? 206 : 200, headers });
}

function isFresh(headers: Headers, etag: string, modified: Date): boolean {
  const tags = headers.get("if-none-match");
  if (tags !== null) return tags.split(",").some((tag) => ["*", etag, `W/${etag}`].includes(tag.trim()));
  return Date.parse(headers.get("if-modified-since") ?? "") >= Math.floor(modified.getTime() / 1000) * 1000;
}

/** One range of bytes. Several, or a faulty one, mean the whole file. */
function rangeOf(header: string | null, size: number): readonly [start: number, end: number] | undefined {
  const [, first = "", last = ""] = /^bytes=(\d*)-(\d*)$/.exec(header ?? "") ?? [];
  if (first + last === "" || (last !== "" && Number(first) > Number(last))) return undefined;
  const start = first === "" ? Math.max(0, size - Number(last)) : Number(first);
  if (start >= size) throw new HttpError(416, { "content-range": `bytes */${size}` });
  return [start, first === "" || last === "" ? size : Math.min(size, Number(last) + 1)];
}
