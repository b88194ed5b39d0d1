// What Shopify's CDN would serve under `/cdn`, apart from the theme's own assets.

import type { Catalog } from "../store/catalog.js";
import { DEFAULT_SIDE } from "../store/read-values.js";
import { drawPicture } from "../store/sample/pictures.js";
import { paymentIcon } from "../values/drawings.js";
import { HOSTED_SCRIPTS } from "./hosted-scripts.js";
import { textResponse } from "./responses.js";
import { EVENTS_MODULE, EVENTS_PATH } from "./standard-events.js";

/** A WOFF2 font whose only glyph is for U+E000, so that a browser takes all text from the next family. */
const BLANK_FONT =
  "d09GMgABAAAAAAD8AAoAAAAAAjgAAAC1AAEAAAAAAAAAAAAAAAAAAAAAAAAAAAAABmAANAoUNAE2AiQDCAsGAAQgBTYHIBufAUAvDmw6+RJj9RKLFMVPB82OvhGNKJms2bsTgAAEWFLlSPBYhzRIV8fH93X1hrW9r+dyPHJIIYdSBdI1AJkjLq9OOU4oUM49s5bZD3iEw8bYtBO0217V2RIjvILnGFar/uzRHwEACyg0blpwMxaMEVb73reWCIACg6AxgAGkk7sAgvBV20X+D/oPfm+gi6AVCG9lY7BMBABQ2QBBaQEFAIDy0DJHceJVzuSX4VZTIT3+oQEA";

const NAMED_SIZES: ReadonlyMap<string, number> = new Map(
  Object.entries({ pico: 16, icon: 32, thumb: 50, small: 100, compact: 160, medium: 240, large: 480, grande: 600 }),
);
const SIZE_IN_NAME = new RegExp(
  `_(${[...NAMED_SIZES.keys()].join("|")}|\\d{1,4}x\\d{0,4}|x\\d{1,4})(?:_crop_[a-z]+)?(?:@[23]x)?(?:\\.progressive)?(?=\\.\\w+$)`,
);

export const IMAGE_FILE = /\.(?:avif|gif|heic|ico|jpe?g|png|svg|webp)$/i;

/** The path without the size that `img_url` puts in a file's name. */
export function withoutSize(path: string): string {
  return path.replace(SIZE_IN_NAME, "");
}

export function standIn(path: string, query: URLSearchParams, catalog: Catalog): Response | undefined {
  const svg = (markup: string): Response => textResponse(markup, "image/svg+xml");
  const name = path.slice(path.lastIndexOf("/") + 1).replace(/\.\w+$/, "");
  if (path === EVENTS_PATH) return textResponse(EVENTS_MODULE, "text/javascript");
  if (path.startsWith("/cdn/fonts/"))
    return textResponse(new Uint8Array(Buffer.from(BLANK_FONT, "base64")), "font/woff2");
  if (path.includes("/payment_icons/"))
    return svg(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 38 24">${paymentIcon(name).content}</svg>`);
  if (path.startsWith("/cdn/shop/t/")) return undefined;
  if (IMAGE_FILE.test(path)) return svg(picture(path, query, catalog));
  if (path.startsWith("/cdn/shop/")) return undefined;
  if (path.endsWith(".css")) return textResponse("", "text/css");
  return path.endsWith(".js") ? textResponse(HOSTED_SCRIPTS.get(name) ?? "", "text/javascript") : undefined;
}

/** A browser takes an image's size from the file, so it is drawn at the size that the URL asks for. */
function picture(path: string, query: URLSearchParams, catalog: Catalog): string {
  const src = withoutSize(path).slice("/cdn/shop/".length);
  const { width = DEFAULT_SIDE, height = DEFAULT_SIDE / 1.5 } = catalog.imageAt(src) ?? {};
  const size = SIZE_IN_NAME.exec(path)?.[1] ?? "";
  const box = NAMED_SIZES.has(size) ? [NAMED_SIZES.get(size), NAMED_SIZES.get(size)] : size.split("x");
  const [wide = 0, high = 0] = (size ? box : [query.get("width"), query.get("height")]).map((side) =>
    Math.max(Number(side) || 0, 0),
  );
  const isCropped = wide > 0 && high > 0 && (size === "" || path.includes("_crop_"));
  const scale = Math.min(1, (wide || Infinity) / width, (high || Infinity) / height);
  const [shownWidth, shownHeight] = isCropped ? [wide, high] : [width * scale, height * scale];
  return drawPicture(src.replace(/^.*\/|\.\w+$/g, ""), Math.round(shownWidth), Math.round(shownHeight));
}
