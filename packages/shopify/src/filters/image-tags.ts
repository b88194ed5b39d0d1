import { type Context, defineFilter, type FilterDefinition } from "@decant/core";
import { after } from "@decant/core/values";
import { pageState } from "../render/page-state.js";
import { type Attributes, attributesOf, openTag } from "../values/html.js";
import { FocalPoint } from "../values/picture.js";
import { type Rendition, renditionAt, renditionUrl } from "../values/rendition.js";
import { isAbsolute } from "../values/urls.js";
import { legacyUrl } from "./image-urls.js";

const DEFAULT_WIDTHS = [352, 832, 1200, 1920];
/** The images of later sections are likely to be out of sight. */
const EAGER_SECTIONS = 3;

export const imageTag: FilterDefinition = defineFilter({
  name: "image_tag",
  description:
    "An `img` element for a URL of `image_url`, with its size, description, focal point and a `srcset`. `widths` lists the widths of that. Other arguments become attributes, and nil removes one.",
  example: [
    "{{ 'files/mug.jpg' | image_url: width: 200 | image_tag: alt: 'Mug' }}",
    '<img src="/cdn/shop/files/mug.jpg?v=1&amp;width=200" alt="Mug" srcset="/cdn/shop/files/mug.jpg?v=1&amp;width=200 200w" width="200">',
  ],
  input: "string",
  parameters: [{ name: "attributes", type: "keywords" }],
  returns: "string",
  safety: "escapes",
  apply(url, options, context) {
    if (url === "") return "";
    const rendition = renditionAt(url, context) ?? renditionIn(url);
    const widths = Array.isArray(options.widths) ? options.widths.join() : options.widths;
    return after(attributesOf({ ...options, widths }, context), (given) =>
      imageElement(url, rendition, given, context),
    );
  },
});

/** For a URL that went through other filters, of whose image nothing more is known. */
function renditionIn(url: string): Rendition {
  const side = (name: string): Record<string, string> => {
    const value = new RegExp(`[?&]${name}=(\\d+)`).exec(url)?.[1];
    return value ? { [name]: value } : {};
  };
  return { picture: { src: url }, changes: { ...side("width"), ...side("height") }, cdn: "" };
}

export function imageElement(url: string, rendition: Rendition, given: Attributes, context: Context): string {
  const { widths, preload, loading, style, ...rest } = given;
  const { alt = "", focalPoint } = rendition.picture;
  const size = "width" in given || "height" in given ? { width: given.width, height: given.height } : sizeOf(rendition);
  const listed = widths
    ? String(widths)
        .split(",")
        .map((width) => Number.parseInt(width, 10))
    : defaultWidths(rendition, Number(size.width));
  const candidates = "srcset" in given ? [] : listed.filter((width) => width > 0);
  context.reserve(candidates.length * (url.length + 16));
  const isLate = !preload && (pageState(context).frame?.run.index ?? 0) > EAGER_SECTIONS;
  const position = focalPoint ? `object-position:${new FocalPoint(focalPoint.x, focalPoint.y)};` : "";
  const attributes = {
    src: url,
    alt,
    srcset: candidates.map((width) => `${renditionUrl(atWidth(rendition, width))} ${width}w`).join(", ") || undefined,
    ...size,
    loading: loading ?? (isLate && !("loading" in given) ? "lazy" : undefined),
    ...rest,
    style: [style && position ? String(style).trimEnd().replace(/;?$/, ";") : style, position].join("") || undefined,
  };
  return openTag("img", attributes, context);
}

/** An image is never made larger than it is. */
function sizeOf({ picture, changes }: Rendition): { width?: number | undefined; height?: number | undefined } {
  const [width, height] = [Number(changes.width) || undefined, Number(changes.height) || undefined];
  const [fullWidth, fullHeight] = [
    Number(changes.crop_width) || picture.width,
    Number(changes.crop_height) || picture.height,
  ];
  if ((width && height) || !fullWidth || !fullHeight) return { width, height };
  const scale = Math.min(1, (width ?? Infinity) / fullWidth, (height ?? Infinity) / fullHeight);
  return { width: Math.round(fullWidth * scale), height: Math.round(fullHeight * scale) };
}

function defaultWidths(rendition: Rendition, shown: number): number[] {
  const largest = sizeOf(rendition).width ?? 0;
  return [...new Set([...DEFAULT_WIDTHS.filter((width) => width < largest), shown || 0])].sort(
    (one, other) => one - other,
  );
}

function atWidth(rendition: Rendition, width: number): Rendition {
  const changes: Record<string, string> = { ...rendition.changes, width: String(width) };
  const { width: fullWidth } = sizeOf(rendition);
  if (changes.height && fullWidth) changes.height = String(Math.round((Number(changes.height) * width) / fullWidth));
  return { ...rendition, changes };
}

export const imgTag: FilterDefinition = defineFilter({
  name: "img_tag",
  description:
    "A plain `img` element for a URL, or for whatever `img_url` takes. Shopify has deprecated it for `image_tag`.",
  deprecated: { replacement: "image_tag" },
  example: ["{{ '/logo.png' | img_tag: 'Logo' }}", '<img src="/logo.png" alt="Logo" />'],
  input: "any",
  parameters: [
    { name: "alt", type: "string", default: "" },
    { name: "class", type: "string", optional: true },
    { name: "size", type: "string", optional: true },
  ],
  returns: "string",
  safety: "escapes",
  apply(image, alt, className, size, context) {
    const isUrl =
      typeof image === "string" && (isAbsolute(image) || !/^(?:files|products|collections|articles)\//.test(image));
    const url = isUrl ? image : legacyUrl(image, size, {}, context);
    return after(url, (src) => openTag("img", { src, alt, class: className }, context, " />"));
  },
});
