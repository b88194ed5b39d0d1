// An upload is an address. No file is fetched or resized, so each of its versions is the original.
import { isHash } from "@decant/core/values";
import { DataError } from "./data-error.js";
import type { Data } from "./stored-values.js";

export interface UploadInput {
  readonly content?: string | null;
  readonly remote_url?: string | null;
  readonly file_path?: string | null;
  readonly content_type?: string | null;
}

export interface Upload {
  readonly url: string;
  readonly file_name: string;
  readonly extension: string | undefined;
  readonly versions: readonly string[];
}

/** Content becomes a `data:` address, so it lives and dies with its record. */
export function storedUpload(name: string, input: UploadInput): Data {
  const { content, remote_url: url, file_path: path, content_type: type } = input;
  if (url) return { url, path };
  if (content == null) throw new DataError("An upload needs content or remote_url");
  const mediaType = (type ?? "text/plain").replace(/[^\w/+.;=-]/g, "");
  return { url: `data:${mediaType};base64,${Buffer.from(content).toString("base64")}`, path: path ?? name };
}

/** Apps also store the bare address of a file that a browser has sent elsewhere. */
export function describeUpload(stored: unknown, versions: readonly string[]): Upload | undefined {
  const { url, path } = isHash(stored) ? (stored as Data) : { url: stored, path: undefined };
  if (typeof url !== "string" || url === "") return undefined;
  const place = typeof path === "string" ? path : url.replace(/[?#].*/s, "");
  const name = place.slice(place.lastIndexOf("/") + 1);
  return { url, file_name: name, extension: /\.(\w+)$/.exec(name)?.[1], versions };
}
