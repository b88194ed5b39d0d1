import { defineFilter, type FilterDefinition, LiquidError } from "@decant/core";
import { after } from "@decant/core/values";
import { siteOf } from "../render/site.js";
import { attributesOf, element, openTag } from "../values/html.js";
import { VERSION } from "../values/rendition.js";
import { encodePath } from "../values/urls.js";
import { ASSETS } from "./image-urls.js";

const hosted = (name: string, description: string, folder: string, query = ""): FilterDefinition =>
  defineFilter({
    name,
    description,
    example: [`{{ 'a.js' | ${name} }}`, `/cdn/${folder}/a.js${query}`],
    input: "string",
    returns: "string",
    apply: (file, context) => after(siteOf(context), ({ cdn }) => `${cdn}/${folder}/${encodePath(file)}${query}`),
  });

const EMPTY_FILE = "A stand-in: the local file there is empty.";

export const assetFilters: readonly FilterDefinition[] = [
  hosted("asset_url", "The address of a file in the theme's `assets/`.", `shop/${ASSETS}`, `?${VERSION}`),
  hosted("file_url", "The address of one of the shop's files.", "shop/files", `?${VERSION}`),
  hosted("global_asset_url", `The address of a library that Shopify hosts. ${EMPTY_FILE}`, "s/global"),
  hosted(
    "shopify_asset_url",
    `The address of one of Shopify's own files for themes. ${EMPTY_FILE}`,
    "shopifycloud/storefront/assets/themes_support",
  ),
  defineFilter({
    name: "inline_asset_content",
    description: "The text of an SVG, JavaScript or CSS file in the theme's `assets/`.",
    input: "string",
    returns: "string",
    safety: "escapes",
    apply(name, context) {
      if (!/\.(?:svg|js|css)$/i.test(name))
        throw new LiquidError("invalid-argument", "Only SVG, JavaScript and CSS assets can be inlined");
      return after(context.file(`assets/${name}`), (file) => {
        if (!file) throw new LiquidError("invalid-argument", `Could not find asset assets/${name.slice(0, 200)}`);
        return file.text;
      });
    },
  }),
  defineFilter({
    name: "script_tag",
    description: "A `script` element for a URL.",
    example: ["{{ '/a.js' | script_tag }}", '<script src="/a.js" type="text/javascript"></script>'],
    input: "string",
    parameters: [{ name: "attributes", type: "keywords" }],
    returns: "string",
    safety: "escapes",
    apply: (src, options, context) =>
      after(attributesOf(options, context), (given) =>
        element("script", { src, type: "text/javascript", ...given }, "", context),
      ),
  }),
  defineFilter({
    name: "stylesheet_tag",
    description: "A `link` element for a stylesheet's URL. `preload` is accepted, and changes nothing.",
    example: ["{{ '/a.css' | stylesheet_tag }}", '<link href="/a.css" rel="stylesheet" type="text/css" media="all" />'],
    input: "string",
    parameters: [
      { name: "media", type: "string", default: "all" },
      { name: "attributes", type: "keywords" },
    ],
    returns: "string",
    safety: "escapes",
    apply: (href, media, options, context) =>
      after(attributesOf(options, context), (given) =>
        openTag("link", { href, rel: "stylesheet", type: "text/css", media, ...given, preload: null }, context, " />"),
      ),
  }),
  defineFilter({
    name: "preload_tag",
    description: "A `link` element that preloads a URL. The arguments become attributes.",
    example: ["{{ '/a.js' | preload_tag: as: 'script' }}", '<link href="/a.js" as="script" rel="preload">'],
    input: "string",
    parameters: [{ name: "attributes", type: "keywords" }],
    returns: "string",
    safety: "escapes",
    apply: (href, options, context) =>
      after(attributesOf(options, context), (given) => {
        const crossorigin = given.crossorigin ?? (given.as === "font" ? "anonymous" : null);
        return openTag("link", { href, ...given, crossorigin, rel: "preload" }, context);
      }),
  }),
];
