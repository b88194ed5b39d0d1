// The URLs of an image at a size.
import type { Context } from "@decant/core";
import type { Picture } from "./picture.js";
import { encodePart, encodePath, isAbsolute } from "./urls.js";

/** Stands where Shopify puts a file's version. Themes rely on the `?` that it brings. */
export const VERSION = "v=1";

/** An image with the changes that a URL asks of it. */
export interface Rendition {
  readonly picture: Picture;
  readonly changes: Readonly<Record<string, string>>;
  readonly cdn: string;
}

export const createRenditions = (): Map<string, Rendition> => new Map();

/** What `image_url` made the URL of, earlier in this render. */
export function renditionAt(url: string, context: Context): Rendition | undefined {
  return context.renderState(createRenditions).get(url);
}

/** The address without a query, and the query. A URL of another host stays with that host. */
function locate(src: string, cdn: string): [address: string, query: string] {
  if (!isAbsolute(src) && !src.startsWith("/")) return [`${cdn}/shop/${encodePath(src)}`, VERSION];
  const [address = "", query = ""] = src.replace(/["'<>\s]/g, encodePart).split("?");
  return [address, query];
}

export function renditionUrl({ picture, changes, cdn }: Rendition): string {
  const [address, query] = locate(picture.src, cdn);
  const isKept = (pair: string): boolean => pair !== "" && !Object.hasOwn(changes, pair.split("=", 1)[0] as string);
  const pairs = query === VERSION ? [VERSION] : query.split("&").filter(isKept);
  for (const name in changes) pairs.push(`${name}=${encodePart(changes[name] as string)}`);
  return pairs.length === 0 ? address : `${address}?${pairs.sort().join("&")}`;
}

/** The older form of a URL, which has the size in the file's name. */
export function sizedUrl(src: string, size: string, cdn: string, suffix = ""): string {
  const [address, query] = locate(src, cdn);
  const mark = ["", "master", "original"].includes(size) ? "" : `_${encodePart(size)}${suffix}`;
  return `${address.replace(/(\.\w+)?$/, (extension) => mark + extension)}${query && `?${query}`}`;
}
