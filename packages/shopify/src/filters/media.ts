import { type Context, defineFilter, type FilterDefinition, LiquidError, type MaybePromise } from "@decant/core";
import { after } from "@decant/core/values";
import { siteOf } from "../render/site.js";
import { type Attributes, attributesOf, element, openTag } from "../values/html.js";
import { pictureOf } from "../values/picture.js";
import { type Rendition, renditionUrl } from "../values/rendition.js";
import { read } from "../values/shape.js";
import { encodePart, withQuery } from "../values/urls.js";
import { imageElement } from "./image-tags.js";
import { legacyUrl } from "./image-urls.js";

const MEDIA = {
  media_type: "text",
  alt: "text",
  host: "text",
  external_id: "text",
  preview_image: "any",
  sources: [{ url: "text", mime_type: "text", format: "text" }],
} as const;

const PLAYER_FEATURES = "accelerometer; autoplay; encrypted-media; gyroscope; picture-in-picture";

type MediaElement = (media: unknown, given: Attributes, context: Context) => MaybePromise<string>;

/** The description of the video behind each URL that `external_video_url` has made. */
const createTitles = (): Map<string, string> => new Map();

const playerUrl: MediaElement = (media, given, context) =>
  after(read(media, MEDIA, context), ({ host, external_id: id, alt }) =>
    after(siteOf(context), ({ origin }) => {
      if (id === "") throw new LiquidError("invalid-argument", "The input must be an external video");
      const [address, defaults] =
        host === "vimeo"
          ? ["https://player.vimeo.com/video/", { byline: 0, title: 0 }]
          : ["https://www.youtube.com/embed/", { enablejsapi: 1, modestbranding: 1, origin: origin || null, rel: 0 }];
      const settings = Object.entries({ controls: 1, playsinline: 1, ...defaults, ...given }).filter(
        ([, value]) => value !== null,
      );
      const query = new URLSearchParams(
        settings.map(([name, value]) => [name, String(typeof value === "boolean" ? Number(value) : value)]),
      );
      const url = withQuery(address + encodePart(id), query);
      context.retain(url.length);
      context.renderState(createTitles).set(url, alt);
      return url;
    }),
  );

const player: MediaElement = (media, given, context) =>
  after(typeof media === "string" ? media : playerUrl(media, {}, context), (src) => {
    const title = given.title ?? context.renderState(createTitles).get(src) ?? "";
    return element(
      "iframe",
      { frameborder: 0, allow: PLAYER_FEATURES, allowfullscreen: true, ...given, src, title },
      "",
      context,
    );
  });

export const video: MediaElement = (media, { image_size: size, ...given }, context) =>
  after(read(media, MEDIA, context), ({ alt, sources, preview_image: preview }) =>
    after(preview ? legacyUrl(preview, size?.toString(), {}, context) : undefined, (poster) => {
      const played = sources.filter(({ format }) => !(given.loop && format === "m3u8"));
      const content = played.map(({ url, mime_type: type }) => openTag("source", { src: url, type }, context));
      if (poster) content.push(openTag("img", { src: poster }, context));
      const defaults = {
        preload: given.preload ?? "metadata",
        "aria-label": given["aria-label"] ?? (alt || null),
        poster: given.poster ?? poster,
      };
      return element("video", { playsinline: true, ...given, ...defaults }, content.join(""), context);
    }),
  );

const model: MediaElement = (media, { image_size: size, ...given }, context) =>
  after(read(media, MEDIA, context), ({ alt, sources, preview_image: preview }) =>
    after(preview ? legacyUrl(preview, size?.toString(), {}, context) : undefined, (poster) => {
      const src = (sources.find(({ format }) => format === "glb") ?? sources[0])?.url;
      const defaults = {
        src,
        "camera-controls": true,
        style: "--poster-color: transparent;",
        "data-shopify-feature": "1.12",
        alt,
        poster,
      };
      return element("model-viewer", { ...given, ...defaults, ...given }, "", context);
    }),
  );

const image: MediaElement = (media, { image_size: size, ...given }, context) =>
  after(pictureOf(media, context), (picture) =>
    after(siteOf(context), ({ cdn }) => {
      if (!picture) return "";
      const width = Number.parseInt(String(size), 10);
      const rendition: Rendition = { picture, changes: width > 0 ? { width: String(width) } : {}, cdn };
      return imageElement(renditionUrl(rendition), rendition, given, context);
    }),
  );

const anyMedia: MediaElement = (media, given, context) =>
  after(read(media, { media_type: "text" }, context), ({ media_type: type }) => {
    if (type === "video") return video(media, { controls: true, ...given }, context);
    return (type === "external_video" ? player : type === "model" ? model : image)(media, given, context);
  });

const mediaFilter = (name: string, description: string, make: MediaElement): FilterDefinition =>
  defineFilter({
    name,
    description,
    example: [`{{ product.featured_media | ${name} }}`, ""],
    input: "any",
    parameters: [{ name: "attributes", type: "keywords" }],
    returns: "string",
    keepsNil: true,
    ...(make !== playerUrl && { safety: "escapes" }),
    apply: (media, options, context) => after(attributesOf(options, context), (given) => make(media, given, context)),
  });

const POSTER = "`image_size` is the size of its poster, and other arguments become attributes.";

export const mediaFilters: readonly FilterDefinition[] = [
  mediaFilter(
    "external_video_url",
    "The address of the player for a YouTube or Vimeo video. The arguments go into its query.",
    playerUrl,
  ),
  mediaFilter(
    "external_video_tag",
    "An `iframe` for an external video, or for its URL. The arguments become attributes.",
    player,
  ),
  mediaFilter("video_tag", `A \`video\` element. ${POSTER}`, video),
  mediaFilter("model_viewer_tag", `A \`model-viewer\` element for a 3D model. ${POSTER}`, model),
  mediaFilter("media_tag", "The element that suits an image, a video or a model.", anyMedia),
];
